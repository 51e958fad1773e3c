package org.sunzi.internal.number.field;

import java.math.BigInteger;
import org.sunzi.internal.number.polynomial.IntegerPolynomials;
import org.sunzi.ring.Polynomial;
import org.sunzi.ring.Rational;
import org.sunzi.ring.Rings;

/** Division in a number field, by the extended Euclidean algorithm. */
final class FieldQuotient {
    private FieldQuotient() {}

    static FieldElement of(FieldElement a, FieldElement b) {
        SimpleField field = a.field();
        Polynomial<Rational> x = IntegerPolynomials.over(field.modulus(), BigInteger.ONE);
        Polynomial<Rational> y = IntegerPolynomials.over(b.numerator(), b.denominator());
        Polynomial<Rational> u = Polynomial.of(Rings.Q, 0);
        Polynomial<Rational> v = Polynomial.of(Rings.Q, 1);
        while (y.degree() > 0) {
            Polynomial<Rational> rest = x.remainder(y);
            Polynomial<Rational> w = u.subtract(x.quotient(y).multiply(v));
            x = y;
            y = rest;
            u = v;
            v = w;
        }
        Polynomial<Rational> inverse = v.quotient(y);
        BigInteger denominator = IntegerPolynomials.denominator(inverse);
        return field.multiply(a, field.element(IntegerPolynomials.numerator(inverse, denominator), denominator));
    }
}
