package org.sunzi.ring;

import org.sunzi.internal.number.field.NamedRoot;

/** A field of finite degree over Q, whose arithmetic is exact. Do not implement this interface. */
public interface NumberField extends Ring<Algebraic> {
    /**
     * Returns Q(a) for a root a of the modulus, which need not be monic. Elements are written as polynomials in the name.
     *
     * @throws IllegalArgumentException if the modulus is constant or reducible
     */
    static NumberField of(Polynomial<Rational> modulus, String name) {
        return NamedRoot.field(modulus, name);
    }

    /** Returns the degree over Q. */
    int degree();

    /** Returns the root of the modulus; in a field of radicals, some element whose powers span the field. */
    Algebraic generator();
}
