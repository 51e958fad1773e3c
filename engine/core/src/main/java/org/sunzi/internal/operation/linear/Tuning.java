package org.sunzi.internal.operation.linear;

import org.sunzi.internal.kernel.LaneKernels;
import org.sunzi.internal.kernel.Lanes;
import org.sunzi.internal.kernel.Machine;
import org.sunzi.internal.lift.OrderMatrix;

/** Where one method takes over from another, as {@code OperationBenchmark} measures it. */
final class Tuning {
    /** Up to this order fraction-free elimination wins at every length of entry. */
    private static final int FRACTION_FREE_ALWAYS = 4;

    /** Up to this order it wins on entries of a word, where primes cost more to set up than to use. */
    static final int FRACTION_FREE_SHORT = 8;

    /** The cost of an entry in a matrix-vector product, in multiply-adds of a matrix product. */
    private static final double VECTOR_PRODUCT = 4;

    /** The fixed cost of one step of Dixon lifting, and its share of the reconstruction, in the same unit. */
    private static final double DIXON_STEP = 200_000;

    /** A determinant below 2^this takes too few primes for a divisor to save any. */
    private static final double DIVISOR_BITS = 200;

    /** A look at the probes costs this many multiply-adds, and this many more for each squared bit of the modulus. */
    private static final double LOOK = 300_000;

    private static final double LOOK_SQUARE = 0.4;

    private Tuning() {}

    static boolean fractionFreePays(OrderMatrix a, int rightSides) {
        int most = a.coordinates().bits() < Long.SIZE ? FRACTION_FREE_SHORT : FRACTION_FREE_ALWAYS;
        return a.degree() == 1 && a.rows() <= most && rightSides <= 4 * most;
    }

    static boolean lanesPay(OrderMatrix a, Machine machine) {
        return a.degree() == 1
                && a.rows() <= machine.backend().loops(LaneKernels.FAMILY, 0).largestOrder();
    }

    /** A device solves [A | B] at many primes in one launch, where the products of one prime are too small for it. */
    static boolean solvesInLanes(OrderMatrix a, Machine machine) {
        return machine.backend().loops(LaneKernels.FAMILY, 0).onDevice() && lanesPay(a, machine);
    }

    /** The primes that fill a back end with eliminations of this shape. */
    static int lanes(OrderMatrix a, Machine machine) {
        LaneKernels kernels = machine.backend().loops(LaneKernels.FAMILY, 0);
        return kernels.onDevice() ? kernels.batch(a.rows(), a.columns()) : Lanes.WIDTH;
    }

    /** The divisor must also repay an inverse and the primes of the cofactor, a tenth of the bound or more. */
    static boolean divisorPays(OrderMatrix a, double bound, Machine machine) {
        return bound > DIVISOR_BITS && dixonPays(a, a.rows(), 2, 0) && !solvesInLanes(a, machine);
    }

    /** Whether a reconstruction at this length is cheap beside all the primes of a solve. For tiny matrices it is not. */
    static boolean lookPays(OrderMatrix b, double bits, double lastBits) {
        double n = b.coordinates().rows();
        double prime = n * n * b.degree() * b.degree() * (n / 3 + b.columns() + 40)
                + 100.0 * b.coordinates().size();
        return 4 * (LOOK + bits * bits * LOOK_SQUARE) < lastBits / 23 * prime;
    }

    /** For each 23 bits of the answer: two steps on the inverse and on each plane of A, against one elimination. */
    static boolean dixonPays(OrderMatrix a, int n, int rightSides, int rightBits) {
        double planes = Math.ceilDiv(a.coordinates().bits(), 23);
        double square = (double) n * n;
        double dixon = 2 * rightSides * (square * (planes + 1) * VECTOR_PRODUCT + DIXON_STEP);
        // Dixon's expansion is quadratic in the answer's length, which a long right side alone can make large.
        boolean longRight = rightBits > 8L * n * (a.coordinates().bits() + 4);
        return a.degree() == 1 && !longRight && dixon < square * (n / 3.0 + rightSides + 40);
    }
}
