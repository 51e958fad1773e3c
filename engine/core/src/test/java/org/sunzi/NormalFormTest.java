package org.sunzi;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sunzi.SpectralTest.FIELDS;
import static org.sunzi.SpectralTest.field;
import static org.sunzi.SpectralTest.pick;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.sunzi.Frobenius.Companion;
import org.sunzi.internal.lift.Context;
import org.sunzi.internal.lift.Primes;
import org.sunzi.ring.Algebraic;
import org.sunzi.ring.Factor;
import org.sunzi.ring.NumberField;
import org.sunzi.ring.Polynomial;
import org.sunzi.ring.Rational;
import org.sunzi.ring.Ring;
import org.sunzi.ring.Rings;

/** Frobenius and Jordan forms against planted block structures, with each transform and chain multiplied out naively. */
class NormalFormTest {
    private static final List<String> PRIMES =
            List.of("2", "2", "3", "5", "8388593", "2305843009213693951", "170141183460469231731687303715884105727");

    @Property(tries = 80, seed = "1", shrinking = ShrinkingMode.OFF)
    void overTheRationals(@ForAll long seed) {
        Random random = new Random(seed);
        int bits = pick(random, List.of(1, 1, 2, 4, 30, 400));
        int most = random.nextInt(3) == 0 ? 4 : 1;
        Supplier<Rational> entry =
                () -> Rational.of(Naive.integer(random, bits), BigInteger.valueOf(1 + random.nextInt(most)));
        planted(Rings.Q, bits > 40 ? 3 : bits > 4 ? 5 : most > 1 ? 9 : 16, entry, random);
    }

    @Property(tries = 120, seed = "2", shrinking = ShrinkingMode.OFF)
    void moduloPrimes(@ForAll long seed) {
        Random random = new Random(seed);
        Ring<BigInteger> ring = Rings.mod(new BigInteger(pick(random, PRIMES)));
        planted(ring, ring.characteristic().bitLength() < 4 ? 40 : 12, () -> ring.of(random.nextLong()), random);
    }

    @Property(tries = 40, seed = "3", shrinking = ShrinkingMode.OFF)
    void overNumberFields(@ForAll long seed) {
        Random random = new Random(seed);
        NumberField field = pick(random, FIELDS);
        Supplier<Algebraic> entry = () -> Polynomial.of(
                        field, random.longs(3, -1, 2).toArray())
                .scale(field.of(Rational.of(BigInteger.ONE, BigInteger.valueOf(random.nextInt(9) == 0 ? 2 : 1))))
                .evaluate(field.generator());
        planted(field, 8, entry, random);
    }

    /** The golden ratio is not in Z[√5], though the matrix is over it. */
    @Example
    void invariantsOutsideTheOrder() {
        NumberField field = field(-5, 0, 1);
        Algebraic root = field.generator();
        Polynomial<Algebraic> golden = linear(field, field.divide(field.add(field.one(), root), field.of(2)));
        Polynomial<Algebraic> conjugate = linear(field, field.divide(field.subtract(field.one(), root), field.of(2)));
        // Two companions of its polynomial, coupled so that only one of its roots gets a block of size 2.
        Algebraic[][] rows = new Algebraic[4][4];
        long[][] whole = {{0, 1, 1, 0}, {1, 1, 2, 0}, {0, 0, 0, 1}, {0, 0, 1, 1}};
        for (int k = 0; k < 16; k++) rows[k / 4][k % 4] = field.of(whole[k / 4][k % 4]);
        rows[0][2] = field.subtract(root, field.one());
        Matrix<Algebraic> a = Matrix.of(field, rows);
        List<Polynomial<Algebraic>> invariants = a.invariantFactors();
        assertEquals(2, invariants.size());
        assertTrue(List.of(golden, conjugate).contains(invariants.getLast()));
        Polynomial<Algebraic> twice = invariants.getLast();
        Polynomial<Algebraic> once = twice.equals(golden) ? conjugate : golden;
        for (Engine engine : Engines.ALL) agrees(a.on(engine), Map.of(once, List.of(2), twice, List.of(1, 1)));
    }

