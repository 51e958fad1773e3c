package org.sunzi.ring;

/**
 * An irreducible factor of a polynomial.
 *
 * @param <E> the type of a coefficient
 * @param polynomial the factor
 * @param multiplicity how often it divides
 */
public record Factor<E>(Polynomial<E> polynomial, int multiplicity) {}
