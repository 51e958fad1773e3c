package org.sunzi.internal.operation.linear;

import java.math.BigInteger;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.sunzi.internal.kernel.LaneKernels;
import org.sunzi.internal.kernel.Lanes;
import org.sunzi.internal.kernel.Workers;
import org.sunzi.internal.lift.Bounds;
import org.sunzi.internal.lift.Context;
import org.sunzi.internal.lift.Crt;
import org.sunzi.internal.lift.Image;
import org.sunzi.internal.lift.LaneTask;
import org.sunzi.internal.lift.OrderMatrix;
import org.sunzi.internal.lift.ResidueTask;
import org.sunzi.internal.number.IntegerMatrix;
import org.sunzi.internal.residue.Block;
import org.sunzi.internal.residue.Elimination;
import org.sunzi.internal.residue.PlaneRing;

/** Determinants over an order, proved by Hadamard's bound. */
public final class Determinants {
    private static final String STAGE = "determinant";

    /** A random right side's entries are below this. Its solution misses a prime q of the divisor once in about q. */
    private static final int RIGHT_SIDE = 1 << 10;

    private Determinants() {}

    /** The determinant's coordinates. */
    public static BigInteger[] of(OrderMatrix a, Context context) {
        if (Tuning.fractionFreePays(a, 0)) return new BigInteger[] {Bareiss.determinant(a.coordinates())};
        double bound = Bounds.lengths(a).hadamard() + a.order().coordinateBits();
        if (Tuning.divisorPays(a, bound, context.machine())) return new BigInteger[] {withDivisor(a, bound, context)};
        if (Tuning.lanesPay(a, context.machine())) {
            return new BigInteger[] {
                Crt.lift(new InLanes(a, context), bound, 1, 1, context, STAGE).get(0)
            };
        }
        DeterminantTask task = new DeterminantTask(a, BigInteger.ONE, context.workers());
        return a.with(Crt.lift(task, bound, 1, a.degree(), context, STAGE)).get(0, 0);
    }

    /**
     * After Abbott, Bronstein and Mulders, "Fast deterministic computation of determinants of dense matrices": the
     * denominator of one solution divides the determinant, and is most of it. Primes need find only the cofactor.
     */
    private static BigInteger withDivisor(OrderMatrix a, double bound, Context context) {
        SplittableRandom random = new SplittableRandom(1);
        OrderMatrix b = a.with(
                IntegerMatrix.of(a.rows(), 1, (_, _) -> BigInteger.valueOf(random.nextInt(-RIGHT_SIDE, RIGHT_SIDE))));
        BigInteger divisor = Pivots.untilProved(a, true, context, pivots -> {
            if (pivots.rank() == a.rows())
                return Systems.solveSquare(pivots, b, context).denominator();
            return Systems.provesSingular(pivots, context) ? BigInteger.ZERO : null;
        });
        if (divisor.signum() == 0) return divisor;
        DeterminantTask task = new DeterminantTask(a, divisor, context.workers());
        return Crt.lift(task, bound - (divisor.bitLength() - 1), 1, 1, context, STAGE)
                .get(0)
                .multiply(divisor);
    }

    private static final class InLanes extends LaneTask {
        private final int lanes;

        InLanes(OrderMatrix a, Context context) {
            super(a.coordinates(), context.workers());
            lanes = Tuning.lanes(a, context.machine());
        }

        @Override
        public int lanes() {
            return lanes;
        }

        @Override
        protected Lanes solve(LaneKernels kernels, Lanes block) {
            double[] determinants = new double[block.groups() * Lanes.WIDTH];
            kernels.eliminate(block, 0, determinants, new int[determinants.length]);
            return new Lanes(determinants, block.moduli(), block.count(), 1, 1);
        }
    }

    /** The determinant over a known divisor, at the primes that do not divide that. */
    private static final class DeterminantTask extends ResidueTask {
        private final BigInteger divisor;

        DeterminantTask(OrderMatrix a, BigInteger divisor, Workers workers) {
            super(workers, a);
            this.divisor = divisor;
        }

        @Override
        protected <E> @Nullable Image at(int prime, PlaneRing<E> ring, Block[] blocks) {
            E inverse = divisor.equals(BigInteger.ONE)
                    ? ring.scalars().one()
                    : ring.inverse(ring.scalars().of(divisor));
            if (inverse == null) return null;
            E cofactor = ring.scalars().multiply(Elimination.of(ring, blocks[0]).determinant(), inverse);
            return new Image(prime, Image.PLAIN, ring.residues(ring.row(List.of(cofactor))));
        }
    }
}
