package org.sunzi.internal.kernel;

/**
 * The two loops that all lane algorithms are made of. Every operand is the {@link Lanes#WIDTH} lanes that start at its
 * index. In {@code moduli}, each group has its moduli and then their reciprocals.
 */
interface LaneSteps {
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

    /** Inverts the first groups of x, which are not zero, modulo primes below 2^bits. */
    void invert(double[] moduli, double[] x, int groups, int bits);
}
