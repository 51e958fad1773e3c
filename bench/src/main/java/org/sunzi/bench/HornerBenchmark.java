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
import org.sunzi.ring.Polynomial;

/** The Horner inverse beside elimination over Z, on all threads. Sweep {@code degree} to find where they cross. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@SuppressWarnings("NullAway.Init") // JMH fills the fields
public class HornerBenchmark extends Defaults {
    @Param("VECTOR")
    public Backend backend;

    @Param("256")
    public int n;

    /** That of the minimal polynomial, a divisor of n; or 0 for a random matrix, where it is n. */
    @Param({"0", "2", "32"})
    public int degree;

    private Matrix<BigInteger> a;
    private Polynomial<BigInteger> minimal;

    @Setup
    public void prepare() {
        Random random = new Random(1);
        long[][] rows = degree == 0 ? dense(n, random) : hiddenCopies(dense(degree, random), random);
        a = Matrix.of(rows).on(Engine.standard().withBackend(backend));
        minimal = a.minimalPolynomial();
    }

    private static long[][] dense(int order, Random random) {
        long[][] rows = new long[order][];
        for (int i = 0; i < order; i++) rows[i] = random.longs(order, -10, 11).toArray();
        return rows;
    }

    /** Copies of a block down the diagonal, under enough elementary similarities to leave the matrix dense. */
    private long[][] hiddenCopies(long[][] block, Random random) {
        long[][] rows = new long[n][n];
        for (int i = 0; i < n; i++) System.arraycopy(block[i % degree], 0, rows[i], i - i % degree, degree);
        for (int step = 0; step < 4 * n; step++) {
            int i = random.nextInt(n);
            int j = (i + 1 + random.nextInt(n - 1)) % n;
            int sign = random.nextBoolean() ? 1 : -1;
            for (int k = 0; k < n; k++) rows[i][k] += sign * rows[j][k];
            for (long[] row : rows) row[j] -= sign * row[i];
        }
        return rows;
    }

    @Benchmark
    public Quotient<BigInteger> elimination() {
        return a.inverse();
    }

    @Benchmark
    public Quotient<BigInteger> horner() {
        return a.hornerInverse();
    }

    @Benchmark
    public Quotient<BigInteger> hornerWithPolynomial() {
        return a.hornerInverse(minimal);
    }
}
