package org.sunzi.internal.residue;

import org.sunzi.ring.Polynomial;

/**
 * det(xI − A) by block Krylov: n³ steps for the sequence of a few random vectors, n³/3 to find its relations, and far
 * fewer for their determinant. The vectors miss part of the space when A has more invariant factors than they are, and
 * the quotient is then treated alike, with twice as many.
 */
public final class CharacteristicPolynomial {
    private CharacteristicPolynomial() {}

    /**
     * Leaves A as it is.
     *
     * @throws ZeroDivisorException if the ring did not pass for a field; an answer is right over any ring
     */
    public static <E> Polynomial<E> of(ResidueRing<E> ring, Block a) {
        Polynomial<E> product = Polynomial.of(ring.scalars(), 1);
        Block rest = a;
        for (int width = Krylov.width(a); rest.rows() > 0; width *= 2) {
            KrylovSpace<E> space = KrylovSpace.random(ring, rest, width);
            for (Polynomial<E> factor : space.relations().diagonal()) product = product.multiply(factor);
            if (space.isEverything()) break;
            rest = space.quotient();
        }
        return product;
    }
}