    /** From Moritsugu's figure 1. Modulo each of the four primes his elimination takes other pivots. */
    @Example
    void thePapersExampleWithItsUnluckyPrimes() {
        Matrix<BigInteger> a = Matrix.of(new long[][] {
            {-2, 1, -2, -10, 5, -3, -7, -2, 0, -5}, {5, -1, 0, -5, -8, 0, -3, 5, -5, -9},
            {5, 4, 4, -3, -1, 5, 2, 8, 7, -7}, {-5, -8, 8, -9, -4, -10, -7, 9, 7, 3},
            {-10, -6, 3, -4, 4, -1, 3, 7, 8, -8}, {2, 8, 1, -1, 9, -4, 3, -3, 4, 5},
            {-6, -6, 1, 7, -5, 1, 6, -6, 1, 3}, {7, 0, 7, -7, -1, 7, -7, -5, -2, -7},
            {-8, -5, -6, -8, 9, -9, 1, -9, 6, 5}, {-6, 9, -2, -6, 6, 0, -3, 0, 7, 7}
        });
        Engine unlucky = Engines.of(Context.standard().with(Primes.startingWith(59, 67, 131, 149, 23, 29)));
        Matrix<Rational> rational = a.over(Rings.Q).on(unlucky);
        List<Polynomial<Rational>> invariants = rational.invariantFactors();
        assertEquals(List.of(10), invariants.stream().map(Polynomial::degree).toList());
        transforms(rational, invariants);
        assertEquals(a.frobenius(Companion.ROW).invariants(), a.on(unlucky).invariantFactors());
    }

    /** Modulo each of the first hundred primes the matrix is diagonal, with short invariants that look settled. */
    @Example
    void theFirstPrimesAreAllUnlucky() {
        BigInteger product = BigInteger.ONE;
        for (int k = 0; k < 100; k++) product = product.multiply(BigInteger.valueOf(Primes.STANDARD.get(k)));
        Rational m = Rings.Q.of(product);
        Rational zero = Rings.Q.zero();
        Rational one = Rings.Q.one();
        Polynomial<Rational> f = linear(Rings.Q, one);
        agrees(
                Matrix.of(Rings.Q, new Rational[][] {{one, m, zero}, {zero, one, zero}, {zero, zero, one}}),
                Map.of(f, List.of(2, 1)));
        Rational far = Rings.Q.add(one, m);
        agrees(
                Matrix.of(Rings.Q, new Rational[][] {{one, one, zero}, {zero, far, zero}, {zero, zero, one}}),
                Map.of(f, List.of(1, 1), linear(Rings.Q, far), List.of(1)));
        Matrix<Rational> near = Matrix.of(Rings.Q, new Rational[][] {{far}});
        assertThrows(IllegalArgumentException.class, () -> near.jordanBlocks(f));
    }

    /** No vector of ±1 is cyclic for the first, and modulo 2 few vectors are for the second. */
    @Example
    void matricesWithFewGoodVectors() {
        Polynomial<Rational> minus = Polynomial.of(Rings.Q, -1, 1);
        Polynomial<Rational> plus = Polynomial.of(Rings.Q, 1, 1);
        agrees(Matrix.of(new long[][] {{0, 1}, {1, 0}}).over(Rings.Q), Map.of(minus, List.of(1), plus, List.of(1)));
        Ring<BigInteger> two = Rings.mod(2);
        Map<Polynomial<BigInteger>, List<Integer>> blocks = Map.of(
                Polynomial.of(two, 0, 1), List.of(5, 4, 3, 2, 1),
                Polynomial.of(two, 1, 1), List.of(4, 3, 2, 1, 1, 1),
                Polynomial.of(two, 1, 1, 1), List.of(3, 2, 1));
        agrees(Similar.hide(Similar.companions(two, invariants(blocks)), 400, two::one, new Random(1)), blocks);
    }

    @Example
    void emptyAndScalarMatrices() {
        Matrix<BigInteger> empty = Matrix.of(new long[0][]);
        assertEquals(new Frobenius<>(List.of(), empty), empty.frobenius(Companion.ROW));
        assertEquals(List.of(), empty.jordanChains());
        assertThrows(IllegalArgumentException.class, () -> empty.jordanBlocks(Polynomial.of(Rings.Z, 0, 1)));
        Matrix<BigInteger> identity = Matrix.identity(Rings.Z, 40);
        assertEquals(identity, identity.frobenius(Companion.ROW).transform());
        assertEquals(
                identity,
                Matrix.of(new long[40][40]).frobenius(Companion.COLUMN).transform());
    }

