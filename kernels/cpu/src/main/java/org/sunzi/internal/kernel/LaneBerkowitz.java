package org.sunzi.internal.kernel;

import static org.sunzi.internal.kernel.Lanes.WIDTH;

import java.util.Arrays;

/**
 * Berkowitz's characteristic polynomial. Bordering a leading block B by a column c, a row r and a corner d multiplies its
 * polynomial by the series 1 − d/x − rc/x² − rBc/x³ − …
 */
final class LaneBerkowitz {
    private final LaneRun run;
    private final double[] a;
    private final int n;
    private final int down;

    /** From the origin, row j is (Bʲc, rBʲ⁻¹c), so that the series runs down a column. Zeros precede it. */
    private final double[] krylov;

    private final int origin;
    private final double[] previous;

    private LaneBerkowitz(LaneRun run) {
        this.run = run;
        a = run.block.data();
        n = run.block.rows();
        down = n * WIDTH;
        krylov = new double[2 * n * down];
        origin = n * down;
        previous = new double[down];
    }

    static void polynomials(LaneRun run, Lanes polynomials) {
        LaneBerkowitz berkowitz = new LaneBerkowitz(run);
        for (int g = 0; g < run.groups; g++) berkowitz.polynomial(g, polynomials);
    }

    private void polynomial(int g, Lanes polynomials) {
        double[] f = polynomials.data();
        int at = run.index(g * WIDTH, 0, 0);
        int leading = polynomials.index(run.first + g * WIDTH, 0, n);
        Arrays.fill(f, leading - down, leading, 0);
        Arrays.fill(f, leading, leading + WIDTH, 1);
        boolean symmetric = true;
        for (int k = 0; k < n; k++) {
            symmetric &= takeBorder(at, k);
            if (k > 0) series(g, at, k, symmetric);
            System.arraycopy(f, leading - k * WIDTH, previous, 0, (k + 1) * WIDTH);
            int top = origin + k * WIDTH;
            run.dots(
                    g,
                    1,
                    -1,
                    f,
                    leading - WIDTH,
                    -WIDTH,
                    k + 1,
                    krylov,
                    top,
                    down,
                    -down,
                    previous,
                    k * WIDTH,
                    -WIDTH,
                    k + 1);
        }
    }

    /** Copies c and d to the origin, and returns whether r is the same as c in every lane. */
    private boolean takeBorder(int at, int k) {
        for (int i = 0; i <= k; i++) System.arraycopy(a, at + i * down + k * WIDTH, krylov, origin + i * WIDTH, WIDTH);
        return Arrays.equals(krylov, origin, origin + k * WIDTH, a, at + k * down, at + k * down + k * WIDTH);
    }

    /** A symmetric matrix, such as a graph's, needs half the powers: rBⁱ⁺ʲc is the product of Bⁱc and Bʲc. */
    private void series(int g, int at, int k, boolean symmetric) {
        int powers = symmetric ? k / 2 : k - 1;
        int last = origin;
        for (int j = 0; j < powers; j++, last += down) {
            run.dots(g, 0, 1, krylov, last + down, WIDTH, k + 1, a, at, down, WIDTH, krylov, last, WIDTH, k);
        }
        double[] left = symmetric ? krylov : a;
        int leftAt = symmetric ? origin : at + k * down;
        run.dots(
                g,
                0,
                1,
                krylov,
                last + down + k * WIDTH,
                down,
                k - powers,
                left,
                leftAt,
                down,
                WIDTH,
                krylov,
                last,
                WIDTH,
                k);
    }
}
