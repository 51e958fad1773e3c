package org.sunzi;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.sunzi.ring.Ring;
import org.sunzi.ring.Rings;

/** Textbook linear algebra, one ring operation at a time, and random matrices that favour edge values. */
public final class Naive {
    private Naive() {}

    /** A reduced row echelon form, with the determinant if the matrix is square. */
    public record Reduced<E>(Matrix<E> form, List<Integer> pivots, E determinant) {}

    public static <E> Matrix<E> product(Matrix<E> a, Matrix<E> b) {
        Ring<E> ring = a.ring();
        return Matrix.of(ring, a.rows(), b.columns(), (i, j) -> {
            E sum = ring.zero();
            for (int k = 0; k < a.columns(); k++) sum = ring.add(sum, ring.multiply(a.get(i, k), b.get(k, j)));
            return sum;
        });
    }

    public static <E> Matrix<E> scale(Matrix<E> a, E factor) {
        return a.map(a.ring(), x -> a.ring().multiply(x, factor));
    }

    public static <E> Matrix<E> beside(Matrix<E> a, Matrix<E> b) {
        int n = a.columns();
        return Matrix.of(a.ring(), a.rows(), n + b.columns(), (i, j) -> j < n ? a.get(i, j) : b.get(i, j - n));
    }

    /** Gauss–Jordan over a field. */
    public static <E> Reduced<E> reduce(Matrix<E> a) {
        Ring<E> ring = a.ring();
        List<List<E>> rows = new ArrayList<>();
        for (int i = 0; i < a.rows(); i++) {
            rows.add(new ArrayList<>());
            for (int j = 0; j < a.columns(); j++) rows.get(i).add(a.get(i, j));
        }
        List<Integer> pivots = new ArrayList<>();
        E determinant = ring.one();
        for (int j = 0; j < a.columns(); j++) {
            int r = pivots.size();
            int found = r;
            while (found < a.rows() && ring.isZero(rows.get(found).get(j))) found++;
            if (found == a.rows()) continue;
            Collections.swap(rows, r, found);
            E pivot = rows.get(r).get(j);
            determinant = ring.multiply(determinant, found == r ? pivot : ring.negate(pivot));
            E inverse = ring.divide(ring.one(), pivot);
            rows.get(r).replaceAll(x -> ring.multiply(x, inverse));
            for (int i = 0; i < a.rows(); i++) {
                E factor = rows.get(i).get(j);
                for (int k = j; i != r && k < a.columns(); k++) {
                    rows.get(i)
                            .set(
                                    k,
                                    ring.subtract(
                                            rows.get(i).get(k),
                                            ring.multiply(factor, rows.get(r).get(k))));
                }
            }
            pivots.add(j);
        }
        Matrix<E> form =
                Matrix.of(ring, a.rows(), a.columns(), (i, j) -> rows.get(i).get(j));
        return new Reduced<>(form, pivots, pivots.size() == a.rows() ? determinant : ring.zero());
    }

    /** Up to this many bits; often zero, a power of two, or a multiple of the tiny primes. */
    public static BigInteger integer(Random random, int bits) {
        BigInteger size = switch (random.nextInt(8)) {
            case 0 -> BigInteger.ZERO;
            case 1 -> BigInteger.ONE.shiftLeft(bits - 1);
            case 2 -> BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.ONE);
            case 3 -> BigInteger.valueOf(bits < 8 ? 1 : 210);
            default -> new BigInteger(bits, random);
        };
        return random.nextBoolean() ? size : size.negate();
    }

    public static Matrix<BigInteger> integers(Random random, int rows, int columns, int bits) {
        return Matrix.of(Rings.Z, rows, columns, (i, j) -> integer(random, bits));
    }

    /** Of at most this rank, and with pivots in irregular columns. */
    public static Matrix<BigInteger> ofRank(Random random, int rows, int columns, int rank, int bits) {
        int[] starts = random.ints(rank, 0, Math.max(1, columns / 2)).toArray();
        Matrix<BigInteger> right =
                Matrix.of(Rings.Z, rank, columns, (i, j) -> j < starts[i] ? BigInteger.ZERO : integer(random, bits));
        return product(integers(random, rows, rank, 3), right);
    }

    /** Dense, with the product of these as its determinant. */
    public static Matrix<BigInteger> withDeterminant(Random random, List<BigInteger> diagonal) {
        int n = diagonal.size();
        Matrix<BigInteger> lower = Matrix.of(
                Rings.Z, n, n, (i, j) -> j < i ? integer(random, 2) : i.equals(j) ? BigInteger.ONE : BigInteger.ZERO);
        Matrix<BigInteger> upper = Matrix.of(
                Rings.Z, n, n, (i, j) -> j > i ? integer(random, 2) : i.equals(j) ? diagonal.get(i) : BigInteger.ZERO);
        return product(lower, upper);
    }
}
