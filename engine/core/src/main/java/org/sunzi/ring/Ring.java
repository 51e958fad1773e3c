package org.sunzi.ring;

import java.io.Serializable;
import java.math.BigInteger;

/**
 * A commutative ring with one. Rings and their elements are immutable. Take one from {@link Rings} or {@link
 * NumberField}: matrices know no others, and this interface may gain methods.
 *
 * @param <E> the type of an element
 */
public interface Ring<E> extends Serializable {
    /** Returns the image of an integer. */
    E of(BigInteger value);

    /** Returns the image of an integer. */
    default E of(long value) {
        return of(BigInteger.valueOf(value));
    }

    /**
     * Returns the image of a fraction.
     *
     * @throws ArithmeticException if the denominator has no inverse here
     */
    default E of(Rational value) {
        return value.isInteger() ? of(value.numerator()) : divide(of(value.numerator()), of(value.denominator()));
    }

    /** Returns 0. */
    default E zero() {
        return of(BigInteger.ZERO);
    }

    /** Returns 1. */
    default E one() {
        return of(BigInteger.ONE);
    }

    /** Returns whether a is 0. */
    boolean isZero(E a);

    /** Returns a + b. */
    E add(E a, E b);

    /** Returns −a. */
    E negate(E a);

    /** Returns a − b. */
    default E subtract(E a, E b) {
        return add(a, negate(b));
    }

    /** Returns ab. */
    E multiply(E a, E b);

    /**
     * Returns the one q with qb = a.
     *
     * @throws ArithmeticException if there is none, or more than one
     */
    E divide(E a, E b);

    /** Returns a to a power, which may be negative if a is a unit. */
    default E pow(E a, long exponent) {
        E base = exponent < 0 ? divide(one(), a) : a;
        E power = one();
        for (long rest = exponent < 0 ? -exponent : exponent; rest != 0; rest >>>= 1) {
            if ((rest & 1) != 0) power = multiply(power, base);
            if (rest != 1) base = multiply(base, base);
        }
        return power;
    }

    /** Returns whether every element but 0 has an inverse. */
    boolean isField();

    /** Returns M for a ring over Z/M, and otherwise 0. */
    default BigInteger characteristic() {
        return BigInteger.ZERO;
    }

    /** Returns a as text that PARI/GP and Sage both read. */
    default String format(E a) {
        return String.valueOf(a);
    }
}
