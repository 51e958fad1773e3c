package org.sunzi.ring;

import java.io.Serializable;

/**
 * An immutable element of a {@link NumberField}, which makes it and computes with it. Two elements of one field are equal
 * exactly if they are the same number. Do not implement this interface.
 */
public interface Algebraic extends Serializable {
    /** Returns the field that this element belongs to. */
    NumberField field();

    /** Returns this element as a polynomial in {@link NumberField#generator()}, of degree below the field's. */
    Polynomial<Rational> toPolynomial();
}
