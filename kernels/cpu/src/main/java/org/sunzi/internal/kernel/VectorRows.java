package org.sunzi.internal.kernel;

import static org.sunzi.internal.kernel.Vectors.LANES;
import static org.sunzi.internal.kernel.Vectors.SPECIES;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/** The row loops on vectors. Each spells its reduction out, since a vector that crosses a call may be boxed. */
final class VectorRows implements RowKernels {
    static final RowKernels INSTANCE = new VectorRows();

    private static final VectorSpecies<Float> FLOATS =
            VectorSpecies.of(float.class, VectorShape.forBitSize(SPECIES.vectorBitSize() / 2));

    @Override
    public void addMultiple(Modulus p, double[] y, int yAt, double s, double[] x, int xAt, int length) {
        sum(p, y, yAt, y, yAt, s, x, xAt, length);
    }

    @Override
    public void scale(Modulus p, double[] y, int yAt, double s, int length) {
        sum(p, y, yAt, y, yAt, s - 1, y, yAt, length);
    }

    @Override
    public void sum(Modulus p, double[] y, int yAt, double[] x, int xAt, double s, double[] z, int zAt, int length) {
        DoubleVector factor = DoubleVector.broadcast(SPECIES, s);
        DoubleVector minusP = DoubleVector.broadcast(SPECIES, -p.value());
        DoubleVector reciprocal = DoubleVector.broadcast(SPECIES, p.reciprocal());
        DoubleVector rounder = DoubleVector.broadcast(SPECIES, Modulus.ROUNDER);
        int j = 0;
        for (; j <= length - LANES; j += LANES) {
            DoubleVector v = DoubleVector.fromArray(SPECIES, z, zAt + j)
                    .fma(factor, DoubleVector.fromArray(SPECIES, x, xAt + j));
            v.fma(reciprocal, rounder).sub(rounder).fma(minusP, v).intoArray(y, yAt + j);
        }
        for (; j < length; j++) y[yAt + j] = p.reduce(x[xAt + j] + s * z[zAt + j]);
    }

    @Override
    public double dot(double[] x, int xAt, double[] z, int zAt, int length) {
        DoubleVector lanes = DoubleVector.zero(SPECIES);
        int j = 0;
        for (; j <= length - LANES; j += LANES) {
            lanes = DoubleVector.fromArray(SPECIES, x, xAt + j).fma(DoubleVector.fromArray(SPECIES, z, zAt + j), lanes);
        }
        double sum = lanes.reduceLanes(VectorOperators.ADD);
        for (; j < length; j++) sum += x[xAt + j] * z[zAt + j];
        return sum;
    }

    @Override
    public void addProduct(
            double[] y, int yAt, double s, float[] a, int aAt, int stride, int rows, double[] x, int xAt, int length) {
        int whole = length - length % LANES;
        int i = 0;
        for (; i <= rows - 4; i += 4) addFourRows(y, yAt + i, s, a, aAt + i * stride, stride, x, xAt, whole);
        if (whole < length) {
            ScalarRows.INSTANCE.addProduct(y, yAt, s, a, aAt + whole, stride, i, x, xAt + whole, length - whole);
        }
        ScalarRows.INSTANCE.addProduct(y, yAt + i, s, a, aAt + i * stride, stride, rows - i, x, xAt, length);
    }

    private static void addFourRows(
            double[] y, int yAt, double s, float[] a, int aAt, int stride, double[] x, int xAt, int length) {
        DoubleVector s0 = DoubleVector.zero(SPECIES);
        DoubleVector s1 = s0;
        DoubleVector s2 = s0;
        DoubleVector s3 = s0;
        for (int j = 0; j < length; j += LANES) {
            DoubleVector v = DoubleVector.fromArray(SPECIES, x, xAt + j);
            int at = aAt + j;
            s0 = v.fma(FloatVector.fromArray(FLOATS, a, at).convertShape(VectorOperators.F2D, SPECIES, 0), s0);
            at += stride;
            s1 = v.fma(FloatVector.fromArray(FLOATS, a, at).convertShape(VectorOperators.F2D, SPECIES, 0), s1);
            at += stride;
            s2 = v.fma(FloatVector.fromArray(FLOATS, a, at).convertShape(VectorOperators.F2D, SPECIES, 0), s2);
            at += stride;
            s3 = v.fma(FloatVector.fromArray(FLOATS, a, at).convertShape(VectorOperators.F2D, SPECIES, 0), s3);
        }
        y[yAt] += s * s0.reduceLanes(VectorOperators.ADD);
        y[yAt + 1] += s * s1.reduceLanes(VectorOperators.ADD);
        y[yAt + 2] += s * s2.reduceLanes(VectorOperators.ADD);
        y[yAt + 3] += s * s3.reduceLanes(VectorOperators.ADD);
    }
}
