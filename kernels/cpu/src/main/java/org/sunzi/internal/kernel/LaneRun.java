package org.sunzi.internal.kernel;

import static org.sunzi.internal.kernel.Lanes.WIDTH;

/** The groups of a block that advance together, and their arithmetic. Problems and groups count from the run's first. */
final class LaneRun {
    final Lanes block;
    final int first;
    final int count;
    final int groups;

    private final LaneSteps steps;
    private final double[] moduli;
    private final double[] prefixes;
    private final int depth;
    private final int bits;
    private final boolean groupsAlike;

    LaneRun(LaneSteps steps, Lanes block, int first, int count) {
        this.steps = steps;
        this.block = block;
        this.first = first;
        this.count = count;
        groups = Math.ceilDiv(count, WIDTH);
        moduli = new double[2 * groups * WIDTH];
        prefixes = new double[groups * WIDTH];
        long largest = 2;
        boolean alike = true;
        for (int q = 0; q < groups * WIDTH; q++) {
            double p = block.moduli()[first + (q < count ? q : q % WIDTH % count)];
            moduli[moduliAt(q)] = p;
            moduli[moduliAt(q) + WIDTH] = p == 0 ? 0 : 1 / p;
            largest = Math.max(largest, (long) p);
            alike &= p == moduli[q % WIDTH];
        }
        depth = Modulus.of(largest).depth();
        bits = Long.SIZE - Long.numberOfLeadingZeros(largest);
        groupsAlike = alike;
    }

    static int moduliAt(int problem) {
        return problem + (problem & -WIDTH);
    }

    int index(int problem, int row, int column) {
        return block.index(first + problem, row, column);
    }

    double reduce(int problem, double x) {
        return ScalarLaneSteps.reduce(moduli, moduliAt(problem), x);
    }

    /** {@link LaneSteps#dots} in one group, for any number of terms. */
    void dots(
            int group,
            double keep,
            double sign,
            double[] y,
            int yAt,
            int yStep,
            int results,
            double[] a,
            int aAt,
            int aStep,
            int aStride,
            double[] x,
            int xAt,
            int xStride,
            int terms) {
        int t = 0;
        do {
            int part = Math.min(depth, terms - t);
            steps.dots(
                    moduli,
                    2 * WIDTH * group,
                    t == 0 ? keep : 1,
                    sign,
                    y,
                    yAt,
                    yStep,
                    results,
                    a,
                    aAt + t * aStride,
                    aStep,
                    aStride,
                    x,
                    xAt + t * xStride,
                    xStride,
                    part);
            t += part;
        } while (t < terms);
    }

    /** Whether sums of this many products may be left unreduced. */
    boolean allows(int terms) {
        return terms <= depth;
    }

    /** {@link LaneSteps#subtractTile} at a place of the block, with the entries that start its rows and columns. */
    void subtractTile(int group, int row, int column, int terms) {
        int down = block.columns() * WIDTH;
        int at = index(group * WIDTH, row, column);
        steps.subtractTile(block.data(), at, at - column * WIDTH, at - row * down, down, terms);
    }

    /** y[i] ← a[i]·x in one group. */
    void scale(int group, double[] y, int yAt, int step, int results, double[] a, int aAt, double[] x, int xAt) {
        steps.dots(moduli, 2 * WIDTH * group, 0, 1, y, yAt, step, results, a, aAt, step, 0, x, xAt, WIDTH, 1);
    }

    /** Inverts a residue in each lane, none of them zero. Groups with the same primes share one inversion (Montgomery). */
    void invert(double[] x) {
        if (!groupsAlike || groups == 1) {
            steps.invert(moduli, x, groups, bits);
            return;
        }
        // Group g of the prefixes is the product of the groups of x before g. Group 0 ends as the running inverse.
        System.arraycopy(x, 0, prefixes, WIDTH, WIDTH);
        for (int g = 1; g < groups; g++) {
            scale(0, prefixes, (g + 1) % groups * WIDTH, 0, 1, prefixes, g * WIDTH, x, g * WIDTH);
        }
        steps.invert(moduli, prefixes, 1, bits);
        for (int at = (groups - 1) * WIDTH; at > 0; at -= WIDTH) {
            scale(0, prefixes, at, 0, 1, prefixes, at, prefixes, 0);
            scale(0, prefixes, 0, 0, 1, prefixes, 0, x, at);
        }
        System.arraycopy(prefixes, 0, x, 0, groups * WIDTH);
    }

    /** The first row from this one down that is not zero in a column of one problem, or the number of rows. */
    int nonzeroRow(int problem, int row, int column) {
        int i = row;
        int down = block.columns() * WIDTH;
        for (int at = index(problem, row, column); i < block.rows() && block.data()[at] == 0; at += down) i++;
        return i;
    }

    /** Exchanges two rows or columns of one problem. */
    void swap(int at, int otherAt, int step, int length) {
        double[] a = block.data();
        for (int j = 0; j < length * step; j += step) {
            double held = a[at + j];
            a[at + j] = a[otherAt + j];
            a[otherAt + j] = held;
        }
    }
}
