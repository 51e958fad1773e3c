package org.sunzi;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.sunzi.error.NoAnswerException;
import org.sunzi.ring.Algebraic;
import org.sunzi.ring.NumberField;
import org.sunzi.ring.Polynomial;
import org.sunzi.ring.Rational;
import org.sunzi.ring.Ring;
import org.sunzi.ring.Rings;

/** The polynomials of small matrices against their definitions, over each kind of ring and on each kind of prime. */
class SpectralTest {
    private static final List<String> PRIMES = List.of(
            "2", "3", "7", "8388593", "67108859", "2305843009213693951", "170141183460469231731687303715884105727");

    private static final List<String> COMPOSITES =
            List.of("4", "26", "720", "16777216", "18446744073709551615", "1000000000000000000000000000000");

    static final List<NumberField> FIELDS =
            List.of(field(1, 0, 0, 0, 1), field(-1, -1, 0, 1), field(-3, 0, 2), field(-5, 0, 1));

    static NumberField field(long... modulus) {
        return NumberField.of(Polynomial.of(Rings.Q, modulus), "a");
    }

    static <T> T pick(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    @Property(tries = 60, seed = "1", shrinking = ShrinkingMode.OFF)
    void overTheRationals(@ForAll long seed) {
        Random random = new Random(seed);
        int bits = pick(random, List.of(1, 4, 70));
        int most = random.nextInt(3) == 0 ? 4 : 1;
        Supplier<Rational> entry =
                () -> Rational.of(Naive.integer(random, bits), BigInteger.valueOf(1 + random.nextInt(most)));
        agrees(anyKind(Rings.Q, random.nextInt(bits > 4 ? 5 : 8), entry, random), entry, random);
    }

    @Property(tries = 80, seed = "2", shrinking = ShrinkingMode.OFF)
    void moduloPrimes(@ForAll long seed) {
        Random random = new Random(seed);
        Ring<BigInteger> ring = Rings.mod(new BigInteger(pick(random, PRIMES)));
        Supplier<BigInteger> entry = () -> ring.of(Naive.integer(random, 130));
        agrees(anyKind(ring, random.nextInt(random.nextInt(3) == 0 ? 26 : 9), entry, random), entry, random);
    }

    @Property(tries = 40, seed = "3", shrinking = ShrinkingMode.OFF)
    void overNumberFields(@ForAll long seed) {
        Random random = new Random(seed);
        NumberField field = pick(random, FIELDS);
        Supplier<Algebraic> entry = () -> Polynomial.of(
                        field, random.longs(3, -1, 2).toArray())
                .scale(field.of(Rational.of(BigInteger.ONE, BigInteger.valueOf(random.nextInt(9) == 0 ? 2 : 1))))
                .evaluate(field.generator());
        agrees(anyKind(field, random.nextInt(7), entry, random), entry, random);
    }

    @Property(tries = 60, seed = "4", shrinking = ShrinkingMode.OFF)
    void moduloComposites(@ForAll long seed) {
        Random random = new Random(seed);
        Ring<BigInteger> ring = Rings.mod(new BigInteger(pick(random, COMPOSITES)));
        Supplier<BigInteger> entry = () -> ring.of(Naive.integer(random, 130));
        Matrix<BigInteger> a = anyKind(ring, random.nextInt(8), entry, random);
        Polynomial<BigInteger> expected = characteristic(a);
        assertEquals(expected, a.characteristicPolynomial());
        Polynomial<BigInteger> f = polynomial(ring, random.nextInt(12), entry);
        assertEquals(value(a, f), a.evaluate(f));
        invertsAlike(a, List.of(f, expected));
        assertThrows(IllegalArgumentException.class, a::minimalPolynomial);
    }

    /** Dense, sparse, or Jordan blocks at a few eigenvalues, which a similarity may hide. */
    private static <E> Matrix<E> anyKind(Ring<E> ring, int n, Supplier<E> entry, Random random) {
        List<E> eigenvalues = List.of(entry.get(), entry.get(), entry.get());
        int run = 1 + random.nextInt(n + 1);
        int chained = 1 + random.nextInt(6);
        Matrix<E> jordan = Matrix.of(
                ring,
                n,
                n,
                (i, j) -> i.equals(j)
                        ? eigenvalues.get(i / run % 3)
                        : ring.of(j == i + 1 && random.nextInt(chained) == 0 ? 1 : 0));
        Matrix<E> a = switch (random.nextInt(5)) {
            case 0 -> Matrix.of(ring, n, n, (_, _) -> entry.get());
            case 1 -> Matrix.of(ring, n, n, (_, _) -> random.nextInt(n) == 0 ? entry.get() : ring.zero());
            case 2 -> jordan;
            default -> Similar.hide(jordan, 2 * n, entry, random);
        };
        return a.on(pick(random, Engines.ALL));
    }

    private static <E> Polynomial<E> polynomial(Ring<E> ring, int length, Supplier<E> entry) {
        return Polynomial.of(ring, Stream.generate(entry).limit(length).toList());
    }

    private static <E> void agrees(Matrix<E> a, Supplier<E> entry, Random random) {
        Ring<E> ring = a.ring();
        int n = a.rows();
        assertEquals(characteristic(a), a.characteristicPolynomial());
        Polynomial<E> minimal = annihilator(a, Matrix.identity(ring, n));
        assertEquals(minimal, a.minimalPolynomial());

        int count = pick(random, List.of(0, 1, 3, n + 2));
        Matrix<E> vectors = Matrix.of(ring, n, count, (i, j) -> i.equals(j) || j == n ? entry.get() : ring.zero());
        List<Polynomial<E>> found = a.annihilators(vectors);
        assertEquals(count, found.size());
        for (int j = 0; j < count; j++) {
            int column = j;
            assertEquals(annihilator(a, Matrix.of(ring, n, 1, (i, _) -> vectors.get(i, column))), found.get(j));
        }

        Polynomial<E> f = polynomial(ring, random.nextInt(8), entry);
        Polynomial<E> gapped = f.multiply(Polynomial.monomial(ring, ring.one(), random.nextInt(16)))
                .add(polynomial(ring, random.nextInt(3), entry));
        assertEquals(value(a, gapped), a.evaluate(gapped));
        invertsAlike(a, List.of(f, minimal.scale(entry.get()), count == 0 ? gapped : found.getFirst()));
    }

    private static <E> void invertsAlike(Matrix<E> a, List<Polynomial<E>> candidates) {
        List<Supplier<Quotient<E>>> ways = new ArrayList<>(List.of(a::hornerInverse));
        for (Polynomial<E> candidate : candidates) ways.add(() -> a.hornerInverse(candidate));
        E determinant = a.determinant();
        boolean regular = a.ring().isField()
                ? !a.ring().isZero(determinant)
                : a.ring().characteristic().gcd((BigInteger) determinant).equals(BigInteger.ONE);
        for (Supplier<Quotient<E>> way : ways) {
            if (regular) assertEquals(a.inverse(), way.get());
            else
                assertTrue(assertThrows(NoAnswerException.class, way::get)
                        .getMessage()
                        .contains("singular"));
        }
    }

    /** Horner's rule, a product a coefficient. */
    private static <E> Matrix<E> value(Matrix<E> a, Polynomial<E> f) {
        Ring<E> ring = a.ring();
        Matrix<E> value = Naive.scale(a, ring.zero());
        for (E c : f.coefficients().reversed()) {
            Matrix<E> next = Naive.product(value, a);
            value = Matrix.of(
                    ring, a.rows(), a.rows(), (i, j) -> i.equals(j) ? ring.add(next.get(i, j), c) : next.get(i, j));
        }
        return value;
    }

    /** Samuelson's recurrence on the leading blocks, which divides by nothing. */
    private static <E> Polynomial<E> characteristic(Matrix<E> a) {
        Ring<E> ring = a.ring();
        Polynomial<E> f = Polynomial.of(ring, 1);
        for (int size = 0; size < a.rows(); size++) {
            int k = size;
            Matrix<E> leading = Matrix.of(ring, k, k, a::get);
            Matrix<E> row = Matrix.of(ring, 1, k, (_, j) -> a.get(k, j));
            Matrix<E> column = Matrix.of(ring, k, 1, (i, _) -> a.get(i, k));
            Polynomial<E> next = f.multiply(Polynomial.of(ring, List.of(ring.negate(a.get(k, k)), ring.one())));
            for (int t = 1; t <= k; t++, column = Naive.product(leading, column)) {
                Polynomial<E> upper = Polynomial.of(ring, f.coefficients().subList(t, k + 1));
                next = next.subtract(upper.scale(Naive.product(row, column).get(0, 0)));
            }
            f = next;
        }
        return f;
    }

    /** The first dependence among V, AV, A²V, …. */
    private static <E> Polynomial<E> annihilator(Matrix<E> a, Matrix<E> v) {
        Ring<E> ring = a.ring();
        int n = a.rows();
        List<Matrix<E>> powers =
                Stream.iterate(v, w -> Naive.product(a, w)).limit(n + 1).toList();
        Naive.Reduced<E> reduced = Naive.reduce(
                Matrix.of(ring, n * v.columns(), n + 1, (i, t) -> powers.get(t).get(i % n, i / n)));
        int degree = reduced.pivots().size();
        List<E> coefficients = new ArrayList<>();
        for (int t = 0; t < degree; t++)
            coefficients.add(ring.negate(reduced.form().get(t, degree)));
        coefficients.add(ring.one());
        return Polynomial.of(ring, coefficients);
    }
}
