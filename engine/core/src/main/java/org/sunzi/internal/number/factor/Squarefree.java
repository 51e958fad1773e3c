package org.sunzi.internal.number.factor;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.sunzi.ring.Factor;
import org.sunzi.ring.Polynomial;
import org.sunzi.ring.Ring;

/** The squarefree decomposition, over Z, Q, Z/p and number fields. */
public final class Squarefree {
    private Squarefree() {}

    /**
     * Returns, for each multiplicity that occurs and in their order, the product of the irreducible factors that have it:
     * monic over a field, primitive over Z.
     */
    public static <E> List<Factor<E>> parts(Polynomial<E> f) {
        BigInteger p = f.ring().characteristic();
        if (f.degree() < 1) return List.of();
        return p.signum() == 0 || p.compareTo(BigInteger.valueOf(f.degree())) > 0 ? yun(f) : musser(f, p.intValue());
    }

    private static <E> List<Factor<E>> yun(Polynomial<E> f) {
        List<Factor<E>> parts = new ArrayList<>();
        PolynomialGcd<E> step = PolynomialGcd.of(f, derivative(f));
        for (int multiplicity = 1; step.left().degree() > 0; multiplicity++) {
            step = PolynomialGcd.of(step.left(), step.right().subtract(derivative(step.left())));
            if (step.gcd().degree() > 0) parts.add(new Factor<>(step.gcd(), multiplicity));
        }
        return parts;
    }

    /** The derivative misses multiplicities that p divides; they are left over as a polynomial in x^p. */
    private static <E> List<Factor<E>> musser(Polynomial<E> f, int p) {
        List<Factor<E>> parts = new ArrayList<>();
        PolynomialGcd<E> step = PolynomialGcd.of(f, derivative(f));
        Polynomial<E> repeated = step.gcd();
        Polynomial<E> distinct = step.left();
        for (int multiplicity = 1; distinct.degree() > 0; multiplicity++) {
            step = PolynomialGcd.of(distinct, repeated);
            if (step.left().degree() > 0) parts.add(new Factor<>(step.left().monic(), multiplicity));
            distinct = step.gcd();
            repeated = step.right();
        }
        List<E> root = new ArrayList<>();
        for (int i = 0; i <= repeated.degree(); i += p) root.add(repeated.coefficient(i));
        for (Factor<E> part : parts(Polynomial.of(f.ring(), root))) {
            parts.add(new Factor<>(part.polynomial(), p * part.multiplicity()));
        }
        parts.sort(Comparator.comparingInt(Factor::multiplicity));
        return parts;
    }

    public static <E> Polynomial<E> derivative(Polynomial<E> f) {
        Ring<E> ring = f.ring();
        return Polynomial.of(
                ring,
                IntStream.rangeClosed(1, f.degree())
                        .mapToObj(i -> ring.multiply(ring.of(i), f.coefficient(i)))
                        .toList());
    }
}
