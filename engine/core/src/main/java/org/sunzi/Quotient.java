package org.sunzi;

/**
 * A matrix over one denominator. Over Z and Q both are integers in lowest terms and the denominator is positive; over
 * Z/M it is 1.
 *
 * @param <E> the type of an entry
 * @param numerator the matrix to divide
 * @param denominator what to divide it by
 */
public record Quotient<E>(Matrix<E> numerator, E denominator) {}
