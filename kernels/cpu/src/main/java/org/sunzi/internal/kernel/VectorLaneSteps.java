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

    @Override
    public void subtractTile(double[] a, int at, int left, int top, int down, int terms) {
        for (int lane = 0; lane < WIDTH; lane += LANES) {
            DoubleVector zero = DoubleVector.zero(SPECIES);
            DoubleVector s00 = zero, s01 = zero, s02 = zero, s03 = zero;
            DoubleVector s10 = zero, s11 = zero, s12 = zero, s13 = zero;
            DoubleVector s20 = zero, s21 = zero, s22 = zero, s23 = zero;
            DoubleVector s30 = zero, s31 = zero, s32 = zero, s33 = zero;
            for (int u = left + lane, v = top + lane, end = v + terms * down; v != end; u += WIDTH, v += down) {
                DoubleVector x0 = DoubleVector.fromArray(SPECIES, a, v);
                DoubleVector x1 = DoubleVector.fromArray(SPECIES, a, v + WIDTH);
                DoubleVector x2 = DoubleVector.fromArray(SPECIES, a, v + 2 * WIDTH);
                DoubleVector x3 = DoubleVector.fromArray(SPECIES, a, v + 3 * WIDTH);
                DoubleVector y = DoubleVector.fromArray(SPECIES, a, u);
                s00 = y.fma(x0, s00);
                s01 = y.fma(x1, s01);
                s02 = y.fma(x2, s02);
                s03 = y.fma(x3, s03);
                y = DoubleVector.fromArray(SPECIES, a, u + down);
                s10 = y.fma(x0, s10);
                s11 = y.fma(x1, s11);
                s12 = y.fma(x2, s12);
                s13 = y.fma(x3, s13);
                y = DoubleVector.fromArray(SPECIES, a, u + 2 * down);
                s20 = y.fma(x0, s20);
                s21 = y.fma(x1, s21);
                s22 = y.fma(x2, s22);
                s23 = y.fma(x3, s23);
                y = DoubleVector.fromArray(SPECIES, a, u + 3 * down);
                s30 = y.fma(x0, s30);
                s31 = y.fma(x1, s31);
                s32 = y.fma(x2, s32);
                s33 = y.fma(x3, s33);
            }
            int to = at + lane;
            DoubleVector.fromArray(SPECIES, a, to).sub(s00).intoArray(a, to);
            DoubleVector.fromArray(SPECIES, a, to + WIDTH).sub(s01).intoArray(a, to + WIDTH);
            DoubleVector.fromArray(SPECIES, a, to + 2 * WIDTH).sub(s02).intoArray(a, to + 2 * WIDTH);
            DoubleVector.fromArray(SPECIES, a, to + 3 * WIDTH).sub(s03).intoArray(a, to + 3 * WIDTH);
            to += down;
            DoubleVector.fromArray(SPECIES, a, to).sub(s10).intoArray(a, to);
            DoubleVector.fromArray(SPECIES, a, to + WIDTH).sub(s11).intoArray(a, to + WIDTH);
            DoubleVector.fromArray(SPECIES, a, to + 2 * WIDTH).sub(s12).intoArray(a, to + 2 * WIDTH);
            DoubleVector.fromArray(SPECIES, a, to + 3 * WIDTH).sub(s13).intoArray(a, to + 3 * WIDTH);
            to += down;
            DoubleVector.fromArray(SPECIES, a, to).sub(s20).intoArray(a, to);
            DoubleVector.fromArray(SPECIES, a, to + WIDTH).sub(s21).intoArray(a, to + WIDTH);
            DoubleVector.fromArray(SPECIES, a, to + 2 * WIDTH).sub(s22).intoArray(a, to + 2 * WIDTH);
            DoubleVector.fromArray(SPECIES, a, to + 3 * WIDTH).sub(s23).intoArray(a, to + 3 * WIDTH);
            to += down;
            DoubleVector.fromArray(SPECIES, a, to).sub(s30).intoArray(a, to);
            DoubleVector.fromArray(SPECIES, a, to + WIDTH).sub(s31).intoArray(a, to + WIDTH);
            DoubleVector.fromArray(SPECIES, a, to + 2 * WIDTH).sub(s32).intoArray(a, to + 2 * WIDTH);
            DoubleVector.fromArray(SPECIES, a, to + 3 * WIDTH).sub(s33).intoArray(a, to + 3 * WIDTH);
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
