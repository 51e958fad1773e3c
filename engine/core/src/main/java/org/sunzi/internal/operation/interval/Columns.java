package org.sunzi.internal.operation.interval;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.sunzi.internal.kernel.Workers;
import org.sunzi.internal.number.Entries;
import org.sunzi.internal.number.interval.Box;
import org.sunzi.internal.number.interval.BoxField;
import org.sunzi.internal.number.interval.Enclosures;
import org.sunzi.ring.Constant;

/** Matrices of boxes as arrays of columns. */
final class Columns {
    private Columns() {}

    static Box[][] of(Entries<Constant> a, Enclosures input) {
        Box[][] columns = new Box[a.columns()][a.rows()];
        for (int j = 0; j < a.columns(); j++) {
            for (int i = 0; i < a.rows(); i++) columns[j][i] = input.of(a.get(i, j));
        }
        return columns;
    }

    static Box[] zeros(int length) {
        Box[] v = new Box[length];
        Arrays.fill(v, Box.ZERO);
        return v;
    }

    static Box[][] identity(int n) {
        Box[][] columns = new Box[n][];
        for (int j = 0; j < n; j++) {
            columns[j] = zeros(n);
            columns[j][j] = Box.ONE;
        }
        return columns;
    }

    /** y ← y + s·x, on the length of x. */
    static void addMultiple(BoxField field, Box[] y, Box s, Box[] x) {
        if (s.isZero()) return;
        for (int i = 0; i < x.length; i++) y[i] = field.add(y[i], field.multiply(s, x[i]));
    }

    /** A·v, for an A with as many rows as v has entries; beyond its columns v is ignored. */
    static Box[] apply(BoxField field, Box[][] a, Box[] v) {
        Workers.checkInterrupt();
        Box[] product = zeros(v.length);
        for (int j = 0; j < a.length; j++) addMultiple(field, product, v[j], a[j]);
        return product;
    }

    static Box[][] map(Workers workers, Box[][] columns, UnaryOperator<Box[]> image) {
        Box[][] images = new Box[columns.length][];
        workers.forEach(columns.length, j -> images[j] = image.apply(columns[j]));
        return images;
    }

    static List<Box> flat(Box[]... columns) {
        return Arrays.stream(columns).flatMap(Arrays::stream).toList();
    }

    /** The matrix whose entries these are, column by column. */
    static Entries<Constant> entries(int rows, int columns, List<Constant> flat) {
        return Entries.of(rows, columns, (i, j) -> flat.get(j * rows + i));
    }
}
