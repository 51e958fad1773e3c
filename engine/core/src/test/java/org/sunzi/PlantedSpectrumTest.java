package org.sunzi;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.sunzi.error.LimitException;
import org.sunzi.internal.lift.Primes;
import org.sunzi.ring.Algebraic;
import org.sunzi.ring.NumberField;
import org.sunzi.ring.Polynomial;
import org.sunzi.ring.Rational;
import org.sunzi.ring.Ring;
import org.sunzi.ring.Rings;

/** Matrices whose polynomials are known, large enough to leave one Krylov space, and inputs made to mislead. */
class PlantedSpectrumTest {
    private static final Ring<BigInteger> Z = Rings.Z;

    @Property(tries = 20, seed = "1", shrinking = ShrinkingMode.OFF)
    void moduloPrimes(@ForAll long seed) {
        Random random = new Random(seed);
        long prime = List.of(2L, 3L, 8388593L, (1L << 61) - 1).get(random.nextInt(4));
        findsInvariants(Rings.mod(prime), 20 + random.nextInt(90), Engine.standard(), random);
    }

    @Property(tries = 4, seed = "2", shrinking = ShrinkingMode.OFF)
    void overTheIntegers(@ForAll long seed) {
        Random random = new Random(seed);
        findsInvariants(Z, 20 + random.nextInt(40), Engines.ALL.get(random.nextInt(3)), random);
    }

    @Test
    void beyondTheLanes() {
        findsInvariants(Z, 130, Engine.standard(), new Random(3));
    }

    /** A chain of at least n in total degree, from a few long invariants to dozens of short ones. */
    private static <E> void findsInvariants(Ring<E> ring, int n, Engine engine, Random random) {
        int rarity = 1 + random.nextInt(12);
        List<Polynomial<E>> chain = new ArrayList<>();
        Polynomial<E> characteristic = Polynomial.of(ring, 1);
        Polynomial<E> minimal = characteristic;
        while (characteristic.degree() < n) {
            if (chain.isEmpty() || random.nextInt(rarity) == 0) {
                int degree = 1 + random.nextInt(1 + 24 / rarity / rarity);
                Polynomial<E> low =
                        Polynomial.of(ring, random.longs(degree, -2, 3).toArray());
                minimal = minimal.multiply(low.add(Polynomial.monomial(ring, ring.one(), degree)));
            }
            chain.add(minimal);
            characteristic = characteristic.multiply(minimal);
        }
        Matrix<E> plain = Similar.companions(ring, chain).on(engine);
        Matrix<E> hidden = Similar.hide(plain, 5 * n, () -> ring.of(random.nextBoolean() ? 1 : -1), random)
                .on(engine);
        assertEquals(characteristic, hidden.characteristicPolynomial());
        assertEquals(minimal, hidden.minimalPolynomial());
        assertEquals(Naive.scale(hidden, ring.zero()), hidden.evaluate(minimal));

        // Unit vector k of a companion block is x^k times the first, so it loses up to k factors x.
        List<Polynomial<E>> annihilators = new ArrayList<>();
        for (Polynomial<E> f : chain) {
            Polynomial<E> rest = f;
            for (int k = 0; k < f.degree(); k++) {
                annihilators.add(rest);
                if (ring.isZero(rest.coefficient(0))) rest = rest.quotient(Polynomial.of(ring, 0, 1));
            }
        }
        assertEquals(annihilators, plain.annihilators(Matrix.identity(ring, plain.rows())));
    }

    @Test
    void anEntryThatTheFirstPrimesDivideIsNotZero() {
        BigInteger q = IntStream.range(0, 60)
                .mapToObj(k ->
                        BigInteger.valueOf(Primes.STANDARD.get(k)).multiply(BigInteger.valueOf(Primes.TINY.get(k))))
                .reduce(BigInteger.ONE, BigInteger::multiply);
        for (Engine engine : Engines.ALL) {
            Matrix<BigInteger> a = Matrix.of(new BigInteger[][] {{Z.one(), q}, {Z.zero(), Z.one()}})
                    .on(engine);
            assertEquals(power(1, 2), a.minimalPolynomial());
            assertEquals(List.of(power(1, 1), power(1, 2)), a.annihilators(Matrix.identity(Z, 2)));
            assertEquals(a.inverse(), a.hornerInverse(power(1, 1)));
        }
    }

