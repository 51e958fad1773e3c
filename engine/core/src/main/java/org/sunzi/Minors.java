package org.sunzi;

import java.util.List;

/**
 * Maximal minors of a tall matrix.
 *
 * @param <E> the type of an entry
 * @param values the determinant of each choice of rows
 * @param gcd their greatest common divisor
 */
public record Minors<E>(List<E> values, E gcd) {}
