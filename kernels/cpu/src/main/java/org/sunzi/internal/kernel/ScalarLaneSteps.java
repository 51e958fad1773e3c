package org.sunzi.internal.kernel;

import static org.sunzi.internal.kernel.Lanes.WIDTH;

/** The reference form of the lane steps. */
final class ScalarLaneSteps implements LaneSteps {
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
        for (int i = 0; i < count; i++) {
            for (int lane = 0; lane < WIDTH; lane += 4) {
                double s0 = 0, s1 = 0, s2 = 0, s3 = 0;
                int u = aAt + i * aStep + lane;
                int v = xAt + lane;
                for (int t = 0; t < terms; t++, u += aStride, v += xStride) {
                    s0 += a[u] * x[v];
                    s1 += a[u + 1] * x[v + 1];
                    s2 += a[u + 2] * x[v + 2];
                    s3 += a[u + 3] * x[v + 3];
                }
                int at = yAt + i * yStep + lane;
                int p = moduliAt + lane;
                y[at] = reduce(moduli, p, keep * y[at] + sign * s0);
                y[at + 1] = reduce(moduli, p + 1, keep * y[at + 1] + sign * s1);
                y[at + 2] = reduce(moduli, p + 2, keep * y[at + 2] + sign * s2);
                y[at + 3] = reduce(moduli, p + 3, keep * y[at + 3] + sign * s3);
            }
        }
    }

    @Override
    public void subtractTile(double[] a, int at, int left, int top, int down, int terms) {
        for (int pair = 0; pair < WIDTH * TILE / 2; pair++) {
            int offset = pair / WIDTH * 2 * down + pair % WIDTH;
            double s00 = 0, s01 = 0, s02 = 0, s03 = 0, s10 = 0, s11 = 0, s12 = 0, s13 = 0;
            for (int t = 0, u = left + offset, v = top + pair % WIDTH; t < terms; t++, u += WIDTH, v += down) {
                s00 += a[u] * a[v];
                s01 += a[u] * a[v + WIDTH];
                s02 += a[u] * a[v + 2 * WIDTH];
                s03 += a[u] * a[v + 3 * WIDTH];
                s10 += a[u + down] * a[v];
                s11 += a[u + down] * a[v + WIDTH];
                s12 += a[u + down] * a[v + 2 * WIDTH];
                s13 += a[u + down] * a[v + 3 * WIDTH];
            }
            subtractRow(a, at + offset, s00, s01, s02, s03);
            subtractRow(a, at + offset + down, s10, s11, s12, s13);
        }
    }

    private static void subtractRow(double[] a, int at, double s0, double s1, double s2, double s3) {
        a[at] -= s0;
        a[at + WIDTH] -= s1;
        a[at + 2 * WIDTH] -= s2;
        a[at + 3 * WIDTH] -= s3;
    }

    static double reduce(double[] moduli, int at, double x) {
        return Math.fma(Modulus.ROUNDER - Math.fma(x, moduli[at + WIDTH], Modulus.ROUNDER), moduli[at], x);
    }

    @Override
    public void invert(double[] moduli, double[] x, int groups, int bits) {
        for (int q = 0; q < groups * WIDTH; q++) {
            int at = LaneRun.moduliAt(q);
            x[q] = new Modulus(moduli[at], moduli[at + WIDTH]).inverse(x[q]);
        }
    }
}
