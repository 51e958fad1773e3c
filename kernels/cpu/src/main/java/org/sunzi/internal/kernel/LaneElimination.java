package org.sunzi.internal.kernel;

import static org.sunzi.internal.kernel.LaneSteps.TILE;
import static org.sunzi.internal.kernel.Lanes.WIDTH;

import java.util.Arrays;

/**
 * Crout's elimination, A = LU with ones on the diagonal of U. Each entry is one dot product, so it is reduced once. All
 * lanes pivot at (k, k): a lane with a zero there moves its own rows, or columns, until it has none.
 *
 * <p>A large matrix goes in panels of a few steps. The terms from before a panel are taken out by tiles, which load far
 * less: from its columns before its pivots are chosen, and from the rest of its rows afterwards.
 */
final class LaneElimination {
    /** From this many steps tiles pay, as a group outgrows the first-level cache. */
    private static final int TILED_MIN = 20;

    private final LaneRun run;
    private final double[] a;
    private final int rows;
    private final int columns;
    private final int sides;
    private final int down;
    private final double[] determinants;

    /** For each problem, the columns not yet found to depend on others. They stand first, and end as the rank. */
    private final int[] live;

    /** The inverses of the pivots of the last few steps. */
    private final double[][] inverses;

    /** The present panel's first row and column. */
    private int start;

    /** The first column past the present panel. */
    private int edge;

    LaneElimination(LaneRun run, int sides, double[] determinants, int[] ranks) {
        this.run = run;
        this.sides = sides;
        this.determinants = determinants;
        a = run.block.data();
        rows = run.block.rows();
        columns = run.block.columns() - sides;
        down = run.block.columns() * WIDTH;
        live = ranks;
        inverses = new double[TILE][run.groups * WIDTH];
    }

    void eliminate() {
        int last = run.first + run.count;
        int steps = Math.min(rows, columns);
        int width = columns + sides;
        Arrays.fill(determinants, run.first, last, rows == columns ? 1 : 0);
        Arrays.fill(live, run.first, last, columns);
        int size = steps >= TILED_MIN && run.allows(steps) ? TILE : width;
        for (start = 0; start < steps; start += size) {
            edge = Math.min(width, start + size);
            int end = Math.min(steps, edge);
            for (int g = 0; g < run.groups; g++) subtractEarlier(g, rows, start, edge);
            for (int k = start; k < end; k++) step(k);
            for (int g = 0; g < run.groups && edge < width; g++) {
                subtractEarlier(g, end, edge, width);
                for (int k = start; k < end; k++) finishRow(g, k, edge, width);
            }
        }
        for (int q = run.first; q < last; q++) live[q] = Math.min(live[q], steps);
        if (sides > 0 && rows == columns) {
            for (int g = 0; g < run.groups; g++) substituteBack(g);
        }
    }

    private void step(int k) {
        for (int g = 0; g < run.groups; g++) {
            if (k > 0) subtractDown(g, k, rows, k, start, k);
            choosePivots(g, k);
        }
        if (k + 1 == columns + sides) return;
        run.invert(inverses[k % TILE]);
        for (int g = 0; g < run.groups && k + 1 < edge; g++) finishRow(g, k, k + 1, edge);
    }

    /** Takes the terms before the panel from a rectangle that starts in its first row. Tiles leave them unreduced. */
    private void subtractEarlier(int g, int endRow, int column, int endColumn) {
        if (start == 0) return;
        int wholeRows = endRow - (endRow - start) % TILE;
        int wholeColumns = endColumn - (endColumn - column) % TILE;
        for (int i = start; i < wholeRows; i += TILE) {
            for (int j = column; j < wholeColumns; j += TILE) run.subtractTile(g, i, j, start);
        }
        for (int i = wholeRows; i < endRow; i++) subtractAcross(g, i, column, endColumn, 0, start);
        for (int j = wholeColumns; j < endColumn; j++) subtractDown(g, start, wholeRows, j, 0, start);
    }

    /** A[i, j] ← A[i, j] − Σ L[i, t]·U[t, j], for i and t in these ranges. */
    private void subtractDown(int g, int row, int endRow, int j, int term, int endTerm) {
        int at = run.index(g * WIDTH, row, j);
        run.dots(
                g,
                1,
                -1,
                a,
                at,
                down,
                endRow - row,
                a,
                at - (j - term) * WIDTH,
                down,
                WIDTH,
                a,
                at - (row - term) * down,
                down,
                endTerm - term);
    }

    /** The same for j and t in these ranges. */
    private void subtractAcross(int g, int i, int column, int endColumn, int term, int endTerm) {
        int at = run.index(g * WIDTH, i, column);
        run.dots(
                g,
                1,
                -1,
                a,
                at,
                WIDTH,
                endColumn - column,
                a,
                at - (i - term) * down,
                WIDTH,
                down,
                a,
                at - (column - term) * WIDTH,
                WIDTH,
                endTerm - term);
    }

    private void finishRow(int g, int k, int column, int endColumn) {
        if (k > 0) subtractAcross(g, k, column, endColumn, start, k);
        int at = run.index(g * WIDTH, k, column);
        run.scale(g, a, at, WIDTH, endColumn - column, a, at, inverses[k % TILE], g * WIDTH);
    }

    private void substituteBack(int g) {
        for (int i = rows - 2; i >= 0; i--) subtractAcross(g, i, columns, columns + sides, i + 1, rows);
    }

    /** A lane that is spare, or has no pivot left, goes on with a 1; nothing that it computes is read. */
    private void choosePivots(int g, int k) {
        double[] pivots = inverses[k % TILE];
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

    /** Puts a later column in place of the dependent column k, and brings it up to date in this lane alone. */
    private void replaceColumn(int q, int k, int later) {
        int top = run.index(q, 0, k);
        run.swap(top, run.index(q, 0, later), down, rows);
        boolean inPanel = later < edge;
        for (int i = inPanel ? k : start; i < rows; i++) {
            int left = run.index(q, i, 0);
            double sum = a[top + i * down];
            for (int t = inPanel ? start : 0; t < Math.min(i, k); t++) {
                sum -= a[left + t * WIDTH] * a[top + t * down];
                if (t % 4 == 3) sum = run.reduce(q, sum); // four products fit under every modulus
            }
            sum = run.reduce(q, sum);
            a[top + i * down] = i < k ? run.reduce(q, sum * inverses[i % TILE][q]) : sum;
        }
    }
}
