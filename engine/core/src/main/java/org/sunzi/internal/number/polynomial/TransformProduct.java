package org.sunzi.internal.number.polynomial;

import java.math.BigInteger;
import org.sunzi.internal.kernel.Workers;

/** Multiplies very long integers by number-theoretic transforms, where {@link BigInteger} has only Toom's method. */
public final class TransformProduct {
    /** With a shorter operand, {@link BigInteger#multiply} is the faster. */
    static final int SHORTEST_BITS = 120_000;

    /** A sum of 2^26 products of two digits, more than any BigInteger has, stays below the product of the primes. */
    private static final int DIGIT_BYTES = 6;

    private static final int DIGIT_BITS = Byte.SIZE * DIGIT_BYTES;
    private static final Prime FIRST = new Prime((69L << 55) + 1, 5);
    private static final Prime SECOND = new Prime((29L << 57) + 1, 3);

    private TransformProduct() {}

    public static BigInteger multiply(BigInteger a, BigInteger b) {
        if (Math.min(a.bitLength(), b.bitLength()) < SHORTEST_BITS) return a.multiply(b);
        byte[] x = a.abs().toByteArray();
        byte[] y = b.abs().toByteArray();
        int digits = Math.ceilDiv(x.length, DIGIT_BYTES) + Math.ceilDiv(y.length, DIGIT_BYTES);
        int length = Integer.highestOneBit(digits - 1) << 1;
        long[] first = FIRST.convolve(digits(x, length), digits(y, length));
        long[] second = SECOND.convolve(digits(x, length), digits(y, length));

        long inverse = SECOND.constant(BigInteger.valueOf(FIRST.p).modInverse(BigInteger.valueOf(SECOND.p)));
        byte[] product = new byte[digits * DIGIT_BYTES];
        long low = 0;
        long high = 0;
        for (int i = 0, at = product.length; i < digits; i++) {
            long k = SECOND.times(second[i] - first[i], inverse);
            long rest = k * FIRST.p;
            low += rest;
            high += Math.multiplyHigh(k, FIRST.p) + (Long.compareUnsigned(low, rest) < 0 ? 1 : 0);
            low += first[i];
            high += Long.compareUnsigned(low, first[i]) < 0 ? 1 : 0;
            for (int j = 0; j < DIGIT_BITS; j += Byte.SIZE) product[--at] = (byte) (low >>> j);
            low = (low >>> DIGIT_BITS) | (high << (Long.SIZE - DIGIT_BITS));
            high >>>= DIGIT_BITS;
        }
        return new BigInteger(a.signum() * b.signum(), product);
    }

    private static long[] digits(byte[] magnitude, int length) {
        long[] digits = new long[length];
        for (int i = 0, at = magnitude.length; at > 0; i++) {
            for (int j = 0; j < DIGIT_BITS && at > 0; j += Byte.SIZE) digits[i] |= (magnitude[--at] & 0xffL) << j;
        }
        return digits;
    }

    /** A prime below 2^62, with Montgomery's product. Residues lie in [0, p). */
    private static final class Prime {
        final long p;
        private final long inverse;
        private final BigInteger generator;

        Prime(long p, int generator) {
            this.p = p;
            this.inverse = BigInteger.valueOf(p)
                    .modInverse(BigInteger.ONE.shiftLeft(Long.SIZE))
                    .longValue();
            this.generator = BigInteger.valueOf(generator);
        }

        /** The form of c for which {@link #times} multiplies by c. */
        long constant(BigInteger c) {
            return c.shiftLeft(Long.SIZE).mod(BigInteger.valueOf(p)).longValue();
        }

        /** ab/2^64, for any a and a residue b. */
        long times(long a, long b) {
            return positive(Math.multiplyHigh(a, b) - Math.multiplyHigh(a * b * inverse, p));
        }

        private long positive(long a) {
            return a + ((a >> 63) & p);
        }

        long[] convolve(long[] x, long[] y) {
            int n = x.length;
            BigInteger modulus = BigInteger.valueOf(p);
            BigInteger root = generator.modPow(BigInteger.valueOf((p - 1) / n), modulus);
            long[] twiddles = twiddles(root, n);
            forward(x, 0, n, twiddles, 0);
            forward(y, 0, n, twiddles, 0);
            long scale = constant(BigInteger.valueOf(n).modInverse(modulus).shiftLeft(Long.SIZE));
            for (int i = 0; i < n; i++) x[i] = times(times(x[i], y[i]), scale);
            Workers.checkInterrupt();
            backward(x, 0, n, twiddles(root.modInverse(modulus), n), 0);
            return x;
        }

        /** The powers of a root of order n, with their exponents' bits reversed: one for each block of a transform. */
        private long[] twiddles(BigInteger root, int n) {
            long[] twiddles = new long[n / 2];
            twiddles[0] = constant(BigInteger.ONE);
            for (int half = 1; half < n / 2; half *= 2) {
                long step = constant(root.modPow(BigInteger.valueOf(n / 4 / half), BigInteger.valueOf(p)));
                for (int i = 0; i < half; i++) twiddles[half + i] = times(twiddles[i], step);
            }
            return twiddles;
        }

        /** Splits a residue mod x^n − w² into those mod x^(n/2) ∓ w. */
        private void forward(long[] x, int at, int n, long[] twiddles, int block) {
            int half = n / 2;
            long w = twiddles[block];
            for (int i = at; i < at + half; i++) {
                long u = x[i];
                long v = times(x[i + half], w);
                x[i] = positive(u + v - p);
                x[i + half] = positive(u - v);
            }
            if (half == 1) return;
            forward(x, at, half, twiddles, 2 * block);
            forward(x, at + half, half, twiddles, 2 * block + 1);
        }

        private void backward(long[] x, int at, int n, long[] twiddles, int block) {
            int half = n / 2;
            if (half > 1) {
                backward(x, at, half, twiddles, 2 * block);
                backward(x, at + half, half, twiddles, 2 * block + 1);
            }
            long w = twiddles[block];
            for (int i = at; i < at + half; i++) {
                long u = x[i];
                long v = x[i + half];
                x[i] = positive(u + v - p);
                x[i + half] = times(u - v, w);
            }
        }
    }
}