    @Test
    void anAnnihilatorMayLeaveTheOrder() {
        // The golden ratio is an eigenvalue of this matrix over Z[√5], and does not lie in that ring.
        NumberField field = NumberField.of(Polynomial.of(Rings.Q, -5, 0, 1), "a");
        Algebraic golden = field.divide(field.add(field.one(), field.generator()), field.of(2));
        Matrix<Algebraic> a = Matrix.of(new long[][] {{0, 1}, {1, 1}}).over(field);
        Matrix<Algebraic> v = Matrix.of(field, 2, 1, (i, _) -> i == 0 ? field.one() : golden);
        for (Engine engine : Engines.ALL) {
            assertEquals(
                    List.of(Polynomial.of(field, List.of(field.negate(golden), field.one()))),
                    a.on(engine).annihilators(v));
        }
    }

    @Test
    void rowsWithUnrelatedDenominators() {
        Random random = new Random(4);
        Matrix<Rational> a = Matrix.of(
                Rings.Q, 6, 6, (_, _) -> Rational.of(Naive.integer(random, 8), Z.of(1 + random.nextInt(1 << 20))));
        for (Engine engine : Engines.ALL) {
            Polynomial<Rational> f = a.on(engine).characteristicPolynomial();
            assertEquals(6, f.degree());
            for (int k = 0; k <= 6; k++) {
                Rational x = Rational.of(k);
                Matrix<Rational> shifted = Matrix.of(
                        Rings.Q, 6, 6, (i, j) -> Rings.Q.subtract(i.equals(j) ? x : Rings.Q.zero(), a.get(i, j)));
                assertEquals(Naive.reduce(shifted).determinant(), f.evaluate(x));
            }
        }
    }

    /** The first example of Tajima, Ohara and Terui. */
    @Test
    void twoLongJordanBlocks() {
        Matrix<BigInteger> a = jordan(new int[][] {{128, 2}, {128, 2}});
        assertEquals(power(2, 256), a.characteristicPolynomial());
        assertEquals(power(2, 128), a.minimalPolynomial());
        Matrix<BigInteger> numerator = Matrix.of(
                Z,
                256,
                256,
                (i, j) -> j < i || i / 128 != j / 128
                        ? Z.zero()
                        : Z.pow(Z.of(-2), 127 - (j - i)).negate());
        Quotient<BigInteger> inverse = new Quotient<>(numerator, BigInteger.TWO.pow(128));
        assertEquals(inverse, a.hornerInverse());
        assertEquals(inverse, a.hornerInverse(power(2, 256)));
    }

    /** Their second, in which the candidate is too small. */
    @Test
    void aCandidateIsRepaired() {
        Matrix<BigInteger> b = jordan(new int[][] {{3, 2}, {2, 2}, {5, 3}});
        assertEquals(power(2, 5).multiply(power(3, 5)), b.characteristicPolynomial());
        assertEquals(power(2, 3).multiply(power(3, 5)), b.minimalPolynomial());
        Polynomial<BigInteger> candidate = power(2, 2).multiply(power(3, 3));
        List<Polynomial<BigInteger>> ofResidue = new ArrayList<>(Collections.nCopies(10, power(0, 0)));
        ofResidue.set(2, power(2, 1));
        ofResidue.set(8, power(3, 1));
        ofResidue.set(9, power(3, 2));
        assertEquals(ofResidue, b.annihilators(b.evaluate(candidate)));

        Quotient<BigInteger> inverse = b.hornerInverse(candidate);
        Polynomial<BigInteger> g = Polynomial.of(Z, -6156, 8478, -6633, 3225, -998, 192, -21, 1);
        assertEquals(new Quotient<>(Naive.scale(b.evaluate(g), Z.of(-1)), Z.of(1944)), inverse);
        assertEquals(b.inverse(), inverse);
    }

