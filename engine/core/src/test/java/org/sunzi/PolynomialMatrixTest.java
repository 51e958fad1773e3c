package org.sunzi;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.sunzi.error.LimitException;
import org.sunzi.error.NoAnswerException;
import org.sunzi.ring.NumberField;
import org.sunzi.ring.Polynomial;
import org.sunzi.ring.Rational;
import org.sunzi.ring.Ring;
import org.sunzi.ring.Rings;

class PolynomialMatrixTest {
    private static final Ring<Polynomial<BigInteger>> ZX = Rings.polynomials(Rings.Z, "x");
    private static final NumberField FIELD = NumberField.of(Polynomial.of(Rings.Q, -3, -1, 0, 2), "a");

    /** A ring of coefficients, and how to draw from it. */
    private record Over<E>(Ring<E> ring, Function<Random, E> draw) {
        static Over<BigInteger> integers(Ring<BigInteger> ring, int bits) {
            return new Over<>(ring, random -> ring.of(Naive.integer(random, bits)));
        }

        /** Dense or sparse, often zero, and often with a power of x as a factor. */
        Matrix<Polynomial<E>> matrix(Random random, int rows, int columns, int degree) {
            boolean sparse = random.nextInt(3) == 0;
            int shift = random.nextInt(2);
            return Matrix.of(Rings.polynomials(ring, "x"), rows, columns, (i, j) -> {
                if (random.nextInt(7) == 0) return Polynomial.of(ring);
                if (sparse) return Polynomial.monomial(ring, draw.apply(random), random.nextInt(4 * degree + 1));
                return Polynomial.of(
                        ring,
                        IntStream.rangeClosed(-shift * (i % 3), random.nextInt(degree + 1))
                                .mapToObj(k -> k < 0 ? ring.zero() : draw.apply(random))
                                .toList());
            });
        }
    }

    private static final List<Over<?>> DOMAINS = List.of(
            Over.integers(Rings.Z, 3),
            Over.integers(Rings.Z, 90),
            new Over<>(Rings.Q, random -> Rational.of(random.nextInt(9) - 4, 1 + random.nextInt(3))),
            Over.integers(Rings.mod(2), 5),
            Over.integers(Rings.mod(7), 5),
            Over.integers(Rings.mod(101), 9),
            Over.integers(Rings.mod(67108859), 30),
            Over.integers(Rings.mod((1L << 61) - 1), 64),
            new Over<>(
                    FIELD,
                    random -> FIELD.multiply(
                            FIELD.of(random.nextInt(5) - 2), FIELD.pow(FIELD.generator(), random.nextInt(3)))));

    private static final List<Over<BigInteger>> COMPOSITES =
            List.of(Over.integers(Rings.mod(12), 5), Over.integers(Rings.mod(BigInteger.TEN.pow(30)), 100));

    private static Engine engine(int seed) {
        return Engines.ALL.get(seed % Engines.ALL.size());
    }

    /** Laplace's expansion, by the minors of the first rows. */
    private static <T> T determinant(Matrix<T> a, int... rows) {
        Ring<T> ring = a.ring();
        List<T> minors = new ArrayList<>(List.of(ring.one()));
        for (int columns = 1; columns < 1 << rows.length; columns++) {
            T sum = ring.zero();
            for (int j = 0; j < rows.length; j++) {
                if ((columns >> j & 1) == 0) continue;
                T term = ring.multiply(a.get(rows[Integer.bitCount(columns) - 1], j), minors.get(columns ^ (1 << j)));
                sum = ring.subtract(term, sum);
            }
            minors.add(sum);
        }
        return minors.getLast();
    }

    private static int[] upTo(int n) {
        return IntStream.range(0, n).toArray();
    }

    @Test
    void determinantsAndProductsAgreeWithTheTextbook() {
        List<Over<?>> rings = new ArrayList<>(DOMAINS);
        rings.addAll(COMPOSITES);
        for (Over<?> over : rings) {
            for (int seed = 0; seed < 14; seed++) checkDeterminantAndProduct(over, seed);
        }
    }

    private static <E> void checkDeterminantAndProduct(Over<E> over, int seed) {
        Random random = new Random(seed);
        int n = seed % 7;
        Matrix<Polynomial<E>> a = over.matrix(random, n, n, n < 4 ? 12 : 3).on(engine(seed));
        Matrix<Polynomial<E>> b = over.matrix(random, n, random.nextInt(5), 20);
        assertEquals(determinant(a, upTo(n)), a.determinant(), over.ring + ", seed " + seed);
        assertEquals(Naive.product(a, b), a.multiply(b), over.ring + ", seed " + seed);
    }

