package org.sunzi;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sunzi.error.NoAnswerException;
import org.sunzi.internal.lift.Primes;
import org.sunzi.ring.Rational;
import org.sunzi.ring.Rings;

/** Planted answers, at the sizes where Dixon lifting, divisors, digit tables and product trees take over. */
class LargeIntegerMatrixTest {
    private final Random random = new Random(7);

    static List<Engine> engines() {
        return Engines.ALL;
    }

    /** A multiple of the first primes that any of the engines tries. */
    private static BigInteger unlucky() {
        BigInteger product = BigInteger.ONE;
        for (int k = 0; k < 12; k++)
            product = product.multiply(BigInteger.valueOf((long) Primes.TINY.get(k) * Primes.STANDARD.get(k)));
        return product;
    }

    @ParameterizedTest
    @MethodSource("engines")
    void aDeterminantThatThePrimesDivideIsNotZero(Engine engine) {
        List<BigInteger> diagonal = new ArrayList<>(Stream.generate(() -> BigInteger.valueOf(2 + random.nextInt(900)))
                .limit(170)
                .toList());
        for (int k = 0; k < 8; k++)
            diagonal.set(20 * k, BigInteger.valueOf((long) Primes.STANDARD.get(k) * Primes.TINY.get(k)));
        Matrix<BigInteger> a = Naive.withDeterminant(random, diagonal).on(engine);
        assertEquals(diagonal.stream().reduce(BigInteger.ONE, BigInteger::multiply), a.determinant());
        assertEquals(170, a.rank());
        solves(a, Naive.integers(random, 170, 1, 90));
    }

    @ParameterizedTest
    @MethodSource("engines")
    void dixonLiftsShortAndLongEntries(Engine engine) {
        solves(Naive.integers(random, 161, 161, 4).on(engine), Naive.integers(random, 161, 2, 4));
        if (engine.equals(Engines.TINY_PRIMES)) return; // a plane for each bit
        solves(Naive.integers(random, 150, 150, 24).on(engine), Naive.integers(random, 150, 1, 300));
        solves(Naive.integers(random, 150, 150, 66).on(engine), Naive.integers(random, 150, 1, 2));
    }

    @ParameterizedTest
    @MethodSource("engines")
    void aShortSolutionIsFoundEarly(Engine engine) {
        Matrix<BigInteger> a = Naive.integers(random, 160, 160, 10).on(engine);
        for (int sides : new int[] {1, 30}) {
            Matrix<BigInteger> x = Naive.integers(random, 160, sides, 20);
            assertEquals(new Quotient<>(x, BigInteger.ONE), a.solve(Naive.product(a, x)));
        }
    }

    @ParameterizedTest
    @MethodSource("engines")
    void aSingularMatrixIsProvedSo(Engine engine) {
        Matrix<BigInteger> a = Naive.ofRank(random, 160, 160, 159, 3).on(engine);
        assertEquals(BigInteger.ZERO, a.determinant());
        assertThrows(NoAnswerException.class, a::inverse);
    }

    @ParameterizedTest
    @MethodSource("engines")
    void aPrimeHidesNoPivot(Engine engine) {
        BigInteger q = unlucky();
        Matrix<BigInteger> a =
                Matrix.of(new BigInteger[][] {{q, BigInteger.ONE}}).on(engine);
        assertEquals(List.of(0), a.rref().pivots());
        assertEquals(new Quotient<>(Matrix.of(new long[][] {{1}, {0}}), q), a.solve(Matrix.of(new long[][] {{1}})));
        assertEquals(
                1, Matrix.of(new BigInteger[][] {{q, q}, {q, q}}).on(engine).rank());
    }

    @ParameterizedTest
    @MethodSource("engines")
    void hilbertsInverseIsIntegral(Engine engine) {
        Matrix<Rational> h =
                Matrix.of(Rings.Q, 30, 30, (i, j) -> Rational.of(1, i + j + 1)).on(engine);
        Quotient<Rational> inverse = h.inverse();
        assertEquals(Rational.ONE, inverse.denominator());
        assertEquals(Matrix.identity(Rings.Q, 30), Naive.product(h, inverse.numerator()));
    }

    @ParameterizedTest
    @MethodSource("engines")
    void longProducts(Engine engine) {
        for (int bits : new int[] {23, 24, 50, 51, 63, 64, 700, 4000}) {
            Matrix<BigInteger> a = Naive.integers(random, 33, 45, bits).on(engine);
            Matrix<BigInteger> b = Naive.integers(random, 45, 29, bits);
            assertEquals(Naive.product(a, b), a.multiply(b));
        }
    }

    @Test
    void oneHugeEntryAmongSmallOnes() {
        BigInteger huge = new BigInteger(40_000, random).negate();
        Matrix<BigInteger> small = Naive.integers(random, 12, 12, 4);
        Matrix<BigInteger> a = Matrix.of(
                Rings.Z, 12, 12, (i, j) -> i + j == 0 ? small.get(0, 0).add(huge) : small.get(i, j));
        Matrix<BigInteger> minor = Matrix.of(Rings.Z, 11, 11, (i, j) -> small.get(i + 1, j + 1));
        BigInteger ofSmall = Naive.reduce(small.over(Rings.Q)).determinant().numerator();
        BigInteger ofMinor = Naive.reduce(minor.over(Rings.Q)).determinant().numerator();
        assertEquals(ofSmall.add(huge.multiply(ofMinor)), a.determinant());
        solves(a, small);
        Matrix<BigInteger> wide =
                Matrix.of(Rings.Z, 90, 90, (i, j) -> i == 3 && j == 5 ? huge : Naive.integer(random, 4));
        assertEquals(Naive.product(wide, wide), wide.multiply(wide));
    }

    private static void solves(Matrix<BigInteger> a, Matrix<BigInteger> b) {
        Quotient<BigInteger> x = a.solve(b);
        assertEquals(1, x.denominator().signum());
        assertEquals(Naive.scale(b, x.denominator()), Naive.product(a, x.numerator()));
    }
}
