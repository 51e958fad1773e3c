package org.sunzi.internal.operation.spectral;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sunzi.error.NoAnswerException;
import org.sunzi.internal.lift.Context;
import org.sunzi.internal.lift.OrderMatrix;
import org.sunzi.internal.number.Entries;
import org.sunzi.internal.number.Euclid;
import org.sunzi.internal.number.IntegerMatrix;
import org.sunzi.internal.operation.DiagonalBlocks;
import org.sunzi.internal.operation.LinearOperations;
import org.sunzi.internal.operation.LinearOperations.Quotient;
import org.sunzi.internal.residue.Annihilators;
import org.sunzi.internal.residue.Block;
import org.sunzi.internal.residue.CharacteristicPolynomial;
import org.sunzi.internal.residue.Horner;
import org.sunzi.internal.residue.ModularResidues;
import org.sunzi.internal.residue.ZeroDivisorException;
import org.sunzi.ring.Polynomial;
import org.sunzi.ring.Ring;

/** The polynomials of a matrix over Z/M, given as the API's ring and as the residues that the work is done in. */
public record ModularSpectral<R>(Ring<BigInteger> ring, ModularResidues<R> residues, Context context)
        implements HornerInverse.Steps<BigInteger> {
    @Override
    public Polynomial<BigInteger> characteristicPolynomial(Entries<BigInteger> a) {
        Polynomial<R> product = Polynomial.of(residues.scalars(), 1);
        for (Entries<BigInteger> block : DiagonalBlocks.of(ring, a)) product = product.multiply(ofBlock(block));
        return toRing(product);
    }

    /** A composite modulus goes the way of a prime unless it meets a zero divisor, and then the way of Z. */
    private Polynomial<R> ofBlock(Entries<BigInteger> a) {
        try {
            return CharacteristicPolynomial.of(residues, block(a));
        } catch (ZeroDivisorException _) {
            BigInteger m = ring.characteristic();
            IntegerMatrix centred = IntegerMatrix.of(a).map(x -> Euclid.centred(x, m));
            OrderMatrix f = CharacteristicPolynomials.of(OrderMatrix.of(centred), context);
            Stream<BigInteger> coefficients = IntStream.range(0, f.columns()).mapToObj(f.coordinates()::get);
            return Polynomial.of(
                    residues.scalars(), coefficients.map(residues.scalars()::of).toList());
        }
    }

    @Override
    public Polynomial<BigInteger> minimalPolynomial(Entries<BigInteger> a) {
        requireField("a minimal polynomial");
        return toRing(Annihilators.ofMatrix(residues, block(a)));
    }

    @Override
    public List<Polynomial<BigInteger>> annihilators(Entries<BigInteger> a, Entries<BigInteger> vectors) {
        requireField("a minimal annihilating polynomial");
        return Annihilators.ofColumns(residues, block(a), block(vectors)).stream()
                .map(this::toRing)
                .toList();
    }

    @Override
    public Entries<BigInteger> evaluate(Entries<BigInteger> a, Polynomial<BigInteger> f) {
        return residues.integers(Horner.evaluate(residues, block(a), toResidues(f)));
    }

    @Override
    public HornerInverse.Trial<BigInteger> tryCandidate(Entries<BigInteger> a, Polynomial<BigInteger> candidate) {
        Block matrix = block(a);
        Polynomial<R> f = toResidues(candidate);
        Block value = Horner.evaluate(residues, matrix, HornerInverse.withoutLowTerms(f, 1));
        return new HornerInverse.Trial<>(
                residues.integers(value), Horner.cancels(residues, matrix, value, f.coefficient(0)));
    }

    @Override
    public Quotient<BigInteger> hornerInverse(Entries<BigInteger> a, @Nullable Polynomial<BigInteger> candidate) {
        Polynomial<BigInteger> f =
                HornerInverse.useful(candidate == null ? null : candidate.map(ring, ring::of), a.rows());
        Quotient<BigInteger> inverse = ring.isField()
                ? new HornerInverse<>(ring, this, LinearOperations.over(ring, context), a).from(f)
                : compositeInverse(a, f);
        Block x = block(inverse.numerator());
        residues.scale(x, residues.scalars().of(ring.divide(ring.one(), inverse.denominator())));
        return new Quotient<>(residues.integers(x), ring.one());
    }

    /** Without minimal annihilators there is no repair, but the characteristic polynomial needs none. */
    private Quotient<BigInteger> compositeInverse(Entries<BigInteger> a, @Nullable Polynomial<BigInteger> candidate) {
        Quotient<BigInteger> inverse = candidate == null ? null : inverseFrom(a, candidate);
        if (inverse == null) inverse = inverseFrom(a, characteristicPolynomial(a));
        if (inverse != null) return inverse;
        throw new NoAnswerException(
                "the matrix is singular modulo " + ring.characteristic() + ": its determinant is not a unit");
    }

    private @Nullable Quotient<BigInteger> inverseFrom(Entries<BigInteger> a, Polynomial<BigInteger> f) {
        if (!f.coefficient(0).gcd(ring.characteristic()).equals(BigInteger.ONE)) return null;
        HornerInverse.Trial<BigInteger> trial = tryCandidate(a, f);
        return trial.annihilates() ? new Quotient<>(trial.value(), ring.negate(f.coefficient(0))) : null;
    }

    private void requireField(String what) {
        if (!ring.isField()) {
            throw new IllegalArgumentException(
                    what + " needs a prime modulus, and " + ring.characteristic() + " is composite");
        }
    }

    private Block block(Entries<BigInteger> a) {
        return residues.block(IntegerMatrix.of(a));
    }

    private Polynomial<R> toResidues(Polynomial<BigInteger> f) {
        R zero = residues.scalars().zero();
        return f.map(
                residues.scalars(),
                c -> c.signum() == 0 ? zero : residues.scalars().of(c));
    }

    private Polynomial<BigInteger> toRing(Polynomial<R> f) {
        return f.map(ring, residues::integer);
    }
}
