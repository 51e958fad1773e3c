package org.sunzi.internal.kernel;

import static org.sunzi.internal.kernel.Lanes.WIDTH;

import java.util.Arrays;

/**
 * Crout's elimination, A = LU with ones on the diagonal of U. Each entry is one dot product, so it is reduced once. All
 * lanes pivot at (k, k): a lane with a zero there moves its own rows, or columns, until it has none.
 */
final class LaneElimination {
    private final LaneRun run;
    private final double[] a;
    private final int rows;
    private final int columns;
    private final int sides;
    private final int down;
    private final double[] determinants;

    /** For each problem, the columns not yet found to depend on others. They stand first, and end as the rank. */
    private final int[] live;

    private final double[] pivots;

    LaneElimination(LaneRun run, int sides, double[] determinants, int[] ranks) {
        this.run = run;
        this.sides = sides;
        this.determinants = determinants;
        a = run.block.data();
        rows = run.block.rows();
        columns = run.block.columns() - sides;
        down = run.block.columns() * WIDTH;
        live = ranks;
        pivots = new double[run.groups * WIDTH];
    }

    void eliminate() {
        int end = run.first + run.count;
        int steps = Math.min(rows, columns);
        Arrays.fill(determinants, run.first, end, rows == columns ? 1 : 0);
        Arrays.fill(live, run.first, end, columns);
        for (int k = 0; k < steps; k++) {
            for (int g = 0; g < run.groups; g++) {
                finishColumn(g, k);
                choosePivots(g, k);
            }
            if (k + 1 == columns + sides) break;
            run.invert(pivots);
            for (int g = 0; g < run.groups; g++) finishRow(g, k);
        }
        for (int q = run.first; q < end; q++) live[q] = Math.min(live[q], steps);
        if (sides > 0 && rows == columns) {
            for (int g = 0; g < run.groups; g++) substituteBack(g);
        }
    }

    private void finishColumn(int g, int k) {
        if (k == 0) return;
        int at = run.index(g * WIDTH, k, k);
        run.dots(g, 1, -1, a, at, down, rows - k, a, at - k * WIDTH, down, WIDTH, a, at - k * down, down, k);
    }

    private void finishRow(int g, int k) {
        int at = run.index(g * WIDTH, k, k + 1);
        int rest = columns + sides - k - 1;
        if (k > 0)
            run.dots(g, 1, -1, a, at, WIDTH, rest, a, at - k * down, WIDTH, down, a, at - (k + 1) * WIDTH, WIDTH, k);
        run.scale(g, a, at, WIDTH, rest, a, at, pivots, g * WIDTH);
    }

    private void substituteBack(int g) {
        for (int i = rows - 2; i >= 0; i--) {
            int at = run.index(g * WIDTH, i, columns);
            int terms = rows - 1 - i;
            run.dots(g, 1, -1, a, at, WIDTH, sides, a, at + down, WIDTH, down, a, at - terms * WIDTH, WIDTH, terms);
        }
    }

    /** A lane that is spare, or has no pivot left, goes on with a 1; nothing that it computes is read. */
    private void choosePivots(int g, int k) {
        int at = run.index(g * WIDTH, k, k);
        for (int q = g * WIDTH; q < (g + 1) * WIDTH; q++, at++) {
            int problem = run.first + q;
            boolean found = q < run.count && k < live[problem] && (a[at] != 0 || search(q, k));
            pivots[q] = found ? a[at] : 1;
            if (found) determinants[problem] = run.reduce(q, determinants[problem] * a[at]);
        }
    }

    private boolean search(int q, int k) {
        int problem = run.first + q;
        int row = run.nonzeroRow(q, k, k);
        while (row == rows) {
            determinants[problem] = 0;
            if (--live[problem] == k) return false;
            replaceColumn(q, k, live[problem]);
            row = run.nonzeroRow(q, k, k);
        }
        if (row != k) {
            run.swap(run.index(q, k, 0), run.index(q, row, 0), WIDTH, columns + sides);
            determinants[problem] = -determinants[problem];
        }
        return true;
    }

    /** Puts a later column in place of the dependent column k, and finishes it in this lane alone. */
    private void replaceColumn(int q, int k, int later) {
        int top = run.index(q, 0, k);
        run.swap(top, run.index(q, 0, later), down, rows);
        for (int i = k; i < rows; i++) {
            int left = run.index(q, i, 0);
            double sum = a[top + i * down];
            for (int t = 0; t < k; t++) {
                sum -= a[left + t * WIDTH] * a[top + t * down];
                if (t % 4 == 3) sum = run.reduce(q, sum); // four products fit under every modulus
            }
            a[top + i * down] = run.reduce(q, sum);
        }
    }
}
