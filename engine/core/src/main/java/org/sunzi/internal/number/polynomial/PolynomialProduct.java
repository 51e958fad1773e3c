package org.sunzi.internal.number.polynomial;

import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sunzi.internal.number.IntegerRing;
import org.sunzi.internal.number.ModularRing;
import org.sunzi.internal.number.RationalField;
import org.sunzi.ring.Polynomial;
import org.sunzi.ring.Rational;
import org.sunzi.ring.Ring;

/** Products over Z, Q and Z/M as products over Z, which are subquadratic and reduce each coefficient once. */
public final class PolynomialProduct {
    /** Up to this many pairs of terms for each coefficient of the product, conversion costs more than it saves. */
    private static final int TERMWISE_PAIRS = 2;

    private PolynomialProduct() {}

    /** Returns ab, or null where it is better formed from its pairs of nonzero terms, of which there are so many. */
    @SuppressWarnings("unchecked") // the ring tells the type
    public static <E> @Nullable Polynomial<E> dense(Polynomial<E> a, Polynomial<E> b, long pairs) {
        if (pairs <= TERMWISE_PAIRS * (a.degree() + b.degree() + 2L)) return null;
        Ring<E> ring = a.ring();
        if (ring instanceof RationalField) {
            return (Polynomial<E>) rational((Polynomial<Rational>) a, (Polynomial<Rational>) b);
        }
        if (!(ring instanceof IntegerRing || ring instanceof ModularRing)) return null;
        BigInteger[] product = IntegerPolynomials.multiply(
                IntegerPolynomials.of((Polynomial<BigInteger>) a), IntegerPolynomials.of((Polynomial<BigInteger>) b));
        return Polynomial.of(ring, Arrays.stream(product).map(ring::of).toList());
    }

    private static Polynomial<Rational> rational(Polynomial<Rational> a, Polynomial<Rational> b) {
        BigInteger x = IntegerPolynomials.denominator(a);
        BigInteger y = IntegerPolynomials.denominator(b);
        return IntegerPolynomials.over(
                IntegerPolynomials.multiply(IntegerPolynomials.numerator(a, x), IntegerPolynomials.numerator(b, y)),
                x.multiply(y));
    }
}
