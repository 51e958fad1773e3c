package org.sunzi.bench;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;
import org.openjdk.jmh.annotations.Benchmark;

/** One thread's peak: independent fused multiply-adds on registers, and nothing else. */
public class PeakBenchmark extends Defaults {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
    private static final int CHAINS = 12;
    private static final int STEPS = 4096;

    private final double[] start = residues(CHAINS, SPECIES.length()).data();
    private final double[] end = new double[SPECIES.length()];

    @Benchmark
    public double[] fma(Flops flops) {
        int n = SPECIES.length();
        DoubleVector x = DoubleVector.broadcast(SPECIES, 0.5);
        DoubleVector c0 = DoubleVector.fromArray(SPECIES, start, 0);
        DoubleVector c1 = DoubleVector.fromArray(SPECIES, start, n);
        DoubleVector c2 = DoubleVector.fromArray(SPECIES, start, 2 * n);
        DoubleVector c3 = DoubleVector.fromArray(SPECIES, start, 3 * n);
        DoubleVector c4 = DoubleVector.fromArray(SPECIES, start, 4 * n);
        DoubleVector c5 = DoubleVector.fromArray(SPECIES, start, 5 * n);
        DoubleVector c6 = DoubleVector.fromArray(SPECIES, start, 6 * n);
        DoubleVector c7 = DoubleVector.fromArray(SPECIES, start, 7 * n);
        DoubleVector c8 = DoubleVector.fromArray(SPECIES, start, 8 * n);
        DoubleVector c9 = DoubleVector.fromArray(SPECIES, start, 9 * n);
        DoubleVector c10 = DoubleVector.fromArray(SPECIES, start, 10 * n);
        DoubleVector c11 = DoubleVector.fromArray(SPECIES, start, 11 * n);
        for (int k = 0; k < STEPS; k++) {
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
            c10 = x.fma(x, c10);
            c11 = x.fma(x, c11);
        }
        c0.add(c1)
                .add(c2)
                .add(c3)
                .add(c4)
                .add(c5)
                .add(c6)
                .add(c7)
                .add(c8)
                .add(c9)
                .add(c10)
                .add(c11)
                .intoArray(end, 0);
        flops.count((double) CHAINS * STEPS * n);
        return end;
    }
}
