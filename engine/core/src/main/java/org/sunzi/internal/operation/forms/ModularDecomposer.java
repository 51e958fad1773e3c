package org.sunzi.internal.operation.forms;

import java.math.BigInteger;
import java.util.List;
import org.sunzi.internal.lift.Context;
import org.sunzi.internal.lift.ResidueRings;
import org.sunzi.internal.number.Entries;
import org.sunzi.internal.number.IntegerMatrix;
import org.sunzi.internal.operation.FormOperations.Similarity;
import org.sunzi.internal.residue.Block;
import org.sunzi.internal.residue.FrobeniusForm;
import org.sunzi.internal.residue.ModularResidues;
import org.sunzi.ring.Polynomial;
import org.sunzi.ring.Ring;

/** The Frobenius form over Z/p, given as the API's ring and as the residues that the work is done in. */
public record ModularDecomposer<R>(Ring<BigInteger> ring, ModularResidues<R> residues)
        implements Decomposer<BigInteger> {
    public static Decomposer<BigInteger> over(Ring<BigInteger> ring, Context context) {
        if (!ring.isField()) {
            throw new IllegalArgumentException(
                    "a Frobenius or Jordan form needs a prime modulus, and " + ring.characteristic() + " is composite");
        }
        return new ModularDecomposer<>(ring, ResidueRings.of(ring, context));
    }

    @Override
    public Similarity<BigInteger> decompose(Entries<BigInteger> a, Basis basis) {
        FrobeniusForm<R> form = FrobeniusForm.of(residues, residues.block(IntegerMatrix.of(a)));
        List<Polynomial<BigInteger>> invariants = form.invariants().stream()
                .map(f -> f.map(ring, residues::integer))
                .toList();
        Block s = basis == Basis.NONE ? residues.zeros(a.rows(), 0) : form.transform(basis == Basis.HORNER);
        return new Similarity<>(invariants, residues.integers(s));
    }
}
