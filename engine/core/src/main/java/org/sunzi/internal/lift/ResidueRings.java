package org.sunzi.internal.lift;

import java.math.BigInteger;
import org.sunzi.internal.kernel.Modulus;
import org.sunzi.internal.residue.ModularResidues;
import org.sunzi.internal.residue.SmallRing;
import org.sunzi.internal.residue.WordRing;
import org.sunzi.ring.Ring;

/** Chooses among the forms of Z/M. It is in this layer because the widest multiplies by lifting. */
public final class ResidueRings {
    private ResidueRings() {}

    /** The fastest form: a double, a word or an object for each residue. */
    public static ModularResidues<?> of(Ring<BigInteger> ring, Context context) {
        BigInteger m = ring.characteristic();
        if (m.bitLength() > Long.SIZE) return new WideRing(ring, context);
        if (m.compareTo(BigInteger.valueOf(Modulus.LARGEST)) > 0) {
            return new WordRing(m, ring.isField(), context.machine());
        }
        return new SmallRing(m.intValue(), ring.isField(), context.machine());
    }
}
