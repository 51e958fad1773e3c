package org.sunzi.internal.number;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * Euclid's algorithm in subquadratic time, for gcds and rational reconstruction. {@link BigInteger#gcd} takes a pass
 * over its operands for each bit.
 *
 * <p>An instance is a pair a ≥ b ≥ 0 that was reached from (a₀, b₀) by a unimodular matrix: a = s₀a₀ + t₀b₀ and b = s₁a₀
 * + t₁b₀. Any such matrix keeps the gcd, so a quotient guessed wrongly from the leading bits costs time alone.
 */
public final class Euclid {
    private static final int WORD_BITS = 62;

    /** A matrix found from leading bits is trusted only while the remainders stay this far above its own entries. */
    private static final int GUARD_BITS = 4;

    private BigInteger a;
    private BigInteger b;
    private BigInteger s0 = BigInteger.ONE;
    private BigInteger t0 = BigInteger.ZERO;
    private BigInteger s1 = BigInteger.ZERO;
    private BigInteger t1 = BigInteger.ONE;
    private final boolean tracked;

    private Euclid(BigInteger a, BigInteger b, boolean tracked) {
        this.a = a;
        this.b = b;
        this.tracked = tracked;
    }

    /** Returns the greatest common divisor, which is not negative. */
    public static BigInteger gcd(BigInteger x, BigInteger y) {
        if (x.bitLength() <= WORD_BITS && y.bitLength() <= WORD_BITS) {
            return BigInteger.valueOf(gcd(x.longValue(), y.longValue()));
        }
        Euclid pair = new Euclid(x.abs().max(y.abs()), x.abs().min(y.abs()), false);
        pair.descendTo(WORD_BITS);
        return pair.b.signum() == 0 ? pair.a : gcd(pair.b, pair.a.mod(pair.b));
    }

    public static long gcd(long x, long y) {
        while (y != 0) {
            long rest = x % y;
            x = y;
            y = rest;
        }
        return Math.abs(x);
    }

    /** Returns the least common multiple of two positive integers. */
    public static BigInteger lcm(BigInteger x, BigInteger y) {
        return y.equals(BigInteger.ONE) || x.equals(y) ? x : x.multiply(y.divide(gcd(x, y)));
    }

    /**
     * Rational reconstruction: returns a positive d below 2^denominatorBits with d · residue congruent to a number
     * below 2^numeratorBits in size, or null if Euclid's remainders hold none. A fraction within these bounds is always
     * found if the modulus has more than numeratorBits + denominatorBits + 1 bits.
     */
    public static @Nullable BigInteger denominator(
            BigInteger residue, BigInteger modulus, int numeratorBits, int denominatorBits) {
        Euclid pair = new Euclid(modulus, residue.mod(modulus), true);
        pair.descendTo(numeratorBits + 2 * GUARD_BITS);
        while (pair.b.bitLength() > numeratorBits) pair.divide();
        BigInteger denominator = pair.t1.abs();
        return denominator.signum() > 0 && denominator.bitLength() <= denominatorBits ? denominator : null;
    }

    /** Returns an inverse of x, which must be a unit, of either sign and smaller than the modulus. */
    public static BigInteger inverse(BigInteger x, BigInteger modulus) {
        Euclid pair = new Euclid(modulus, x.mod(modulus), true);
        pair.descendTo(WORD_BITS);
        while (pair.b.signum() != 0) pair.divide();
        if (!pair.a.equals(BigInteger.ONE)) throw new ArithmeticException("not a unit");
        return pair.t0.remainder(modulus);
    }

    /** Returns the remainder of least size, of a value that is below 3M/2 in size. */
    public static BigInteger centred(BigInteger value, BigInteger modulus) {
        if (value.bitLength() < modulus.bitLength() - 1
                || value.abs().shiftLeft(1).compareTo(modulus) <= 0) return value;
        return value.signum() > 0 ? value.subtract(modulus) : value.add(modulus);
    }

    /** Goes down the remainders until b has at most this many bits. */
    private void descendTo(int bits) {
        while (b.bitLength() > bits) {
            int length = a.bitLength();
            // The leading 2k bits decide the quotients that remove k. Taking at most a quarter halves the operands.
            int removed = Math.min(length - bits, Math.max(length / 4, WORD_BITS / 2 - GUARD_BITS));
            int shift = Math.max(0, length - 2 * (removed + GUARD_BITS));
            if (length - b.bitLength() < removed) {
                Euclid top = new Euclid(a.shiftRight(shift), b.shiftRight(shift), true);
                if (length - shift <= WORD_BITS) top.descendInWords(length - shift - removed);
                else top.descendTo(length - shift - removed);
                apply(top);
            }
            if (a.bitLength() >= length && b.bitLength() > bits) divide();
        }
    }

    private void descendInWords(int bits) {
        long x = a.longValue();
        long y = b.longValue();
        long u0 = 1;
        long v0 = 0;
        long u1 = 0;
        long v1 = 1;
        while (y >>> bits != 0) {
            long q = x / y;
            long rest = x - q * y;
            long u = u0 - q * u1;
            long v = v0 - q * v1;
            x = y;
            u0 = u1;
            v0 = v1;
            y = rest;
            u1 = u;
            v1 = v;
        }
        s0 = BigInteger.valueOf(u0);
        t0 = BigInteger.valueOf(v0);
        s1 = BigInteger.valueOf(u1);
        t1 = BigInteger.valueOf(v1);
    }

    private void divide() {
        BigInteger[] parts = a.divideAndRemainder(b);
        BigInteger s = tracked ? s0.subtract(parts[0].multiply(s1)) : s0;
        BigInteger t = tracked ? t0.subtract(parts[0].multiply(t1)) : t0;
        become(b, s1, t1, parts[1], s, t);
    }

    private void apply(Euclid m) {
        BigInteger x = combine(m.s0, a, m.t0, b);
        BigInteger y = combine(m.s1, a, m.t1, b);
        if (tracked) {
            become(
                    x,
                    combine(m.s0, s0, m.t0, s1),
                    combine(m.s0, t0, m.t0, t1),
                    y,
                    combine(m.s1, s0, m.t1, s1),
                    combine(m.s1, t0, m.t1, t1));
        } else {
            become(x, s0, t0, y, s1, t1);
        }
    }

    /** Takes two rows, and restores a ≥ b ≥ 0 where the last quotient was off. */
    private void become(BigInteger x, BigInteger sx, BigInteger tx, BigInteger y, BigInteger sy, BigInteger ty) {
        if (x.signum() < 0) become(x.negate(), sx.negate(), tx.negate(), y, sy, ty);
        else if (y.signum() < 0) become(x, sx, tx, y.negate(), sy.negate(), ty.negate());
        else if (x.compareTo(y) < 0) become(y, sy, ty, x, sx, tx);
        else {
            a = x;
            s0 = sx;
            t0 = tx;
            b = y;
            s1 = sy;
            t1 = ty;
        }
    }

    private static BigInteger combine(BigInteger s, BigInteger x, BigInteger t, BigInteger y) {
        return s.multiply(x).add(t.multiply(y));
    }
}
