package org.sunzi.internal.residue;

import java.util.ArrayList;
import java.util.List;
import org.sunzi.ring.Polynomial;

/**
 * Equal invariants in a row, which are always worked on together.
 *
 * @param first the index of the first
 * @param start the sum of the degrees before it
 */
public record InvariantRun<E>(Polynomial<E> invariant, int first, int count, int start) {
    public static <E> List<InvariantRun<E>> of(List<Polynomial<E>> invariants) {
        List<InvariantRun<E>> runs = new ArrayList<>();
        for (int first = 0, end = 0, start = 0; first < invariants.size(); first = end) {
            Polynomial<E> f = invariants.get(first);
            while (end < invariants.size() && invariants.get(end).equals(f)) end++;
            runs.add(new InvariantRun<>(f, first, end - first, start));
            start += (end - first) * f.degree();
        }
        return runs;
    }

    public int degree() {
        return invariant.degree();
    }

    /** The sum of the degrees up to its end. */
    public int end() {
        return start + count * degree();
    }
}
