package org.sunzi.internal.kernel;

import static org.sunzi.internal.kernel.Lanes.WIDTH;

import java.util.Arrays;

/**
 * Berkowitz's characteristic polynomial. Bordering a leading block B by a column c, a row r and a corner d multiplies its
 * polynomial by the series 1 − d/x − rc/x² − rBc/x³ − …
 */
final class LaneBerkowitz {
    private LaneBerkowitz() {}

    static void polynomials(LaneRun run, Lanes polynomials) {
        int n = run.block.rows();
        int down = n * WIDTH;
        double[] a = run.block.data();
        double[] f = polynomials.data();
        // From the origin, row j is (Bʲc, rBʲ⁻¹c), so that the series runs down a column. Zeros precede it.
        double[] krylov = new double[2 * n * down];
        double[] previous = new double[down];
        int origin = n * down;
        for (int g = 0; g < run.groups; g++) {
            int at = run.index(g * WIDTH, 0, 0);
            int leading = polynomials.index(run.first + g * WIDTH, 0, n);
            Arrays.fill(f, leading - down, leading, 0);
            Arrays.fill(f, leading, leading + WIDTH, 1);
            for (int k = 0; k < n; k++) {
                for (int i = 0; i <= k; i++) {
                    System.arraycopy(a, at + i * down + k * WIDTH, krylov, origin + i * WIDTH, WIDTH);
                }
                for (int j = 1; j <= k; j++) {
                    int from = j == k ? k : 0;
                    int to = origin + j * down;
                    run.dots(
                            g,
                            0,
                            1,
                            krylov,
                            to + from * WIDTH,
                            WIDTH,
                            k + 1 - from,
                            a,
                            at + from * down,
                            down,
                            WIDTH,
                            krylov,
                            to - down,
                            WIDTH,
                            k);
                }
                System.arraycopy(f, leading - k * WIDTH, previous, 0, (k + 1) * WIDTH);
                run.dots(
                        g,
                        1,
                        -1,
                        f,
                        leading - WIDTH,
                        -WIDTH,
                        k + 1,
                        krylov,
                        origin + k * WIDTH,
                        down,
                        -down,
                        previous,
                        k * WIDTH,
                        -WIDTH,
                        k + 1);
            }
        }
    }
}