    @Test
    void characteristicMatricesOfEitherSign() {
        for (Over<?> over : DOMAINS) checkCharacteristic(over);
        for (Over<?> over : COMPOSITES) checkCharacteristic(over);
    }

    private static <E> void checkCharacteristic(Over<E> over) {
        Random random = new Random(1);
        Ring<E> ring = over.ring;
        for (int sign : new int[] {1, -1, 2}) {
            Matrix<Polynomial<E>> a = Matrix.of(
                    Rings.polynomials(ring, "x"),
                    7,
                    7,
                    (i, j) -> Polynomial.of(ring, List.of(over.draw.apply(random), ring.of(i.equals(j) ? sign : 0))));
            assertEquals(determinant(a, upTo(7)), a.determinant(), ring.toString());
        }
    }

    @Test
    void minorsShareAMatrix() {
        for (Over<?> over : DOMAINS) checkMinors(over);
    }

    private static <E> void checkMinors(Over<E> over) {
        for (int seed = 0; seed < 3; seed++) {
            Matrix<Polynomial<E>> a = over.matrix(new Random(seed), 8, 4, 2).on(engine(seed));
            List<int[]> choices = List.of(new int[] {0, 1, 2, 3}, new int[] {7, 2, 5, 4}, new int[] {1, 1, 2, 3});
            Minors<Polynomial<E>> found = a.minors(choices);
            assertEquals(choices.stream().map(rows -> determinant(a, rows)).toList(), found.values());
            assertEquals(found.values().get(0).gcd(found.values().get(1)), found.gcd());
        }
    }

    @Test
    void systemsAreSolvedInLowestTerms() {
        for (Over<?> over : DOMAINS) {
            for (int seed = 0; seed < 12; seed++) checkSystems(over, seed);
        }
    }

    private static <E> void checkSystems(Over<E> over, int seed) {
        Random random = new Random(seed);
        String label = over.ring + ", seed " + seed;
        int rows = 1 + random.nextInt(5);
        int columns = 1 + random.nextInt(5);
        int inner = seed % 4;
        Matrix<Polynomial<E>> a = Naive.product(
                        over.matrix(random, rows, inner, 1), over.matrix(random, inner, columns, 1))
                .on(engine(seed));
        Ring<Polynomial<E>> ring = a.ring();
        int rank = a.rank();
        assertEquals(largestMinor(a), rank, label);

        Matrix<Polynomial<E>> kernel = a.nullspace();
        assertEquals(columns - rank, kernel.columns(), label);
        assertEquals(columns - rank, largestMinor(kernel), label);
        assertEquals(Matrix.of(ring, rows, columns - rank, (_, _) -> ring.zero()), Naive.product(a, kernel), label);

        Echelon<Polynomial<E>> echelon = a.rref();
        Matrix<Polynomial<E>> form = echelon.form().numerator();
        Matrix<Polynomial<E>> pivotColumns = Matrix.of(
                ring, rows, rows, (i, k) -> k < rank ? a.get(i, echelon.pivots().get(k)) : ring.zero());
        assertEquals(Naive.scale(a, echelon.form().denominator()), Naive.product(pivotColumns, form), label);
        for (int i = 0; i < rank; i++) {
            for (int j = 0; j < echelon.pivots().get(i); j++)
                assertTrue(form.get(i, j).isZero(), label);
        }
        assertLowest(echelon.form(), label);

        Matrix<Polynomial<E>> b = Naive.product(a, over.matrix(random, columns, 2, 1));
        assertLowest(assertSolves(a, a.solve(b), b, label), label);
        if (rank < rows) assertThrows(NoAnswerException.class, () -> a.solve(Matrix.identity(ring, rows)), label);
    }

    private static <T> int largestMinor(Matrix<T> a) {
        int rank = 0;
        for (long rows = 1; rows < 1 << a.rows(); rows++) {
            for (long columns = 1; columns < 1 << a.columns(); columns++) {
                int[] r = BitSet.valueOf(new long[] {rows}).stream().toArray();
                int[] c = BitSet.valueOf(new long[] {columns}).stream().toArray();
                if (r.length != c.length || r.length <= rank) continue;
                if (!a.ring().isZero(determinant(Matrix.of(a.ring(), a.rows(), c.length, (i, j) -> a.get(i, c[j])), r)))
                    rank = r.length;
            }
        }
        return rank;
    }

