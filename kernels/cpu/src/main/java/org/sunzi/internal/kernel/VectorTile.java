package org.sunzi.internal.kernel;

import static org.sunzi.internal.kernel.Vectors.LANES;
import static org.sunzi.internal.kernel.Vectors.SPECIES;

import jdk.incubator.vector.DoubleVector;

/** Six rows of two vectors, for machines with 32 registers. Wider tiles are no faster, and take longer to compile. */
final class VectorTile implements Tile {
    static final Tile INSTANCE = new VectorTile();

    private static final int COLUMNS = 2 * LANES;

    @Override
    public int rows() {
        return 6;
    }

    @Override
    public int columns() {
        return COLUMNS;
    }

    @Override
    public void multiply(
            int depth, double[] a, int aAt, int aStride, int rows, double[] b, int bAt, double[] sums, int at) {
        int a1 = aAt + Math.min(1, rows - 1) * aStride;
        int a2 = aAt + Math.min(2, rows - 1) * aStride;
        int a3 = aAt + Math.min(3, rows - 1) * aStride;
        int a4 = aAt + Math.min(4, rows - 1) * aStride;
        int a5 = aAt + Math.min(5, rows - 1) * aStride;
        DoubleVector zero = DoubleVector.zero(SPECIES);
        DoubleVector c00 = zero, c01 = zero;
        DoubleVector c10 = zero, c11 = zero;
        DoubleVector c20 = zero, c21 = zero;
        DoubleVector c30 = zero, c31 = zero;
        DoubleVector c40 = zero, c41 = zero;
        DoubleVector c50 = zero, c51 = zero;
        for (int k = 0; k < depth; k++) {
            DoubleVector b0 = DoubleVector.fromArray(SPECIES, b, bAt + k * COLUMNS);
            DoubleVector b1 = DoubleVector.fromArray(SPECIES, b, bAt + k * COLUMNS + LANES);
            DoubleVector x = DoubleVector.broadcast(SPECIES, a[aAt + k]);
            c00 = x.fma(b0, c00);
            c01 = x.fma(b1, c01);
            x = DoubleVector.broadcast(SPECIES, a[a1 + k]);
            c10 = x.fma(b0, c10);
            c11 = x.fma(b1, c11);
            x = DoubleVector.broadcast(SPECIES, a[a2 + k]);
            c20 = x.fma(b0, c20);
            c21 = x.fma(b1, c21);
            x = DoubleVector.broadcast(SPECIES, a[a3 + k]);
            c30 = x.fma(b0, c30);
            c31 = x.fma(b1, c31);
            x = DoubleVector.broadcast(SPECIES, a[a4 + k]);
            c40 = x.fma(b0, c40);
            c41 = x.fma(b1, c41);
            x = DoubleVector.broadcast(SPECIES, a[a5 + k]);
            c50 = x.fma(b0, c50);
            c51 = x.fma(b1, c51);
        }
        c00.intoArray(sums, at);
        c01.intoArray(sums, at + LANES);
        c10.intoArray(sums, at + SUMS_STRIDE);
        c11.intoArray(sums, at + SUMS_STRIDE + LANES);
        c20.intoArray(sums, at + 2 * SUMS_STRIDE);
        c21.intoArray(sums, at + 2 * SUMS_STRIDE + LANES);
        c30.intoArray(sums, at + 3 * SUMS_STRIDE);
        c31.intoArray(sums, at + 3 * SUMS_STRIDE + LANES);
        c40.intoArray(sums, at + 4 * SUMS_STRIDE);
        c41.intoArray(sums, at + 4 * SUMS_STRIDE + LANES);
        c50.intoArray(sums, at + 5 * SUMS_STRIDE);
        c51.intoArray(sums, at + 5 * SUMS_STRIDE + LANES);
    }
}
