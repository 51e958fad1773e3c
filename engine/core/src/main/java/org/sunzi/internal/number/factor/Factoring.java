package org.sunzi.internal.number.factor;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.sunzi.internal.number.IntegerRing;
import org.sunzi.internal.number.ModularRing;
import org.sunzi.internal.number.RationalField;
import org.sunzi.internal.number.field.SimpleField;
import org.sunzi.internal.number.field.Trager;
import org.sunzi.internal.number.polynomial.IntegerPolynomials;
import org.sunzi.internal.number.polynomial.ModularPolynomials;
import org.sunzi.ring.Algebraic;
import org.sunzi.ring.Factor;
import org.sunzi.ring.Polynomial;
import org.sunzi.ring.Rational;
import org.sunzi.ring.Ring;
import org.sunzi.ring.Rings;

/** Chooses how a polynomial is factored, and orders the factors. */
public final class Factoring {
    private Factoring() {}

    /** See {@link Polynomial#factor()}. */
    @SuppressWarnings("unchecked") // the ring tells the type
    public static <E> List<Factor<E>> of(Polynomial<E> f) {
        if (f.isZero()) throw new IllegalArgumentException("the zero polynomial has no factorisation");
        Ring<E> ring = f.ring();
        List<? extends Factor<?>> factors = switch (ring) {
            case IntegerRing _ -> integer((Polynomial<BigInteger>) f);
            case RationalField _ -> rational((Polynomial<Rational>) f);
            case ModularRing _
            when ring.isField() ->
                modular(ModularPolynomials.modulo(ring.characteristic()), (Polynomial<BigInteger>) f);
            case SimpleField _ -> algebraic((Polynomial<Algebraic>) f);
            default ->
                throw new IllegalArgumentException(
                        "factoring needs coefficients in Z, Q, a number field or Z/p for a prime p, not in " + ring);
        };
        return (List<Factor<E>>) factors;
    }

    private static List<Factor<BigInteger>> integer(Polynomial<BigInteger> f) {
        return refine(
                Squarefree.parts(f),
                part -> polynomials(Rings.Z, IntegerFactoring.factors(IntegerPolynomials.of(part))),
                BigInteger::compareTo);
    }

    private static List<Factor<Rational>> rational(Polynomial<Rational> f) {
        return refine(
                integer(IntegerPolynomials.toPolynomial(IntegerPolynomials.primitive(f))),
                factor -> List.of(factor.map(Rings.Q, Rational::of).monic()),
                Rational::compareTo);
    }

    private static <P> List<Factor<BigInteger>> modular(ModularPolynomials<P> ring, Polynomial<BigInteger> f) {
        return refine(
                Squarefree.parts(f),
                part -> polynomials(
                        f.ring(), new ModularFactoring<>(ring, ring.of(IntegerPolynomials.of(part))).factors()),
                BigInteger::compareTo);
    }

    private static List<Factor<Algebraic>> algebraic(Polynomial<Algebraic> f) {
        return refine(
                Squarefree.parts(f),
                Trager::factors,
                Comparator.comparing(Algebraic::toPolynomial, order(Rational::compareTo)));
    }

    private static List<Polynomial<BigInteger>> polynomials(Ring<BigInteger> ring, List<BigInteger[]> factors) {
        return factors.stream().map(a -> Polynomial.of(ring, Arrays.asList(a))).toList();
    }

    private static <E, F> List<Factor<F>> refine(
            List<Factor<E>> parts, Function<Polynomial<E>, List<Polynomial<F>>> split, Comparator<F> coefficients) {
        List<Factor<F>> factors = new ArrayList<>();
        for (Factor<E> part : parts) {
            for (Polynomial<F> g : split.apply(part.polynomial())) factors.add(new Factor<>(g, part.multiplicity()));
        }
        factors.sort(Comparator.comparing(Factor::polynomial, order(coefficients)));
        return List.copyOf(factors);
    }

    /** By degree, and then by coefficients from the leading one down. */
    private static <E> Comparator<Polynomial<E>> order(Comparator<E> coefficients) {
        return (a, b) -> {
            int order = Integer.compare(a.degree(), b.degree());
            for (int i = a.degree(); order == 0 && i >= 0; i--) {
                order = coefficients.compare(a.coefficient(i), b.coefficient(i));
            }
            return order;
        };
    }
}