    @Test
    void theMillionthPower() {
        Polynomial<BigInteger> f = Polynomial.monomial(Z, Z.one(), 1_000_000);
        Matrix<BigInteger> shear = Matrix.of(new long[][] {{1, 1}, {0, 1}});
        assertEquals(Matrix.of(new long[][] {{1, 1_000_000}, {0, 1}}), shear.evaluate(f));
        Matrix<BigInteger> cycle = Matrix.of(Z, 37, 37, (i, j) -> Z.of((i + 1) % 37 == j ? 1 : 0));
        assertEquals(cycle, cycle.evaluate(f));
        Matrix<BigInteger> nilpotent =
                Matrix.of(Z, 20, 20, (i, j) -> j > i ? Z.one().shiftLeft(200) : Z.zero());
        assertEquals(Naive.scale(nilpotent, Z.zero()), nilpotent.evaluate(f));

        // Fibonacci numbers modulo 1000 have the period 1500.
        Ring<BigInteger> ring = Rings.mod(1000);
        Matrix<BigInteger> fibonacci = Matrix.of(new long[][] {{1, 1}, {1, 0}}).over(ring);
        Matrix<BigInteger> expected = fibonacci;
        for (int k = 1; k < 1_000_000 % 1500; k++) expected = Naive.product(expected, fibonacci);
        assertEquals(expected, fibonacci.evaluate(f.map(ring, ring::of)));
    }

    @Test
    void anAnswerThatCannotFitIsRefused() {
        Matrix<BigInteger> a = Naive.integers(new Random(5), 80, 80, 600);
        assertThrows(LimitException.class, () -> a.evaluate(Polynomial.monomial(Z, Z.one(), 1_000_000)));
        Matrix<Rational> tiny =
                Matrix.of(Rings.Q, 1, 1, (_, _) -> Rational.of(Z.one(), Z.one().shiftLeft(5000)));
        assertThrows(LimitException.class, () -> tiny.evaluate(Polynomial.monomial(Rings.Q, Rings.Q.one(), 1_000_000)));
    }

    @Test
    void aLongDensePolynomialTakesSeveralPassesOverThePowers() {
        Ring<BigInteger> ring = Rings.mod(8388593);
        Polynomial<BigInteger> f = Polynomial.of(ring, new Random(6).longs(3000).toArray());
        Matrix<BigInteger> diagonal = Matrix.of(ring, 5, 5, (i, j) -> ring.of(i.equals(j) ? i + 2 : 0));
        Matrix<BigInteger> values = diagonal.map(ring, x -> ring.isZero(x) ? x : f.evaluate(x));
        assertEquals(
                Similar.hide(values, 20, ring::one, new Random(7)),
                Similar.hide(diagonal, 20, ring::one, new Random(7)).evaluate(f));
    }

    /** (x − root)^exponent. */
    private static Polynomial<BigInteger> power(int root, int exponent) {
        return Rings.polynomials(Z, "x").pow(Polynomial.of(Z, -root, 1), exponent);
    }

    /** Jordan blocks, each given as its size and its eigenvalue. */
    private static Matrix<BigInteger> jordan(int[][] blocks) {
        List<Integer> eigenvalues = new ArrayList<>();
        List<Integer> starts = new ArrayList<>();
        for (int[] block : blocks) {
            starts.add(eigenvalues.size());
            eigenvalues.addAll(Collections.nCopies(block[0], block[1]));
        }
        int n = eigenvalues.size();
        return Matrix.of(
                Z, n, n, (i, j) -> Z.of(i.equals(j) ? eigenvalues.get(i) : j == i + 1 && !starts.contains(j) ? 1 : 0));
    }
}
