package org.sunzi;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.sunzi.error.NoAnswerException;
import org.sunzi.ring.Polynomial;
import org.sunzi.ring.Ring;
import org.sunzi.ring.Rings;

class CompositeModulusTest {
    private static final List<BigInteger> MODULI = List.of(
            BigInteger.valueOf(4),
            BigInteger.valueOf(26),
            BigInteger.valueOf(30030),
            BigInteger.ONE.shiftLeft(32).subtract(BigInteger.TWO),
            BigInteger.ONE.shiftLeft(63),
            BigInteger.ONE.shiftLeft(64).subtract(BigInteger.ONE),
            BigInteger.ONE.shiftLeft(64),
            BigInteger.valueOf(6).pow(40));

    @Property(tries = 200, seed = "1", shrinking = ShrinkingMode.OFF)
    void agreesWithTheIntegers(@ForAll long seed) {
        Random random = new Random(seed);
        BigInteger m = MODULI.get(random.nextInt(MODULI.size()));
        Ring<BigInteger> ring = Rings.mod(m);
        int n = random.nextInt(18);
        boolean noUnits = random.nextBoolean();
        Matrix<BigInteger> integers = Naive.integers(random, n, n, 8)
                .map(Rings.Z, x -> noUnits ? x.multiply(BigInteger.valueOf(random.nextBoolean() ? 2 : 39)) : x);
        BigInteger determinant =
                Naive.reduce(integers.over(Rings.Q)).determinant().numerator();
        Matrix<BigInteger> a = integers.over(ring);
        assertEquals(determinant.mod(m), a.determinant());
        if (determinant.gcd(m).equals(BigInteger.ONE)) {
            assertEquals(Matrix.identity(ring, n), Naive.product(a, a.inverse().numerator()));
        } else {
            assertThrows(NoAnswerException.class, a::inverse);
        }
        Matrix<BigInteger> oblong = Naive.product(
                a, Naive.integers(random, n, random.nextInt(18), 110).over(ring));
        Matrix<BigInteger> b = Naive.product(
                oblong, Naive.integers(random, oblong.columns(), 3, 110).over(ring));
        assertEquals(b, Naive.product(oblong, oblong.solve(b).numerator()));
    }

    @Example
    void aSystemWithoutASolutionIsRefused() {
        Matrix<BigInteger> a = Matrix.of(new long[][] {{2, 4}, {6, 2}}).over(Rings.mod(8));
        assertThrows(
                NoAnswerException.class,
                () -> a.solve(Matrix.of(new long[][] {{1}, {0}}).over(Rings.mod(8))));
    }

    @Example
    void aPolynomialReducesItsCoefficients() {
        Ring<BigInteger> ring = Rings.mod(26);
        assertEquals(
                Polynomial.of(ring, 25, 1),
                Polynomial.of(ring, List.of(BigInteger.valueOf(-1), BigInteger.valueOf(27))));
    }

    @Example
    void aRankIsNotDefined() {
        Matrix<BigInteger> a = Matrix.identity(Rings.mod(26), 2);
        assertTrue(assertThrows(IllegalArgumentException.class, a::rank)
                .getMessage()
                .contains("composite"));
    }
}
