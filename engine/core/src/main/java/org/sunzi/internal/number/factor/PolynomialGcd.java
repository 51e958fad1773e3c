package org.sunzi.internal.number.factor;

import static org.sunzi.internal.number.polynomial.IntegerPolynomials.leading;
import static org.sunzi.internal.number.polynomial.IntegerPolynomials.over;
import static org.sunzi.internal.number.polynomial.IntegerPolynomials.toPolynomial;

import java.math.BigInteger;
import java.util.Arrays;
import org.sunzi.internal.kernel.Workers;
import org.sunzi.internal.number.IntegerRing;
import org.sunzi.internal.number.ModularRing;
import org.sunzi.internal.number.RationalField;
import org.sunzi.internal.number.field.FieldGcd;
import org.sunzi.internal.number.field.SimpleField;
import org.sunzi.internal.number.polynomial.IntegerGcd;
import org.sunzi.internal.number.polynomial.IntegerPolynomials;
import org.sunzi.internal.number.polynomial.ModularPolynomials;
import org.sunzi.ring.Algebraic;
import org.sunzi.ring.Polynomial;
import org.sunzi.ring.Rational;
import org.sunzi.ring.Ring;

/**
 * The gcd of two polynomials with their cofactors, by the method that suits the ring.
 *
 * @param gcd monic over a field; over Z, with a positive leading coefficient
 * @param left the first operand divided by it
 * @param right the second operand divided by it
 */
public record PolynomialGcd<E>(Polynomial<E> gcd, Polynomial<E> left, Polynomial<E> right) {
    /** Returns the gcd; that of 0 and 0 is 0. */
    @SuppressWarnings("unchecked") // the ring tells the type
    public static <E> PolynomialGcd<E> of(Polynomial<E> a, Polynomial<E> b) {
        Ring<E> ring = a.ring();
        if (!ring.equals(b.ring())) {
            throw new IllegalArgumentException("a gcd needs one ring, not " + ring + " and " + b.ring());
        }
        if (!ring.isField() && !(ring instanceof IntegerRing)) {
            throw new IllegalArgumentException("a gcd needs coefficients in Z or a field, not in " + ring);
        }
        if (a.isZero() && b.isZero()) return new PolynomialGcd<>(a, a, a);
        PolynomialGcd<?> result = switch (ring) {
            case IntegerRing _ -> integer((Polynomial<BigInteger>) a, (Polynomial<BigInteger>) b);
            case RationalField _ -> rational((Polynomial<Rational>) a, (Polynomial<Rational>) b);
            case ModularRing _ ->
                modular(ModularPolynomials.modulo(ring.characteristic()), (Polynomial<BigInteger>) a, (Polynomial<
                                BigInteger>)
                        b);
            case SimpleField _
            when a.degree() > 0 && b.degree() > 0 -> FieldGcd.of((Polynomial<Algebraic>) a, (Polynomial<Algebraic>) b);
            default -> euclid(a, b);
        };
        return (PolynomialGcd<E>) result;
    }

    private static PolynomialGcd<BigInteger> integer(Polynomial<BigInteger> a, Polynomial<BigInteger> b) {
        IntegerGcd g = IntegerGcd.of(IntegerPolynomials.of(a), IntegerPolynomials.of(b));
        return new PolynomialGcd<>(toPolynomial(g.gcd()), toPolynomial(g.left()), toPolynomial(g.right()));
    }

    private static PolynomialGcd<Rational> rational(Polynomial<Rational> a, Polynomial<Rational> b) {
        BigInteger x = IntegerPolynomials.denominator(a);
        BigInteger y = IntegerPolynomials.denominator(b);
        IntegerGcd g = IntegerGcd.of(IntegerPolynomials.numerator(a, x), IntegerPolynomials.numerator(b, y));
        if (g.gcd().length == 1) return new PolynomialGcd<>(Polynomial.of(a.ring(), 1), a, b);
        BigInteger leading = leading(g.gcd());
        return new PolynomialGcd<>(
                over(g.gcd(), leading),
                over(IntegerPolynomials.scale(g.left(), leading), x),
                over(IntegerPolynomials.scale(g.right(), leading), y));
    }

    private static <P> PolynomialGcd<BigInteger> modular(
            ModularPolynomials<P> ring, Polynomial<BigInteger> a, Polynomial<BigInteger> b) {
        P x = ring.of(IntegerPolynomials.of(a));
        P y = ring.of(IntegerPolynomials.of(b));
        P gcd = ring.gcd(x, y);
        return new PolynomialGcd<>(
                Polynomial.of(a.ring(), Arrays.asList(ring.lift(gcd))),
                Polynomial.of(a.ring(), Arrays.asList(ring.lift(ring.quotient(x, gcd)))),
                Polynomial.of(a.ring(), Arrays.asList(ring.lift(ring.quotient(y, gcd)))));
    }

    private static <E> PolynomialGcd<E> euclid(Polynomial<E> a, Polynomial<E> b) {
        Polynomial<E> x = a;
        Polynomial<E> y = b;
        while (y.degree() > 0 && x.degree() != 0) {
            Workers.checkInterrupt();
            Polynomial<E> rest = x.remainder(y);
            x = y;
            y = rest;
        }
        Polynomial<E> gcd = y.isZero() ? x.monic() : Polynomial.of(a.ring(), 1);
        return new PolynomialGcd<>(gcd, a.quotient(gcd), b.quotient(gcd));
    }
}
