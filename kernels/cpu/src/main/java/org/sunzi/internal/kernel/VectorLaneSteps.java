package org.sunzi.internal.kernel;

import static org.sunzi.internal.kernel.Lanes.WIDTH;
import static org.sunzi.internal.kernel.Vectors.LANES;
import static org.sunzi.internal.kernel.Vectors.SPECIES;

import jdk.incubator.vector.DoubleVector;

/** The lane steps on vectors. A narrow machine takes a group in several passes. */
final class VectorLaneSteps implements LaneSteps {
    static final LaneKernels KERNELS = LANES <= WIDTH ? new CpuLanes(new VectorLaneSteps()) : CpuLanes.SCALAR;

    /** Four results at a time share the loads of x. Past the end, the last result is computed again. */
    @Override
    public void dots(
            double[] moduli,
            int moduliAt,
            double keep,
            double sign,
            double[] y,
            int yAt,
            int yStep,
            int count,
            double[] a,
            int aAt,
            int aStep,
            int aStride,
            double[] x,
            int xAt,
            int xStride,
            int terms) {
        DoubleVector keeps = DoubleVector.broadcast(SPECIES, keep * sign);
        DoubleVector signs = DoubleVector.broadcast(SPECIES, sign);
        DoubleVector rounder = DoubleVector.broadcast(SPECIES, Modulus.ROUNDER);
        for (int lane = 0; lane < WIDTH; lane += LANES) {
            DoubleVector p = DoubleVector.fromArray(SPECIES, moduli, moduliAt + lane);
            DoubleVector reciprocal = DoubleVector.fromArray(SPECIES, moduli, moduliAt + WIDTH + lane);
            for (int i = 0; i < count; i += 4) {
                int i1 = Math.min(1, count - 1 - i);
                int i2 = Math.min(2, count - 1 - i);
                int i3 = Math.min(3, count - 1 - i);
                int at = yAt + i * yStep + lane;
                DoubleVector s0 = DoubleVector.fromArray(SPECIES, y, at).mul(keeps);
                DoubleVector s1 =
                        DoubleVector.fromArray(SPECIES, y, at + i1 * yStep).mul(keeps);
                DoubleVector s2 =
                        DoubleVector.fromArray(SPECIES, y, at + i2 * yStep).mul(keeps);
                DoubleVector s3 =
                        DoubleVector.fromArray(SPECIES, y, at + i3 * yStep).mul(keeps);
                int u = aAt + i * aStep + lane;
                int v = xAt + lane;
                // Not a counted loop: the JIT would unroll that, behind a preamble longer than most of these sums.
                for (int end = v + terms * xStride; v != end; u += aStride, v += xStride) {
                    DoubleVector factor = DoubleVector.fromArray(SPECIES, x, v);
                    s0 = DoubleVector.fromArray(SPECIES, a, u).fma(factor, s0);
                    s1 = DoubleVector.fromArray(SPECIES, a, u + i1 * aStep).fma(factor, s1);
                    s2 = DoubleVector.fromArray(SPECIES, a, u + i2 * aStep).fma(factor, s2);
                    s3 = DoubleVector.fromArray(SPECIES, a, u + i3 * aStep).fma(factor, s3);
                }
                rounder.sub(s0.fma(reciprocal, rounder)).fma(p, s0).mul(signs).intoArray(y, at);
                rounder.sub(s1.fma(reciprocal, rounder)).fma(p, s1).mul(signs).intoArray(y, at + i1 * yStep);
                rounder.sub(s2.fma(reciprocal, rounder)).fma(p, s2).mul(signs).intoArray(y, at + i2 * yStep);
                rounder.sub(s3.fma(reciprocal, rounder)).fma(p, s3).mul(signs).intoArray(y, at + i3 * yStep);
            }
        }
    }

    /** Raises to the power p − 2, from the low bit up. Each lane has its own bits, so they are found by arithmetic. */
    @Override
    public void invert(double[] moduli, double[] x, int groups, int bits) {
        DoubleVector one = DoubleVector.broadcast(SPECIES, 1);
        DoubleVector half = DoubleVector.broadcast(SPECIES, 0.5);
        DoubleVector minusQuarter = DoubleVector.broadcast(SPECIES, -0.25);
        DoubleVector rounder = DoubleVector.broadcast(SPECIES, Modulus.ROUNDER);
        for (int q = 0; q < groups * WIDTH; q += LANES) {
            DoubleVector p = DoubleVector.fromArray(SPECIES, moduli, LaneRun.moduliAt(q));
            DoubleVector reciprocal = DoubleVector.fromArray(SPECIES, moduli, LaneRun.moduliAt(q) + WIDTH);
            DoubleVector square = DoubleVector.fromArray(SPECIES, x, q);
            DoubleVector exponent = p.sub(one).sub(one);
            DoubleVector power = one;
            for (int b = 0; b < bits; b++) {
                DoubleVector rest =
                        exponent.fma(half, minusQuarter).add(rounder).sub(rounder);
                power = power.mul(exponent.sub(rest).sub(rest).fma(square.sub(one), one));
                power = rounder.sub(power.fma(reciprocal, rounder)).fma(p, power);
                square = square.mul(square);
                square = rounder.sub(square.fma(reciprocal, rounder)).fma(p, square);
                exponent = rest;
            }
            power.intoArray(x, q);
        }
    }
}