    @Example
    void aLongPolynomialSinglesOutEigenvaluesWithoutBeingFactored() {
        Matrix<BigInteger> a = Matrix.of(new long[][] {{1, 1, 0}, {0, 1, 0}, {0, 0, 0}});
        for (Ring<BigInteger> ring : List.of(Rings.Z, Rings.mod(7))) {
            Polynomial<BigInteger> f =
                    Polynomial.monomial(ring, ring.one(), 100_000).subtract(Polynomial.of(ring, 1));
            assertEquals(
                    List.of(new Eigenvalue<>(linear(ring, ring.one()), List.of(2), List.of())),
                    a.over(ring).jordanBlocks(f));
        }
    }

    @Example
    void transformsAreShort() {
        Random random = new Random(1);
        Polynomial<BigInteger> f = Polynomial.of(Rings.Z, 3, -7, 1);
        Polynomial<BigInteger> g = Polynomial.of(Rings.Z, -5, 4, 9, 1);
        List<Polynomial<BigInteger>> invariants = invariants(Map.of(f, List.of(4, 3, 2, 1), g, List.of(3, 2, 2)));
        Matrix<BigInteger> a = Similar.hide(
                Similar.companions(Rings.Z, invariants),
                200,
                () -> BigInteger.valueOf(random.nextBoolean() ? 1 : -1),
                random);
        Frobenius<BigInteger> form = a.frobenius(Companion.ROW);
        assertEquals(invariants, form.invariants());
        assertTrue(longest(form.transform()) <= 2 * longest(a));
    }

    private static int longest(Matrix<BigInteger> a) {
        int bits = 0;
        for (int k = 0; k < a.rows() * a.rows(); k++)
            bits = Math.max(bits, a.get(k / a.rows(), k % a.rows()).bitLength());
        return bits;
    }

    @Example
    void refusalsSayWhy() {
        Matrix<BigInteger> a = Matrix.of(new long[][] {{2, 1}, {0, 2}});
        for (Polynomial<BigInteger> f : List.of(
                Polynomial.of(Rings.Z, -3, 1),
                Polynomial.of(Rings.Z, -1, 2),
                Polynomial.of(Rings.Z, 7),
                Polynomial.of(Rings.Z))) {
            assertTrue(assertThrows(IllegalArgumentException.class, () -> a.jordanBlocks(f))
                    .getMessage()
                    .contains("eigenvalue"));
        }
        assertEquals(a.jordanBlocks(), a.jordanBlocks(Polynomial.of(Rings.Z, 4, -10, 4)));
        assertTrue(assertThrows(IllegalArgumentException.class, a.over(Rings.mod(26))::invariantFactors)
                .getMessage()
                .contains("composite"));
    }

    private static <E> Polynomial<E> linear(Ring<E> ring, E root) {
        return Polynomial.of(ring, List.of(ring.negate(root), ring.one()));
    }

    /** Hides random blocks of at most this order in all. */
    private static <E> void planted(Ring<E> ring, int most, Supplier<E> entry, Random random) {
        Map<Polynomial<E>, List<Integer>> blocks = new LinkedHashMap<>();
        for (int left = 1 + random.nextInt(most); left > 0; ) {
            List<E> coefficients = new ArrayList<>(Stream.generate(entry)
                    .limit(1 + random.nextInt(Math.min(3, left)))
                    .toList());
            coefficients.add(ring.one());
            Factor<E> factor = pick(random, Polynomial.of(ring, coefficients).factor());
            int degree = factor.polynomial().degree();
            List<Integer> sizes = blocks.computeIfAbsent(factor.polynomial(), _ -> new ArrayList<>());
            int largest = pick(random, List.of(1, 2, 5));
            do {
                sizes.add(1 + random.nextInt(Math.min(largest, left / degree)));
                left -= sizes.getLast() * degree;
            } while (left >= degree && random.nextInt(4) > 0);
            sizes.sort(Comparator.reverseOrder());
        }
        Matrix<E> a = Similar.companions(ring, invariants(blocks));
        agrees(Similar.hide(a, random.nextInt(3) * a.rows(), entry, random).on(pick(random, Engines.ALL)), blocks);
    }

