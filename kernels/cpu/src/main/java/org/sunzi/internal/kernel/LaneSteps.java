package org.sunzi.internal.kernel;

/**
 * The loops that all lane algorithms are made of. Every operand is the {@link Lanes#WIDTH} lanes that start at its
 * index. In {@code moduli}, each group has its moduli and then their reciprocals.
 */
interface LaneSteps {
    int TILE = 4;

    /**
     * For i below {@code count}, y[i] ← keep·y[i] + sign·Σ a[i, t]·x[t] over t below {@code terms}, reduced once. A step
     * leads from i to i + 1, and a stride from t to t + 1. A result may replace a factor that only it reads.
     */
    void dots(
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
            int terms);

    /**
     * Takes from a square of {@link #TILE} rows and columns the product of the {@code terms} entries that start at
     * {@code left} in its rows and at {@code top} in its columns, and reduces nothing.
     *
     * @param down the distance from a row to the next
     */
    void subtractTile(double[] a, int at, int left, int top, int down, int terms);

    /** Inverts the first groups of x, which are not zero, modulo primes below 2^bits. */
    void invert(double[] moduli, double[] x, int groups, int bits);
}
