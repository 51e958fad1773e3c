package org.sunzi.internal.kernel;

import static org.sunzi.internal.kernel.Lanes.WIDTH;

import java.util.Arrays;

/**
 * The characteristic polynomial through a Hessenberg form H, by Wilkinson's direct reduction AN = NH, in which every entry
 * is a dot product. N is lower triangular with ones on its diagonal and e₀ as its first column. Column k of H replaces
 * that of A, and column k + 1 of N lies below it.
 */
final class LaneHessenberg {
    private final LaneRun run;
    private final double[] a;
    private final int n;
    private final int down;

    private LaneHessenberg(LaneRun run) {
        this.run = run;
        a = run.block.data();
        n = run.block.rows();
        down = n * WIDTH;
    }

    static void polynomials(LaneRun run, Lanes polynomials) {
        LaneHessenberg form = new LaneHessenberg(run);
        form.reduce();
        double[] leading = new double[(form.n + 1) * (form.n + 2) * WIDTH];
        for (int g = 0; g < run.groups; g++) form.expand(g, leading, polynomials);
    }

    private void reduce() {
        double[] pivots = new double[run.groups * WIDTH];
        for (int k = 0; k < n; k++) {
            for (int g = 0; g < run.groups && k > 0; g++) finishColumn(g, k);
            if (k + 2 >= n) continue;
            for (int q = 0; q < pivots.length; q++) pivots[q] = q < run.count ? pivot(q, k) : 1;
            run.invert(pivots);
            for (int g = 0; g < run.groups; g++) {
                int at = run.index(g * WIDTH, k + 2, k);
                run.scale(g, a, at, down, n - k - 2, a, at, pivots, g * WIDTH);
            }
        }
    }

    /** Multiplies A by column k of N, and takes out of that the columns 1 … k of N, four rows at a time. */
    private void finishColumn(int g, int k) {
        int top = run.index(g * WIDTH, 0, k);
        run.dots(
                g,
                1,
                1,
                a,
                top,
                down,
                n,
                a,
                top + WIDTH,
                down,
                WIDTH,
                a,
                top + (k + 1) * down - WIDTH,
                down,
                n - k - 1);
        for (int i = 1; i <= k; i += 4) {
            int end = Math.min(i + 4, k + 1);
            subtract(g, k, i, end, 1, i);
            for (int row = i + 1; row < end; row++) subtract(g, k, row, row + 1, i, row);
        }
        subtract(g, k, k + 1, n, 1, k + 1);
    }

    /** A[i, k] ← A[i, k] − Σ N[i, t]·H[t, k], for i and t in these ranges. */
    private void subtract(int g, int k, int row, int endRow, int term, int endTerm) {
        int q = g * WIDTH;
        run.dots(
                g,
                1,
                -1,
                a,
                run.index(q, row, k),
                down,
                endRow - row,
                a,
                run.index(q, row, term - 1),
                down,
                WIDTH,
                a,
                run.index(q, term, k),
                down,
                endTerm - term);
    }

    /** A column of zeros needs no pivot: any multiple of it will do. */
    private double pivot(int q, int k) {
        int row = run.nonzeroRow(q, k + 1, k);
        if (row == n) return 1;
        if (row != k + 1) {
            run.swap(run.index(q, k + 1, 0), run.index(q, row, 0), WIDTH, n);
            run.swap(run.index(q, 0, k + 1), run.index(q, 0, row), down, n);
        }
        return a[run.index(q, k + 1, k)];
    }

    /**
     * The polynomials of the leading blocks: f(k + 1) = x·f(k) − Σ H[t, k]·H[t + 1, t]⋯H[k, k − 1]·f(t). Each is a row of
     * {@code f}, after one zero.
     */
    private void expand(int g, double[] f, Lanes polynomials) {
        int next = (n + 2) * WIDTH;
        double[] chains = new double[down];
        double[] weights = new double[down];
        Arrays.fill(f, WIDTH, 2 * WIDTH, 1);
        Arrays.fill(chains, 1);
        for (int k = 0; k < n; k++) {
            int top = run.index(g * WIDTH, 0, k);
            run.scale(g, chains, 0, WIDTH, k, chains, 0, a, top + k * down - WIDTH);
            for (int t = 0; t <= k; t++) run.scale(g, weights, t * WIDTH, 0, 1, chains, t * WIDTH, a, top + t * down);
            int to = (k + 1) * next + WIDTH;
            System.arraycopy(f, k * next, f, to, (k + 2) * WIDTH);
            for (int j = 0; j <= k; j += 4) {
                run.dots(
                        g,
                        1,
                        -1,
                        f,
                        to + j * WIDTH,
                        WIDTH,
                        Math.min(4, k + 1 - j),
                        f,
                        j * next + (j + 1) * WIDTH,
                        WIDTH,
                        next,
                        weights,
                        j * WIDTH,
                        WIDTH,
                        k + 1 - j);
            }
        }
        System.arraycopy(
                f, n * next + WIDTH, polynomials.data(), polynomials.index(run.first + g * WIDTH, 0, 0), down + WIDTH);
    }
}
