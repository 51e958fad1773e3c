package org.sunzi.internal.number.factor;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sunzi.internal.number.lattice.FloatingLll;
import org.sunzi.internal.number.lattice.GramSchmidtBound;

/**
 * A lattice that is proved to hold every 0/1 choice of some items whose sums of residues are all small. A row is a
 * weighted choice, followed by a few leading bits of each of its sums; rows that no short vector needs are dropped.
 */
final class Knapsack {
    /** The bits of a sum that enter at one time: few enough for the rows to stay exact in doubles. */
    private static final int COLUMN_BITS = 36;

    /** Fewer bits than this above the rounding errors do not repay a column. */
    private static final int USEFUL_BITS = 8;

    private final int items;

    /** The weight of an item, and a bound on a true choice's entry in any other column. */
    private final long weight;

    private double[][] rows;

    Knapsack(int items) {
        this.items = items;
        this.weight = items / 2 + 2L;
        rows = new double[items][items];
        for (int i = 0; i < items; i++) rows[i][i] = (double) weight;
    }

    int dimension() {
        return rows.length;
    }

    /**
     * Learns that a true choice of these residues has a sum of at most 2^bits in size. Returns whether the lattice
     * changed.
     */
    boolean require(BigInteger[] residues, BigInteger modulus, int bits) {
        int spare = modulus.bitLength() - 1 - bits;
        int least = USEFUL_BITS + 2 * (Long.SIZE - Long.numberOfLeadingZeros(weight));
        boolean changed = false;
        for (int used = 0; spare - used >= Math.min(least, COLUMN_BITS) && rows.length > 1; used += COLUMN_BITS) {
            int width = Math.min(COLUMN_BITS, spare - used);
            // Scaled by 2^(used + width)/modulus, a true sum is within 1 of a multiple of 2^width; each rounding adds
            // 1/2.
            long[] column = new long[items];
            for (int i = 0; i < items; i++) {
                column[i] =
                        (residues[i].shiftLeft(used + width + 1).divide(modulus).longValue() + 1) >> 1;
            }
            if (!append(column, width)) break;
            changed = true;
        }
        return changed;
    }

    /** Adds a column mod 2^width, unless every row is already small in it. */
    private boolean append(long[] column, int width) {
        int length = rows[0].length;
        double[][] longer = new double[rows.length + 1][];
        boolean informative = false;
        for (int k = 0; k < rows.length; k++) {
            long sum = 0;
            long size = 0;
            for (int i = 0; i < items; i++) {
                long times = (long) rows[k][i] / weight;
                sum += times * column[i];
                size += Math.abs(times);
            }
            sum = sum << (Long.SIZE - width) >> (Long.SIZE - width);
            informative |= Math.abs(sum) > 2 * size;
            longer[k + 1] = Arrays.copyOf(rows[k], length + 1);
            longer[k + 1][length] = (double) sum;
        }
        if (!informative) return false;
        longer[0] = new double[length + 1];
        longer[0][length] = Math.scalb(1.0, width);
        FloatingLll.reduce(longer);
        rows = Arrays.copyOf(longer, GramSchmidtBound.spanning(longer, (double) (weight * weight * (length + 1))));
        return true;
    }

    /** Returns the items in classes that no vector of the lattice parts. */
    List<List<Integer>> classes() {
        Map<List<Long>, List<Integer>> classes = new LinkedHashMap<>();
        for (int i = 0; i < items; i++) {
            List<Long> column = new ArrayList<>();
            for (double[] row : rows) column.add((long) row[i]);
            classes.computeIfAbsent(column, _ -> new ArrayList<>()).add(i);
        }
        return List.copyOf(classes.values());
    }
}
