package org.sunzi.internal.operation.interval;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sunzi.internal.kernel.Workers;
import org.sunzi.internal.number.interval.Ball;
import org.sunzi.internal.number.interval.Box;
import org.sunzi.internal.number.interval.BoxField;

/**
 * Gaussian elimination on boxes, a column at a time. The elimination over residues does not serve here: it takes the
 * first pivot where boxes need the largest, and it skips a row whose entry holds zero, which forgets that entry's width.
 * Here only a whole remainder is ever rewritten to zero.
 */
final class ColumnBasis {
    private final BoxField field;
    private final int[] rowOrder;
    private final List<Step> steps = new ArrayList<>();
    private Box pivots = Box.ONE;

    /** A column of L and U together, by the input's rows: U on the earlier pivots' rows, and L on the rest. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Step(Box[] column, Box inverse) {}

    ColumnBasis(BoxField field, int rows) {
        this.field = field;
        this.rowOrder = IntStream.range(0, rows).toArray();
    }

    int rank() {
        return steps.size();
    }

    /** Adds a column and returns null if it is independent; otherwise returns its coordinates. */
    Box @Nullable [] offer(Box[] column) {
        Box[] v = reduce(column);
        int rank = rank();
        int best = largest(field, v, rowOrder, rank);
        if (best < 0) return coordinatesOfReduced(v);
        int row = rowOrder[best];
        rowOrder[best] = rowOrder[rank];
        rowOrder[rank] = row;
        pivots = field.multiply(pivots, best == rank ? v[row] : v[row].negate());
        Box inverse = field.divide(Box.ONE, v[row]);
        for (int i = rank + 1; i < v.length; i++) v[rowOrder[i]] = field.multiply(v[rowOrder[i]], inverse);
        steps.add(new Step(v, inverse));
        return null;
    }

    /** The place in the order, from this one on, of the largest entry that is clear of zero; or −1. */
    static int largest(BoxField field, Box[] v, int[] order, int from) {
        int best = -1;
        for (int i = from; i < v.length; i++) {
            if (field.isDivisor(v[order[i]]) && (best < 0 || v[order[i]].size() > v[order[best]].size())) best = i;
        }
        return best;
    }

    /** The coordinates of a column, or null if it is outside the span. Threads may ask at once. */
    Box @Nullable [] coordinates(Box[] column) {
        return coordinatesOfReduced(reduce(column));
    }

    private Box[] reduce(Box[] column) {
        Workers.checkInterrupt();
        Box[] v = column.clone();
        for (int k = 0; k < rank(); k++) subtract(v, v[rowOrder[k]], steps.get(k), k + 1, v.length);
        return v;
    }

    private Box @Nullable [] coordinatesOfReduced(Box[] v) {
        for (int i = rank(); i < v.length; i++) {
            if (!field.isZero(v[rowOrder[i]])) return null;
        }
        Box[] x = new Box[rank()];
        for (int k = rank() - 1; k >= 0; k--) {
            x[k] = field.multiply(v[rowOrder[k]], steps.get(k).inverse);
            subtract(v, x[k], steps.get(k), 0, k);
        }
        return x;
    }

    private void subtract(Box[] v, Box factor, Step step, int from, int to) {
        if (factor.isZero()) return;
        Box negated = factor.negate();
        for (int i = from; i < to; i++) {
            int row = rowOrder[i];
            v[row] = field.add(v[row], field.multiply(negated, step.column[row]));
        }
    }

    /** The determinant of these columns. Where they seem dependent it is a box about zero, by Hadamard's bound. */
    static Box determinant(BoxField field, Box[][] columns) {
        ColumnBasis basis = new ColumnBasis(field, columns.length);
        List<Box[]> dependent = new ArrayList<>();
        for (Box[] column : columns) {
            if (basis.offer(column) != null) dependent.add(column);
        }
        Box determinant = basis.pivots;
        for (Box[] column : dependent) {
            Box[] v = basis.reduce(column);
            Ball norm = Ball.ZERO;
            boolean real = true;
            for (int i = basis.rank(); i < v.length; i++) {
                norm = norm.add(v[basis.rowOrder[i]].bound(), field.bits());
                real &= v[basis.rowOrder[i]].isReal();
            }
            determinant = field.multiply(determinant, new Box(norm.asError(), real ? Ball.ZERO : norm.asError()));
        }
        return determinant;
    }
}
