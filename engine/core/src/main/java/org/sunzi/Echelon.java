package org.sunzi;

import java.util.List;

/**
 * A reduced row echelon form.
 *
 * @param <E> the type of an entry
 * @param form the form, with its zero rows
 * @param pivots the column of each nonzero row's leading 1
 */
public record Echelon<E>(Quotient<E> form, List<Integer> pivots) {}
