package org.sunzi.internal.number.field;

import java.math.BigInteger;
import org.sunzi.ring.NumberField;
import org.sunzi.ring.Polynomial;
import org.sunzi.ring.Rational;

/** Writes elements as polynomials in a named root of a monic modulus. */
public record NamedRoot(Polynomial<Rational> modulus, String name) implements Notation {
    /** Returns the field of this root. */
    public static NumberField field(Polynomial<Rational> modulus, String name) {
        int degree = modulus.degree();
        if (degree < 1) {
            throw new IllegalArgumentException(
                    "a field's modulus must not be constant, as " + modulus.toString(name) + " is");
        }
        Polynomial<Rational> factor = modulus.factor().getFirst().polynomial();
        if (factor.degree() < degree) {
            throw new IllegalArgumentException("the modulus " + modulus.toString(name)
                    + " is reducible, so it gives no field: it has the factor " + factor.toString(name));
        }
        Polynomial<Rational> monic = modulus.monic();
        // t = scale · root is an algebraic integer once scale^k clears the coefficient k places from the top.
        BigInteger scale = BigInteger.ONE;
        for (int k = 1; k <= degree; k++)
            scale = scale.multiply(scaled(monic, k, scale).denominator());
        BigInteger[] m = new BigInteger[degree + 1];
        for (int k = 0; k <= degree; k++)
            m[degree - k] = scaled(monic, k, scale).numerator();
        return new SimpleField(m, scale, new NamedRoot(monic, name));
    }

    private static Rational scaled(Polynomial<Rational> monic, int k, BigInteger scale) {
        return monic.coefficient(monic.degree() - k).multiply(Rational.of(scale.pow(k)));
    }

    @Override
    public String format(FieldElement a) {
        return a.toPolynomial().toString(name);
    }

    @Override
    public String toString() {
        return "Q[" + name + "]/(" + modulus.toString(name) + ")";
    }
}
