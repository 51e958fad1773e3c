package org.sunzi.bench;

import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.sunzi.internal.kernel.Modulus;
import org.sunzi.internal.kernel.Panel;

/** What every benchmark inherits: the launcher's JVM, and runs of a few seconds. */
@State(Scope.Benchmark)
@Fork(
        value = 1,
        jvmArgsPrepend = {
            "--add-modules=jdk.incubator.vector",
            "--enable-native-access=ALL-UNNAMED",
            "--sun-misc-unsafe-memory-access=allow",
            "-XX:+UseParallelGC",
            "-XX:FreqInlineSize=80",
            "-XX:InlineSmallCode=700",
            "-XX:+UseTransparentHugePages"
        })
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@OutputTimeUnit(TimeUnit.SECONDS)
public abstract class Defaults {
    static final Modulus PRIME = Modulus.of(8388593);

    /** Adds a line in Gflop/s to a benchmark's report; a multiply-add is two. */
    @State(Scope.Thread)
    @AuxCounters(AuxCounters.Type.OPERATIONS)
    public static class Flops {
        public double gflop;

        @Setup(Level.Iteration)
        public void reset() {
            gflop = 0;
        }

        void count(double multiplyAdds) {
            gflop += 2e-9 * multiplyAdds;
        }
    }

    static Panel residues(int rows, int columns) {
        long half = (long) PRIME.half();
        return Panel.of(
                new SplittableRandom(1)
                        .longs((long) rows * columns, -half, half + 1)
                        .asDoubleStream()
                        .toArray(),
                rows,
                columns);
    }
}
