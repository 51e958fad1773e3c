package org.sunzi.internal.operation.interval;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.sunzi.internal.number.interval.Box;
import org.sunzi.internal.number.interval.BoxField;

/**
 * Row operations for rounded data. Elimination widens boxes at every step, so that by 40 rows nothing is left of ten
 * digits, and more precision cannot help. So the midpoints are eliminated first, to find an exact R for which RA is
 * nearly in reduced echelon form (Hansen's method). RA has A's rank, kernel and solutions, and is widened only once.
 */
final class Preconditioner {
    private Preconditioner() {}

    /** Returns R, in columns. */
    static Box[][] of(BoxField field, Box[][] a, int rows) {
        Box[][] r = Columns.identity(rows);
        int[] order = IntStream.range(0, rows).toArray();
        List<Box[]> independent = new ArrayList<>();
        for (Box[] column : a) {
            int rank = independent.size();
            if (rank == rows) break;
            Box[] image = Columns.apply(field, r, column);
            // What the earlier columns leave of this one, with their widths too: noise must not become a pivot.
            Box[] rest = column.clone();
            for (int k = 0; k < rank; k++) {
                Columns.addMultiple(field, rest, image[order[k]].midpoint().negate(), independent.get(k));
            }
            int best = ColumnBasis.largest(field, Columns.apply(field, r, rest), order, rank);
            if (best < 0 || !field.isDivisor(image[order[best]])) continue;
            int row = order[best];
            order[best] = order[rank];
            order[rank] = row;
            independent.add(column);
            for (Box[] v : r) sweep(field, v, image, row);
        }
        return r;
    }

    /** Applies to v the row operations that make a unit vector of the image's midpoints. */
    private static void sweep(BoxField field, Box[] v, Box[] image, int row) {
        if (v[row].isZero()) return;
        Box factor = field.divide(v[row], image[row].midpoint()).midpoint();
        for (int i = 0; i < v.length; i++) {
            v[i] = i == row
                    ? factor
                    : field.subtract(v[i], field.multiply(factor, image[i].midpoint()))
                            .midpoint();
        }
    }
}
