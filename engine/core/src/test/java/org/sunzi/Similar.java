package org.sunzi;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.sunzi.ring.Polynomial;
import org.sunzi.ring.Ring;

/** Matrices whose polynomials are known, and similarities to hide them by. */
final class Similar {
    private Similar() {}

    /** The direct sum of companion matrices, in each of which the first unit vector has the whole polynomial. */
    static <E> Matrix<E> companions(Ring<E> ring, List<Polynomial<E>> polynomials) {
        List<int[]> places = new ArrayList<>();
        for (int b = 0; b < polynomials.size(); b++) {
            for (int k = 0; k < polynomials.get(b).degree(); k++) places.add(new int[] {b, k});
        }
        return Matrix.of(ring, places.size(), places.size(), (i, j) -> {
            Polynomial<E> f = polynomials.get(places.get(i)[0]);
            if (places.get(i)[0] != places.get(j)[0]) return ring.zero();
            return places.get(j)[1] == f.degree() - 1
                    ? ring.negate(f.coefficient(places.get(i)[1]))
                    : ring.of(i == j + 1 ? 1 : 0);
        });
    }

    /** Conjugates by this many elementary matrices. */
    static <E> Matrix<E> hide(Matrix<E> a, int steps, Supplier<E> factor, Random random) {
        Ring<E> ring = a.ring();
        int n = a.rows();
        List<E> entries = new ArrayList<>(
                IntStream.range(0, n * n).mapToObj(k -> a.get(k / n, k % n)).toList());
        for (int step = 0; n > 1 && step < steps; step++) {
            int i = random.nextInt(n);
            int j = (i + 1 + random.nextInt(n - 1)) % n;
            E c = factor.get();
            for (int k = 0; k < n; k++) {
                entries.set(i * n + k, ring.add(entries.get(i * n + k), ring.multiply(c, entries.get(j * n + k))));
            }
            for (int k = 0; k < n; k++) {
                entries.set(k * n + j, ring.subtract(entries.get(k * n + j), ring.multiply(c, entries.get(k * n + i))));
            }
        }
        return Matrix.of(ring, n, n, (i, j) -> entries.get(i * n + j));
    }
}
