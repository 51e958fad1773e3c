package org.sunzi.internal.number.factor;

import static org.sunzi.internal.number.polynomial.IntegerPolynomials.derivative;
import static org.sunzi.internal.number.polynomial.IntegerPolynomials.reverse;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.sunzi.internal.number.polynomial.BigPolynomials;
import org.sunzi.internal.number.polynomial.IntegerPolynomials;

/** The coefficients of f·g′/g for p-adic factors g of f. They add up as factors multiply, and are small for true ones. */
final class LogarithmicDerivatives {
    /** One coefficient for each factor, and a bound 2^bits on its size for any factor over Z. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Column(BigInteger[] residues, int bits) {}

    private LogarithmicDerivatives() {}

    /** Returns the lower of the bounds on the outer coefficients. */
    static int leastBits(BigInteger[] f) {
        int[] bounds = bounds(f);
        return Math.min(bounds[0], bounds[bounds.length - 2]);
    }

    /** Returns the coefficients whose bounds are below the modulus, the smallest first. They lie at the two ends. */
    static List<Column> columns(BigInteger[] f, List<BigInteger[]> factors, BigPolynomials ring) {
        List<Column> columns = new ArrayList<>(top(f, factors, ring, f.length - 1));
        List<BigInteger[]> reversed =
                factors.stream().map(IntegerPolynomials::reverse).toList();
        columns.addAll(top(reverse(f), reversed, ring, f.length - 1 - columns.size()));
        columns.sort(Comparator.comparingInt(Column::bits));
        return columns;
    }

    private static List<Column> top(BigInteger[] f, List<BigInteger[]> factors, BigPolynomials ring, int most) {
        int[] bounds = bounds(f);
        int count = 0;
        while (count < most
                && bounds[bounds.length - 1 - count] < ring.modulus().bitLength()) count++;
        List<Column> columns = new ArrayList<>();
        for (int k = 1; k <= count; k++) {
            columns.add(new Column(IntegerPolynomials.zeros(factors.size()), bounds[bounds.length - k]));
        }
        if (count == 0) return columns;
        BigInteger[] head = ring.of(Arrays.copyOfRange(f, f.length - count, f.length));
        for (int i = 0; i < factors.size(); i++) {
            BigInteger[] g = factors.get(i);
            // The quotient of x · head · g′ by g has the top coefficients of f·g′/g; so has that of their top parts.
            int cut = Math.max(0, g.length - 1 - count);
            BigInteger[] slope = IntegerPolynomials.zeros(g.length - cut);
            System.arraycopy(derivative(g), cut, slope, 1, slope.length - 1);
            BigInteger[] quotient = ring.quotient(ring.multiply(head, slope), Arrays.copyOfRange(g, cut, g.length));
            for (int k = 0; k < quotient.length; k++) columns.get(count - 1 - k).residues[i] = quotient[k];
        }
        return columns;
    }

    /**
     * f·g′/g is the sum of f/(x − α) over the roots of g. Its coefficient j is both Σ f_i α^(i−j−1) over i > j and minus
     * that sum over i ≤ j. Take the line that touches the upper hull of the points (i, log |f_i|) at j + 1: whichever side
     * of its slope α lies on, one of the two sums has no term above the hull's height there. There are at most n roots and
     * n terms.
     */
    private static int[] bounds(BigInteger[] f) {
        int n = f.length - 1;
        int[] corners = new int[f.length];
        int size = 0;
        for (int i = 0; i <= n; i++) {
            if (f[i].signum() == 0) continue;
            while (size >= 2
                    && height(f, corners[size - 2], i, corners[size - 1]) >= f[corners[size - 1]].bitLength()) {
                size--;
            }
            corners[size++] = i;
        }
        int[] bounds = new int[n];
        int terms = Integer.SIZE - Integer.numberOfLeadingZeros(n);
        for (int k = 1; k < size; k++) {
            for (int i = corners[k - 1] + 1; i <= corners[k]; i++) {
                bounds[i - 1] = (int) height(f, corners[k - 1], corners[k], i) + 1 + 2 * terms;
            }
        }
        return bounds;
    }

    /** The height at i of the line through two points, rounded down. */
    private static long height(BigInteger[] f, int left, int right, int i) {
        return ((long) f[left].bitLength() * (right - i) + (long) f[right].bitLength() * (i - left)) / (right - left);
    }
}
