package org.sunzi.bench;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.CompilerControl;

/** One thread's peak: independent fused multiply-adds on registers, and nothing else. */
public class PeakBenchmark extends Defaults {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;

    /** Enough to hide the latency, and few enough for 16 registers. */
    private static final int CHAINS = 10;

    private static final int STEPS = 4096;

    private final double[] sums = residues(CHAINS, SPECIES.length()).data();

    @Benchmark
    public double[] fma(Flops flops) {
        run(sums, 0.5, STEPS);
        flops.count((double) CHAINS * STEPS * SPECIES.length());
        return sums;
    }

    @CompilerControl(CompilerControl.Mode.DONT_INLINE)
    private static void run(double[] sums, double factor, int steps) {
        int n = SPECIES.length();
        DoubleVector x = DoubleVector.broadcast(SPECIES, factor);
        DoubleVector c0 = DoubleVector.fromArray(SPECIES, sums, 0);
        DoubleVector c1 = DoubleVector.fromArray(SPECIES, sums, n);
        DoubleVector c2 = DoubleVector.fromArray(SPECIES, sums, 2 * n);
        DoubleVector c3 = DoubleVector.fromArray(SPECIES, sums, 3 * n);
        DoubleVector c4 = DoubleVector.fromArray(SPECIES, sums, 4 * n);
        DoubleVector c5 = DoubleVector.fromArray(SPECIES, sums, 5 * n);
        DoubleVector c6 = DoubleVector.fromArray(SPECIES, sums, 6 * n);
        DoubleVector c7 = DoubleVector.fromArray(SPECIES, sums, 7 * n);
        DoubleVector c8 = DoubleVector.fromArray(SPECIES, sums, 8 * n);
        DoubleVector c9 = DoubleVector.fromArray(SPECIES, sums, 9 * n);
        for (int k = 0; k < steps; k++) {
            c0 = x.fma(x, c0);
            c1 = x.fma(x, c1);
            c2 = x.fma(x, c2);
            c3 = x.fma(x, c3);
            c4 = x.fma(x, c4);
            c5 = x.fma(x, c5);
            c6 = x.fma(x, c6);
            c7 = x.fma(x, c7);
            c8 = x.fma(x, c8);
            c9 = x.fma(x, c9);
        }
        c0.intoArray(sums, 0);
        c1.intoArray(sums, n);
        c2.intoArray(sums, 2 * n);
        c3.intoArray(sums, 3 * n);
        c4.intoArray(sums, 4 * n);
        c5.intoArray(sums, 5 * n);
        c6.intoArray(sums, 6 * n);
        c7.intoArray(sums, 7 * n);
        c8.intoArray(sums, 8 * n);
        c9.intoArray(sums, 9 * n);
    }
}
