package org.sunzi.internal.number.polynomial;

import java.math.BigInteger;
import org.sunzi.internal.kernel.Modulus;

/** An integer polynomial cut into digits once, so that its image at each of many primes costs no division. */
public final class ShortDigits {
    private static final int DIGIT_BYTES = 3;

    /** This many products of a digit and a residue, each below 2^50, fit in a long. */
    private static final int DEPTH = 1 << 12;

    private final int[][] digits;
    private final int longest;

    public ShortDigits(BigInteger[] a) {
        digits = new int[a.length][];
        int most = 0;
        for (int i = 0; i < a.length; i++) {
            byte[] bytes = a[i].abs().toByteArray();
            digits[i] = new int[Math.ceilDiv(bytes.length, DIGIT_BYTES)];
            for (int k = 0; k < bytes.length; k++) {
                int part = (bytes[bytes.length - 1 - k] & 0xff) << (Byte.SIZE * (k % DIGIT_BYTES));
                digits[i][k / DIGIT_BYTES] += a[i].signum() * part;
            }
            most = Math.max(most, digits[i].length);
        }
        longest = most;
    }

    public double[] image(WordPolynomials ring) {
        int prime = ring.prime();
        Modulus p = Modulus.of(prime);
        int[] powers = new int[longest];
        double power = 1;
        for (int k = 0; k < longest; k++, power = p.multiply(power, 1 << (Byte.SIZE * DIGIT_BYTES))) {
            powers[k] = (int) power;
        }
        double[] image = new double[digits.length];
        for (int i = 0; i < image.length; i++) {
            int[] row = digits[i];
            long sum = 0;
            for (int from = 0; from < row.length; from += DEPTH) {
                int to = Math.min(row.length, from + DEPTH);
                for (int k = from; k < to; k++) sum += (long) row[k] * powers[k];
                sum %= prime;
            }
            image[i] = p.reduce((double) sum);
        }
        return WordPolynomials.truncate(image, image.length);
    }
}
