package org.sunzi.internal.kernel;

import static org.sunzi.internal.kernel.Vectors.LANES;
import static org.sunzi.internal.kernel.Vectors.SPECIES;

import jdk.incubator.vector.DoubleVector;

/**
 * Three rows of three vectors, for machines with 16 registers. The JIT loads all six operands of a step before its first
 * multiply-add, so a taller tile would spill.
 */
final class VectorSquareTile implements Tile {
    static final Tile INSTANCE = new VectorSquareTile();

    private static final int COLUMNS = 3 * LANES;

    @Override
    public int rows() {
        return 3;
    }

    @Override
    public int columns() {
        return COLUMNS;
    }

    /** Such machines often have 512 KB. */
    @Override
    public int block() {
        return LARGEST_BLOCK / 2;
    }

    @Override
    public void multiply(
            int depth, double[] a, int aAt, int aStride, int rows, double[] b, int bAt, double[] sums, int at) {
        int a1 = aAt + Math.min(1, rows - 1) * aStride;
        int a2 = aAt + Math.min(2, rows - 1) * aStride;
        DoubleVector zero = DoubleVector.zero(SPECIES);
        DoubleVector c00 = zero, c01 = zero, c02 = zero;
        DoubleVector c10 = zero, c11 = zero, c12 = zero;
        DoubleVector c20 = zero, c21 = zero, c22 = zero;
        for (int k = 0; k < depth; k++) {
            DoubleVector b0 = DoubleVector.fromArray(SPECIES, b, bAt + k * COLUMNS);
            DoubleVector b1 = DoubleVector.fromArray(SPECIES, b, bAt + k * COLUMNS + LANES);
            DoubleVector b2 = DoubleVector.fromArray(SPECIES, b, bAt + k * COLUMNS + 2 * LANES);
            DoubleVector x = DoubleVector.broadcast(SPECIES, a[aAt + k]);
            c00 = x.fma(b0, c00);
            c01 = x.fma(b1, c01);
            c02 = x.fma(b2, c02);
            x = DoubleVector.broadcast(SPECIES, a[a1 + k]);
            c10 = x.fma(b0, c10);
            c11 = x.fma(b1, c11);
            c12 = x.fma(b2, c12);
            x = DoubleVector.broadcast(SPECIES, a[a2 + k]);
            c20 = x.fma(b0, c20);
            c21 = x.fma(b1, c21);
            c22 = x.fma(b2, c22);
        }
        c00.intoArray(sums, at);
        c01.intoArray(sums, at + LANES);
        c02.intoArray(sums, at + 2 * LANES);
        c10.intoArray(sums, at + SUMS_STRIDE);
        c11.intoArray(sums, at + SUMS_STRIDE + LANES);
        c12.intoArray(sums, at + SUMS_STRIDE + 2 * LANES);
        c20.intoArray(sums, at + 2 * SUMS_STRIDE);
        c21.intoArray(sums, at + 2 * SUMS_STRIDE + LANES);
        c22.intoArray(sums, at + 2 * SUMS_STRIDE + 2 * LANES);
    }
}
