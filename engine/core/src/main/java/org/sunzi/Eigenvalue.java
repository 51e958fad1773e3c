package org.sunzi;

import java.util.List;
import org.sunzi.ring.Polynomial;

/**
 * The Jordan structure that the roots of one irreducible polynomial share.
 *
 * @param <E> the type of an entry
 * @param polynomial a monic irreducible factor of the characteristic polynomial
 * @param blocks the sizes of the Jordan blocks at each of its roots, largest first
 * @param chains if they were asked for, a matrix for each block. Its columns v₁, v₂, … are polynomials in a root r, with
 *     Av₁ = rv₁ and Avₖ₊₁ = rvₖ₊₁ + vₖ
 */
public record Eigenvalue<E>(Polynomial<E> polynomial, List<Integer> blocks, List<Matrix<Polynomial<E>>> chains) {}
