package org.sunzi;

import java.util.List;
import org.sunzi.ring.Polynomial;

/**
 * A Frobenius form F, which is the direct sum of the companion matrices of its invariants.
 *
 * @param <E> the type of an entry
 * @param invariants the minimal polynomial first, each divided by the next
 * @param transform an invertible S with AS = SF; over Z and Q its entries are integers
 */
public record Frobenius<E>(List<Polynomial<E>> invariants, Matrix<E> transform) {
    /** Where a companion matrix has its polynomial's negated coefficients. */
    public enum Companion {
        /** In its last row, with ones above the diagonal. */
        ROW,
        /** In its last column, with ones below the diagonal. */
        COLUMN
    }
}
