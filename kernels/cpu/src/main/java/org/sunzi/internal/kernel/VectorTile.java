package org.sunzi.internal.kernel;

import static org.sunzi.internal.kernel.Vectors.LANES;
import static org.sunzi.internal.kernel.Vectors.SPECIES;

import jdk.incubator.vector.DoubleVector;

/** Six rows of two vectors: with two of B and one of A, they fit the 16 registers of the narrowest machine. */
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
    public void multiply(int depth, double[] a, int aAt, int aStride, int rows, double[] b, int bAt, double[] sums) {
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
        c00.intoArray(sums, 0);
        c01.intoArray(sums, LANES);
        c10.intoArray(sums, 2 * LANES);
        c11.intoArray(sums, 3 * LANES);
        c20.intoArray(sums, 4 * LANES);
        c21.intoArray(sums, 5 * LANES);
        c30.intoArray(sums, 6 * LANES);
        c31.intoArray(sums, 7 * LANES);
        c40.intoArray(sums, 8 * LANES);
        c41.intoArray(sums, 9 * LANES);
        c50.intoArray(sums, 10 * LANES);
        c51.intoArray(sums, 11 * LANES);
    }

    @Override
    public void merge(
            Modulus p,
            double keep,
            double sign,
            double[] sums,
            double[] c,
            int cAt,
            int cStride,
            int rows,
            int columns) {
        DoubleVector keeps = DoubleVector.broadcast(SPECIES, keep);
        DoubleVector signs = DoubleVector.broadcast(SPECIES, sign);
        DoubleVector minusP = DoubleVector.broadcast(SPECIES, -p.value());
        DoubleVector reciprocal = DoubleVector.broadcast(SPECIES, p.reciprocal());
        DoubleVector rounder = DoubleVector.broadcast(SPECIES, Modulus.ROUNDER);
        int whole = columns & -LANES;
        // One flat loop: the JIT would give each short nested one a preamble that costs more than its body.
        for (int i = 0, j = 0; i < rows && whole > 0; ) {
            DoubleVector v = DoubleVector.fromArray(SPECIES, c, cAt + i * cStride + j)
                    .fma(
                            keeps,
                            DoubleVector.fromArray(SPECIES, sums, i * COLUMNS + j)
                                    .mul(signs));
            v.fma(reciprocal, rounder).sub(rounder).fma(minusP, v).intoArray(c, cAt + i * cStride + j);
            j += LANES;
            if (j == whole) {
                j = 0;
                i++;
            }
        }
        for (int j = whole; j < columns; j++) {
            for (int i = 0, at = cAt + j; i < rows; i++, at += cStride) {
                c[at] = p.reduce(keep * c[at] + sign * sums[i * COLUMNS + j]);
            }
        }
    }

    @Override
    public void pack(double[] b, int bAt, int bStride, int depth, int columns, double[] strip, int stripAt) {
        for (int k = 0; k < depth; k++) System.arraycopy(b, bAt + k * bStride, strip, stripAt + k * COLUMNS, columns);
    }
}
