package org.sunzi.internal.kernel;

import java.util.Arrays;

/**
 * Matrices of one shape, each with its own modulus: a problem is a prime, an evaluation point or a record. They are
 * interleaved in groups of {@link #WIDTH}, on every back end, so that one entry of a group fills a vector. The last group
 * is stored whole, and what its spare lanes hold does not matter.
 *
 * @param data centred residues, at {@link #index}
 * @param moduli one a problem, up to {@link Modulus#LARGEST}; 0 for exact arithmetic, where a kernel allows it
 */
@SuppressWarnings("ArrayRecordComponent") // a view: it is never compared
public record Lanes(double[] data, double[] moduli, int count, int rows, int columns) {
    /** The problems of a group, and so the distance from an entry of a problem to its next, row by row. */
    public static final int WIDTH = 8;

    public static Lanes zeros(int count, int rows, int columns) {
        return new Lanes(new double[length(count, rows, columns)], new double[count], count, rows, columns);
    }

    private static int length(int count, int rows, int columns) {
        return Math.toIntExact((long) Math.ceilDiv(count, WIDTH) * WIDTH * rows * columns);
    }

    /** Zero matrices of another shape, which share these moduli. */
    public Lanes alike(int otherRows, int otherColumns) {
        return new Lanes(new double[length(count, otherRows, otherColumns)], moduli, count, otherRows, otherColumns);
    }

    /** A view of the first few problems, for a last block that is not full. */
    public Lanes first(int few) {
        return new Lanes(data, moduli, few, rows, columns);
    }

    /** Gives every problem this modulus. */
    public Lanes modulo(Modulus p) {
        Arrays.fill(moduli, p.value());
        return this;
    }

    public int groups() {
        return Math.ceilDiv(count, WIDTH);
    }

    public int index(int problem, int row, int column) {
        return ((problem / WIDTH * rows + row) * columns + column) * WIDTH + problem % WIDTH;
    }

    public double get(int problem, int row, int column) {
        return data[index(problem, row, column)];
    }

    public void set(int problem, int row, int column, double residue) {
        data[index(problem, row, column)] = residue;
    }
}