    private static <T> Quotient<T> assertSolves(Matrix<T> a, Quotient<T> x, Matrix<T> b, String label) {
        assertFalse(a.ring().isZero(x.denominator()), label);
        assertEquals(Naive.scale(b, x.denominator()), Naive.product(a, x.numerator()), label);
        return x;
    }

    private static <E> void assertLowest(Quotient<Polynomial<E>> x, String label) {
        Polynomial<E> common = x.denominator();
        for (int i = 0; i < x.numerator().rows(); i++) {
            for (int j = 0; j < x.numerator().columns(); j++)
                common = common.gcd(x.numerator().get(i, j));
        }
        assertEquals(x.numerator().ring().one(), common, label);
    }

    @Test
    void inversesExistExactlyForRegularMatrices() {
        for (Over<?> over : DOMAINS) {
            for (int seed = 0; seed < 6; seed++) checkInverse(over, seed);
        }
    }

    private static <E> void checkInverse(Over<E> over, int n) {
        Matrix<Polynomial<E>> a = over.matrix(new Random(n), n, n, 2).on(engine(n));
        String label = over.ring + ", size " + n;
        if (determinant(a, upTo(n)).isZero()) assertThrows(NoAnswerException.class, a::inverse, label);
        else assertLowest(assertSolves(a, a.inverse(), Matrix.identity(a.ring(), n), label), label);
    }

    /** The points are 1, 2, 4, …: the rank falls by three at the first, by two at the second, and then by one. */
    @Test
    void pointsMayBeSingular() {
        long[] roots = {1, 1, 1, 2, 2, 4, 8, 0, 3};
        Matrix<Polynomial<BigInteger>> left = Naive.withDeterminant(
                        new Random(1), Collections.nCopies(9, BigInteger.ONE))
                .over(ZX);
        Matrix<Polynomial<BigInteger>> scaled =
                Matrix.of(ZX, 9, 9, (i, j) -> left.get(i, j).multiply(Polynomial.of(Rings.Z, -roots[j], 1)));
        Matrix<Polynomial<BigInteger>> a = Naive.product(scaled, left);
        for (Engine engine : Engines.ALL) {
            Quotient<Polynomial<BigInteger>> inverse =
                    assertSolves(a, a.on(engine).inverse(), Matrix.identity(ZX, 9), "");
            assertEquals(6, inverse.denominator().degree());
        }
    }

    @Test
    void aMatrixMayVanishAtEveryPointOfItsField() {
        Ring<BigInteger> two = Rings.mod(2);
        Matrix<Polynomial<BigInteger>> a =
                Naive.scale(Matrix.identity(Rings.polynomials(two, "x"), 10), Polynomial.of(two, 0, 1, 1));
        assertEquals(10, a.rank());
        assertEquals(Polynomial.of(two, 0, 1, 1), a.inverse().denominator());
    }

    @Test
    void aCompositeModulusAllowsWhatNeedsNoField() {
        Ring<BigInteger> twelve = Rings.mod(12);
        Ring<Polynomial<BigInteger>> ring = Rings.polynomials(twelve, "x");
        Matrix<Polynomial<BigInteger>> noise = COMPOSITES.getFirst().matrix(new Random(3), 5, 5, 2);
        Matrix<Polynomial<BigInteger>> a = Matrix.of(
                ring,
                5,
                5,
                (i, j) -> noise.get(i, j).add(Polynomial.monomial(twelve, twelve.of(i.equals(j) ? 5 : 0), 9)));
        assertSolves(a, a.inverse(), Matrix.identity(ring, 5), "inverse");
        assertSolves(a, a.solve(noise), noise, "solve");
        assertThrows(NoAnswerException.class, Naive.scale(a, ring.of(5 * 2))::inverse);
        assertThrows(IllegalArgumentException.class, a::rank);
        assertThrows(IllegalArgumentException.class, a::nullspace);
    }

