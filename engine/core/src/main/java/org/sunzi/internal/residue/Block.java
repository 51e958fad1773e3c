package org.sunzi.internal.residue;

import java.lang.reflect.Array;
import org.sunzi.internal.kernel.Panel;

/**
 * A mutable rectangle of residues: a view of an array that only its {@link ResidueRing} can read.
 *
 * @param data an array of doubles, longs or objects, row by row
 * @param width the slots that one residue takes
 */
public record Block(Object data, int offset, int rows, int columns, int stride, int width) {
    public int index(int row, int column) {
        return offset + row * stride + column * width;
    }

    public Block part(int row, int column, int partRows, int partColumns) {
        return new Block(data, index(row, column), partRows, partColumns, stride, width);
    }

    public Block rows(int from, int to) {
        return part(from, 0, to - from, columns);
    }

    public Block columns(int from, int to) {
        return part(0, from, rows, to - from);
    }

    /** The slots of a block of doubles. */
    public Panel panel() {
        return new Panel((double[]) data, offset, rows, columns * width, stride);
    }

    public void copyFrom(Block source) {
        for (int i = 0; i < rows; i++) {
            System.arraycopy(source.data, source.index(i, 0), data, index(i, 0), columns * width);
        }
    }

    public Block copy() {
        Block copy = blank(rows, columns);
        copy.copyFrom(this);
        return copy;
    }

    public Block transpose() {
        Block transpose = blank(columns, rows);
        for (int i = 0; i < rows; i++) {
            for (int j = 0; j < columns; j++) move(index(i, j), transpose, transpose.index(j, i));
        }
        return transpose;
    }

    /** A copy of these rows and columns, in this order. */
    public Block select(int[] someRows, int[] someColumns) {
        Block chosen = blank(someRows.length, someColumns.length);
        for (int i = 0; i < someRows.length; i++) {
            for (int j = 0; j < someColumns.length; j++) {
                move(index(someRows[i], someColumns[j]), chosen, chosen.index(i, j));
            }
        }
        return chosen;
    }

    public void swapRows(int i, int k) {
        swap(index(i, 0), index(k, 0), columns * width);
    }

    public void swapColumns(int j, int k) {
        for (int i = 0; i < rows; i++) swap(index(i, j), index(i, k), width);
    }

    private Block blank(int newRows, int newColumns) {
        Object slots = Array.newInstance(data.getClass().getComponentType(), newRows * newColumns * width);
        return new Block(slots, 0, newRows, newColumns, newColumns * width, width);
    }

    private void move(int from, Block target, int to) {
        if (width == 1 && data instanceof double[] slots) ((double[]) target.data)[to] = slots[from];
        else System.arraycopy(data, from, target.data, to, width);
    }

    private void swap(int x, int y, int length) {
        for (int end = x + length; x < end; x++, y++) {
            if (data instanceof double[] slots) {
                double kept = slots[x];
                slots[x] = slots[y];
                slots[y] = kept;
            } else if (data instanceof long[] slots) {
                long kept = slots[x];
                slots[x] = slots[y];
                slots[y] = kept;
            } else if (data instanceof Object[] slots) {
                Object kept = slots[x];
                slots[x] = slots[y];
                slots[y] = kept;
            }
        }
    }
}
