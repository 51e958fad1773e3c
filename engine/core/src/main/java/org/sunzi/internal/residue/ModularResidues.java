package org.sunzi.internal.residue;

import java.math.BigInteger;
import org.sunzi.internal.number.IntegerMatrix;

/** A form of Z/M, with the way in from the integers and the way back. */
public interface ModularResidues<E> extends ResidueRing<E> {
    /** Takes entries in [0, M). */
    Block block(IntegerMatrix residues);

    /** Gives entries in [0, M). */
    IntegerMatrix integers(Block a);

    BigInteger integer(E residue);
}