    /** Planted: multiples of g by the first column of an invertible matrix generate the ideal of g. */
    @Test
    void minorsModuloACompositeHaveAGeneratorIfThereIsOne() {
        for (int seed = 0; seed < 90; seed++) {
            Random random = new Random(seed);
            Over<BigInteger> over = Over.integers(Rings.mod(new int[] {26, 8, 360}[seed % 3]), 9);
            Matrix<Polynomial<BigInteger>> noise = over.matrix(random, 1, 4, 3);
            Ring<Polynomial<BigInteger>> ring = noise.ring();
            Polynomial<BigInteger> g = noise.get(0, 0)
                    .add(Polynomial.monomial(over.ring, BigInteger.ONE, 13))
                    .scale(over.ring.of(1 + seed % 2));
            List<Polynomial<BigInteger>> column = new ArrayList<>(List.of(g, ring.zero()));
            for (int k = 1; k < 4; k++)
                column.set(k % 2, column.get(k % 2).add(column.get(1 - k % 2).multiply(noise.get(0, k))));
            Polynomial<BigInteger> found = gcdOfRows(Matrix.of(ring, 2, 1, (i, _) -> column.get(i)));
            assertTrue(
                    IntStream.range(0, 360)
                            .filter(u -> over.ring
                                    .characteristic()
                                    .gcd(BigInteger.valueOf(u))
                                    .equals(BigInteger.ONE))
                            .anyMatch(u -> found.scale(over.ring.of(u)).equals(g)),
                    "seed " + seed);
        }
        Ring<BigInteger> four = Rings.mod(4);
        Matrix<Polynomial<BigInteger>> none =
                Matrix.of(Rings.polynomials(four, "x"), 2, 1, (i, _) -> Polynomial.of(four, 2L * i, 1 - i));
        assertThrows(IllegalArgumentException.class, () -> gcdOfRows(none));
    }

    private static <T> T gcdOfRows(Matrix<T> column) {
        return column.minors(List.of(new int[] {0}, new int[] {1})).gcd();
    }

    private static Polynomial<BigInteger> power(int degree) {
        return Polynomial.monomial(Rings.Z, BigInteger.ONE, degree);
    }

    @Test
    void suzukisExample() {
        int[][] powers = {{1, 1, 1, 1}, {2, 3, 1, 2}, {2, 1, 5, 4}, {1, 3, 5, 7}};
        Polynomial<BigInteger> expected = power(4).multiply(ZX.pow(Polynomial.of(Rings.Z, -1, 1), 4))
                .multiply(ZX.pow(Polynomial.of(Rings.Z, 1, 1), 2))
                .multiply(Polynomial.of(Rings.Z, 1, 1, 3, 1, 3, 1, 1));
        assertEquals(
                expected, Matrix.of(ZX, 4, 4, (i, j) -> power(powers[i][j])).determinant());
    }

    /** Past the size for lanes, and past the degree for a quadratic Vandermonde solve. */
    @Test
    void largeDeterminantsTakeTheRightValues() {
        for (int[] shape : new int[][] {{257, 1}, {3, 900}, {12, 5}}) {
            int n = shape[0];
            Ring<BigInteger> field = Rings.mod(1000003);
            Random random = new Random(n);
            Ring<Polynomial<BigInteger>> ring = Rings.polynomials(field, "x");
            Matrix<Polynomial<BigInteger>> a = Matrix.of(
                    ring,
                    n,
                    n,
                    (_, _) -> Polynomial.of(field, random.longs(shape[1] + 1).toArray()));
            BigInteger x = field.of(random.nextLong());
            Matrix<BigInteger> value = a.map(field, f -> f.evaluate(x));
            assertEquals(value.determinant(), a.determinant().evaluate(x));
            Matrix<Polynomial<BigInteger>> b = Matrix.of(ring, n, n == 12 ? n : 1, (i, j) -> ring.of(i * i + j));
            assertSolves(value, valueOf(a.solve(b), x), b.map(field, f -> f.evaluate(x)), "size " + n);
        }
    }

    private static <E> Quotient<E> valueOf(Quotient<Polynomial<E>> q, E x) {
        return new Quotient<>(
                q.numerator().map(q.denominator().ring(), f -> f.evaluate(x)),
                q.denominator().evaluate(x));
    }

    @Test
    void theDegreeIsBoundedByTheBestAssignment() {
        Polynomial<BigInteger> high = power(900_000);
        Matrix<Polynomial<BigInteger>> triangle =
                Matrix.of(ZX, 9, 9, (i, j) -> j > i ? high : j < i ? ZX.zero() : power(1));
        assertEquals(power(9), triangle.determinant());
        assertThrows(LimitException.class, Matrix.of(ZX, 3, 3, (_, _) -> high)::determinant);
    }

    /** Multiplying out the other rows would take 8! · 10⁷ products. */
    @Test
    @Timeout(value = 1, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aZeroRowDoesNotMakeExpansionLookCheap() {
        Matrix<Polynomial<BigInteger>> a = Matrix.of(
                ZX, 8, 8, (i, j) -> i == 7 ? ZX.zero() : ZX.pow(Polynomial.of(Rings.Z, 8L * i + j + 1, 1), 9));
        assertEquals(ZX.zero(), a.determinant());
        assertThrows(NoAnswerException.class, a::inverse);
    }
}
