package org.sunzi.bench;

import java.math.BigInteger;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.sunzi.Backend;
import org.sunzi.Engine;
import org.sunzi.Matrix;
import org.sunzi.Quotient;
import org.sunzi.ring.Rings;

/** Whole operations over Z on all threads. Sweep {@code n} and {@code bits} to find where one method yields to another. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@SuppressWarnings("NullAway.Init") // JMH fills the fields
public class OperationBenchmark extends Defaults {
    @Param("VECTOR")
    public Backend backend;

    @Param({"20", "200"})
    public int n;

    @Param({"4", "64"})
    public int bits;

    private Matrix<BigInteger> a;
    private Matrix<BigInteger> b;

    @Setup
    public void prepare() {
        Random random = new Random(1);
        BigInteger middle = BigInteger.ONE.shiftLeft(bits - 1);
        a = Matrix.of(Rings.Z, n, n, (_, _) -> new BigInteger(bits, random).subtract(middle))
                .on(Engine.standard().withBackend(backend));
        b = Matrix.of(Rings.Z, n, 1, (_, _) -> new BigInteger(bits, random).subtract(middle));
    }

    @Benchmark
    public Matrix<BigInteger> multiply() {
        return a.multiply(a);
    }

    @Benchmark
    public BigInteger determinant() {
        return a.determinant();
    }

    @Benchmark
    public Quotient<BigInteger> solve() {
        return a.solve(b);
    }

    @Benchmark
    public Quotient<BigInteger> inverse() {
        return a.inverse();
    }
}
