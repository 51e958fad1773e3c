package org.sunzi;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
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

/** Every linear operation against Gauss–Jordan, over each kind of field and on each kind of prime. */
class LinearAlgebraTest {
    private static final List<BigInteger> PRIMES = List.of(
                    "2",
                    "3",
                    "65521",
                    "8388593",
                    "67108859",
                    "67108879",
                    "2147483647",
                    "4294967291",
                    "4294967311",
                    "4398046511093",
                    "4398046511119",
                    "2305843009213693951",
                    "18446744073709551557",
                    "170141183460469231731687303715884105727")
            .stream()
            .map(BigInteger::new)
            .toList();

    private static final List<NumberField> FIELDS =
            List.of(field(1, 0, 0, 0, 1), field(-1, -1, 0, 1), field(-3, 0, 2), field(-1000, 17, 0, 5, 0, 1));

    private static NumberField field(long... modulus) {
        return NumberField.of(Polynomial.of(Rings.Q, modulus), "a");
    }

    private static <T> T pick(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static Matrix<BigInteger> anyShape(Random random, int most, int bits) {
        int rows = random.nextInt(most);
        int columns = random.nextBoolean() ? rows : random.nextInt(most);
        return random.nextBoolean()
                ? Naive.integers(random, rows, columns, bits)
                : Naive.ofRank(random, rows, columns, random.nextInt(rows + 1), bits);
    }

    @Property(tries = 120, seed = "1", shrinking = ShrinkingMode.OFF)
    void overTheRationals(@ForAll long seed) {
        Random random = new Random(seed);
        int bits = pick(random, List.of(1, 4, 24, 52, 64, 130));
        Matrix<Rational> a = anyShape(random, bits > 30 ? 12 : 20, bits).over(Rings.Q);
        if (random.nextInt(3) == 0) a = a.map(Rings.Q, x -> x.divide(Rational.of(1 + random.nextInt(6))));
        agrees(a.on(pick(random, Engines.ALL)), random);
    }

    @Property(tries = 200, seed = "2", shrinking = ShrinkingMode.OFF)
    void moduloPrimes(@ForAll long seed) {
        Random random = new Random(seed);
        agrees(anyShape(random, 40, pick(random, List.of(1, 130))).over(Rings.mod(pick(random, PRIMES))), random);
    }

    @Property(tries = 50, seed = "3", shrinking = ShrinkingMode.OFF)
    void overNumberFields(@ForAll long seed) {
        Random random = new Random(seed);
        NumberField field = pick(random, FIELDS);
        int inner = random.nextInt(10);
        int rows = random.nextBoolean() ? inner : random.nextInt(10);
        Matrix<Algebraic> a = Naive.product(
                algebraic(random, field, rows, inner),
                algebraic(random, field, inner, random.nextBoolean() ? rows : random.nextInt(10)));
        agrees(a.on(pick(random, Engines.ALL)), random);
    }

    private static Matrix<Algebraic> algebraic(Random random, NumberField field, int rows, int columns) {
        return Matrix.of(
                field,
                rows,
                columns,
                (i, j) -> field.add(
                        field.of(Rational.of(random.nextInt(7) - 3, 1 + random.nextInt(2))),
                        field.pow(field.generator(), random.nextInt(field.degree()))));
    }

    private static <E> void agrees(Matrix<E> a, Random random) {
        Ring<E> ring = a.ring();
        Naive.Reduced<E> expected = Naive.reduce(a);
        int rank = expected.pivots().size();
        assertEquals(rank, a.rank());
        assertEquals(expected.pivots(), a.rref().pivots());
        assertEquals(expected.form(), value(a.rref().form()));

        Matrix<E> kernel = a.nullspace();
        assertEquals(a.columns() - rank, kernel.columns());
        assertEquals(kernel.columns(), Naive.reduce(kernel).pivots().size());
        assertEquals(Matrix.of(ring, a.rows(), kernel.columns(), (i, j) -> ring.zero()), Naive.product(a, kernel));

        Matrix<E> x =
                Naive.integers(random, a.columns(), 1 + random.nextInt(4), 70).over(ring);
        assertEquals(Naive.product(a, x), a.multiply(x));
        solves(a, Naive.product(a, x));
        solves(a, Naive.integers(random, a.rows(), 2, 3).over(ring));
        if (a.rows() != a.columns()) return;
        assertEquals(expected.determinant(), a.determinant());
        if (rank < a.rows()) assertThrows(NoAnswerException.class, a::inverse);
        else assertEquals(Matrix.identity(ring, rank), Naive.product(a, value(a.inverse())));
    }

    private static <E> void solves(Matrix<E> a, Matrix<E> b) {
        Naive.Reduced<E> both = Naive.reduce(Naive.beside(a, b));
        List<Integer> pivots = both.pivots();
        if (!pivots.isEmpty() && pivots.getLast() >= a.columns()) {
            assertThrows(NoAnswerException.class, () -> a.solve(b));
            return;
        }
        Matrix<E> expected = Matrix.of(
                a.ring(),
                a.columns(),
                b.columns(),
                (i, j) -> pivots.contains(i)
                        ? both.form().get(pivots.indexOf(i), a.columns() + j)
                        : a.ring().zero());
        assertEquals(expected, value(a.solve(b)));
    }

    /** The quotient as one matrix, once it is seen to be in lowest terms. */
    private static <E> Matrix<E> value(Quotient<E> quotient) {
        Matrix<E> n = quotient.numerator();
        if (quotient.denominator() instanceof Rational d) {
            assertTrue(d.isInteger() && d.signum() > 0);
            BigInteger gcd = d.numerator();
            for (int k = 0; k < n.rows() * n.columns(); k++) {
                Rational entry = (Rational) n.get(k / n.columns(), k % n.columns());
                assertTrue(entry.isInteger());
                gcd = gcd.gcd(entry.numerator());
            }
            assertEquals(BigInteger.ONE, gcd);
        }
        return Naive.scale(n, n.ring().divide(n.ring().one(), quotient.denominator()));
    }
}
