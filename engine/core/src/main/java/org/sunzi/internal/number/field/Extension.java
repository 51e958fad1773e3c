package org.sunzi.internal.number.field;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sunzi.internal.kernel.Workers;
import org.sunzi.internal.number.polynomial.IntegerPolynomials;
import org.sunzi.ring.Algebraic;
import org.sunzi.ring.Polynomial;
import org.sunzi.ring.Rational;
import org.sunzi.ring.Ring;
import org.sunzi.ring.Rings;

/** K[y]/(g) for a monic g, as an algebra over Q. Traces turn its elements into polynomials over Q. */
final class Extension {
    private final SimpleField field;
    private final Polynomial<Algebraic> g;

    /** The traces of 1, t, t², … from K to Q, and of 1, y, y², … to K. */
    private final List<BigInteger> fieldTraces;

    private final List<Algebraic> traces;

    Extension(Polynomial<Algebraic> g) {
        this.field = (SimpleField) g.ring();
        this.g = g;
        this.fieldTraces = powerSums(IntegerPolynomials.toPolynomial(field.modulus()));
        this.traces = powerSums(g);
    }

    /** Returns the dimension over Q. */
    int degree() {
        return field.degree() * g.degree();
    }

    /** Newton's identities: the sums of the roots' powers below the degree, for a monic f. */
    private static <E> List<E> powerSums(Polynomial<E> f) {
        Ring<E> ring = f.ring();
        int n = f.degree();
        List<E> sums = new ArrayList<>(List.of(ring.of(n)));
        for (int k = 1; k < n; k++) {
            E sum = ring.multiply(ring.of(k), f.coefficient(n - k));
            for (int i = 1; i < k; i++) sum = ring.add(sum, ring.multiply(f.coefficient(n - i), sums.get(k - i)));
            sums.add(ring.negate(sum));
        }
        return sums;
    }

    Polynomial<Algebraic> multiply(Polynomial<Algebraic> a, Polynomial<Algebraic> b) {
        Workers.checkInterrupt();
        return a.multiply(b).remainder(g);
    }

    /**
     * Returns z in the field whose modulus m is θ's characteristic polynomial. By Lagrange's formula z · m′(θ) is the
     * polynomial part of m(x) · Σ Tr(zθ^k)/x^(k + 1), at θ.
     */
    FieldElement express(Polynomial<Algebraic> z, Polynomial<Algebraic> theta, SimpleField target) {
        int n = degree();
        Polynomial<Rational> series =
                Polynomial.of(Rings.Q, traces(z, theta).subList(0, n).reversed());
        BigInteger denominator = IntegerPolynomials.denominator(series);
        BigInteger[] product =
                IntegerPolynomials.multiply(target.modulus(), IntegerPolynomials.numerator(series, denominator));
        return target.divide(
                target.element(Arrays.copyOfRange(product, Math.min(n, product.length), product.length), denominator),
                target.element(IntegerPolynomials.derivative(target.modulus()), BigInteger.ONE));
    }

    /** Returns first · θ^k for k = 0 … degree. */
    List<Polynomial<Algebraic>> powers(Polynomial<Algebraic> first, Polynomial<Algebraic> theta) {
        List<Polynomial<Algebraic>> powers = new ArrayList<>(List.of(first.remainder(g)));
        while (powers.size() <= degree()) powers.add(multiply(theta, powers.getLast()));
        return powers;
    }

    /** Returns the traces of first · θ^k for k = 0 … degree. */
    private List<Rational> traces(Polynomial<Algebraic> first, Polynomial<Algebraic> theta) {
        return powers(first, theta).stream().map(this::trace).toList();
    }

    private Rational trace(Polynomial<Algebraic> a) {
        FieldElement inField = field.of(BigInteger.ZERO);
        for (int j = 0; j <= a.degree(); j++) {
            inField = field.add(inField, field.multiply(a.coefficient(j), traces.get(j)));
        }
        BigInteger sum = BigInteger.ZERO;
        BigInteger[] numerator = inField.numerator();
        for (int i = 0; i < numerator.length; i++) sum = sum.add(numerator[i].multiply(fieldTraces.get(i)));
        return Rational.of(sum, inField.denominator());
    }

    /** Returns the characteristic polynomial over Q, by Newton's identities. */
    Polynomial<Rational> characteristic(Polynomial<Algebraic> theta) {
        List<Rational> sums = traces(Polynomial.of(field, 1), theta);
        List<Rational> fromTop = new ArrayList<>(List.of(Rational.ONE));
        for (int k = 1; k <= degree(); k++) {
            Workers.checkInterrupt();
            Rational sum = Rational.ZERO;
            for (int i = 0; i < k; i++) sum = sum.add(fromTop.get(i).multiply(sums.get(k - i)));
            fromTop.add(sum.divide(Rational.of(-k)));
        }
        return Polynomial.of(Rings.Q, fromTop.reversed());
    }
}
