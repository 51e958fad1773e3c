package org.sunzi.internal.lift;

import java.math.BigInteger;
import org.sunzi.internal.kernel.Modulus;
import org.sunzi.internal.kernel.Update;
import org.sunzi.internal.number.IntegerMatrix;
import org.sunzi.internal.residue.Block;
import org.sunzi.internal.residue.BoxedRing;
import org.sunzi.internal.residue.ModularResidues;
import org.sunzi.internal.residue.SmallRing;
import org.sunzi.internal.residue.WordRing;
import org.sunzi.ring.Ring;

/** Z/M for M of more than a word: a product is taken over Z, through small primes, and then reduced. */
public final class WideRing extends BoxedRing<BigInteger> implements ModularResidues<BigInteger> {
    /** A product with this few terms in each sum stays on BigInteger. */
    private static final int FEW_TERMS = 3;

    private final Context context;

    private WideRing(Ring<BigInteger> ring, Context context) {
        super(ring, context.machine());
        // These products are many and short: neither a cluster nor a progress bar wants them.
        this.context = context.with(new LocalDispatcher()).with(Progress.UNHEARD);
    }

    /** The fastest form of Z/M: a double, a word or an object for each residue. */
    public static ModularResidues<?> formOf(Ring<BigInteger> ring, Context context) {
        BigInteger m = ring.characteristic();
        if (m.bitLength() > Long.SIZE) return new WideRing(ring, context);
        if (m.compareTo(BigInteger.valueOf(Modulus.LARGEST)) > 0)
            return new WordRing(m, ring.isField(), context.machine());
        return new SmallRing(m.intValue(), ring.isField(), context.machine());
    }

    @Override
    public void multiply(Update update, Block c, Block a, Block b) {
        if (a.columns() <= FEW_TERMS) {
            super.multiply(update, c, a, b);
            return;
        }
        IntegerMatrix product = Products.of(integers(a), integers(b), context);
        fill(c, 1, (i, j) -> updated(update, get(c, i, j), scalars().of(product.get(i, j))));
    }

    @Override
    public Block block(IntegerMatrix residues) {
        return of(residues);
    }

    @Override
    public IntegerMatrix integers(Block a) {
        return IntegerMatrix.of(a.rows(), a.columns(), (i, j) -> get(a, i, j));
    }

    @Override
    public BigInteger integer(BigInteger residue) {
        return residue;
    }
}