    private static <E> List<Polynomial<E>> invariants(Map<Polynomial<E>, List<Integer>> blocks) {
        List<Polynomial<E>> invariants = new ArrayList<>();
        blocks.forEach((f, sizes) -> {
            for (int i = 0; i < sizes.size(); i++) {
                if (i == invariants.size()) invariants.add(Polynomial.of(f.ring(), 1));
                for (int k = 0; k < sizes.get(i); k++)
                    invariants.set(i, invariants.get(i).multiply(f));
            }
        });
        return invariants;
    }

    private static <E> void agrees(Matrix<E> a, Map<Polynomial<E>, List<Integer>> blocks) {
        assertEquals(invariants(blocks), a.invariantFactors());
        transforms(a, invariants(blocks));
        assertEquals(blocks, sizes(a.jordanBlocks()));
        List<Eigenvalue<E>> all = a.jordanChains();
        assertEquals(blocks, sizes(all));
        all.forEach(eigenvalue -> chains(a, eigenvalue));

        Polynomial<E> f = all.getLast().polynomial();
        List<Eigenvalue<E>> one = a.jordanChains(f.multiply(f));
        assertEquals(Map.of(f, blocks.get(f)), sizes(one));
        chains(a, one.getFirst());
        Polynomial<E> g = all.getFirst().polynomial();
        assertEquals(
                f.equals(g) ? sizes(one) : Map.of(f, blocks.get(f), g, blocks.get(g)),
                sizes(a.jordanBlocks(f.multiply(g))));
    }

    private static <E> Map<Polynomial<E>, List<Integer>> sizes(List<Eigenvalue<E>> eigenvalues) {
        return eigenvalues.stream().collect(Collectors.toMap(Eigenvalue::polynomial, Eigenvalue::blocks));
    }

    private static <E> void transforms(Matrix<E> a, List<Polynomial<E>> invariants) {
        Matrix<E> columns = Similar.companions(a.ring(), invariants);
        for (Companion companion : Companion.values()) {
            Frobenius<E> form = a.frobenius(companion);
            Matrix<E> s = form.transform();
            assertEquals(invariants, form.invariants());
            assertEquals(
                    Naive.product(a, s), Naive.product(s, companion == Companion.ROW ? columns.transpose() : columns));
            assertEquals(a.rows(), Naive.reduce(s).pivots().size());
            for (int k = 0; k < a.rows() * a.rows(); k++) {
                assertTrue(!(s.get(k / a.rows(), k % a.rows()) instanceof Rational x) || x.isInteger());
            }
        }
    }

    /** The eigenvectors are independent over K(r) just when their coefficients are over K. */
    private static <E> void chains(Matrix<E> a, Eigenvalue<E> eigenvalue) {
        Polynomial<E> f = eigenvalue.polynomial();
        List<Matrix<Polynomial<E>>> chains = eigenvalue.chains();
        assertEquals(eigenvalue.blocks(), chains.stream().map(Matrix::columns).toList());
        for (Matrix<Polynomial<E>> chain : chains) {
            Matrix<Polynomial<E>> image =
                    Naive.product(a.map(chain.ring(), x -> Polynomial.of(a.ring(), List.of(x))), chain);
            BigInteger content = BigInteger.ZERO;
            for (int i = 0; i < a.rows(); i++) {
                for (int k = 0; k < chain.columns(); k++) {
                    Polynomial<E> scaled = chain.get(i, k)
                            .multiply(Polynomial.of(a.ring(), 0, 1))
                            .remainder(f);
                    assertEquals(k == 0 ? scaled : scaled.add(chain.get(i, k - 1)), image.get(i, k));
                    for (E c : chain.get(i, k).coefficients())
                        content =
                                content.gcd(c instanceof Rational x && x.isInteger() ? x.numerator() : BigInteger.ONE);
                }
            }
            assertEquals(BigInteger.ONE, content);
        }
        int d = f.degree();
        Matrix<E> coefficients = Matrix.of(
                a.ring(),
                a.rows(),
                d * chains.size(),
                (i, j) -> chains.get(j / d).get(i, 0).coefficient(j % d));
        assertEquals(coefficients.columns(), Naive.reduce(coefficients).pivots().size());
    }
}
