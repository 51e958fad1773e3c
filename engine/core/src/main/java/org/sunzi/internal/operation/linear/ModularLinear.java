package org.sunzi.internal.operation.linear;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sunzi.error.NoAnswerException;
import org.sunzi.internal.kernel.Update;
import org.sunzi.internal.lift.Context;
import org.sunzi.internal.lift.OrderMatrix;
import org.sunzi.internal.number.Entries;
import org.sunzi.internal.number.Euclid;
import org.sunzi.internal.number.IntegerMatrix;
import org.sunzi.internal.operation.LinearOperations;
import org.sunzi.internal.residue.Block;
import org.sunzi.internal.residue.Elimination;
import org.sunzi.internal.residue.ModularResidues;

/**
 * Linear algebra over Z/M. Elimination goes as far as it finds units. For a composite M a complement is left, as a rule
 * of a few rows, which is finished over the integers.
 */
public record ModularLinear<R>(ModularResidues<R> ring, Context context) implements LinearOperations<BigInteger> {
    @Override
    public Entries<BigInteger> multiply(Entries<BigInteger> a, Entries<BigInteger> b) {
        return ring.integers(ring.product(block(a), block(b)));
    }

    @Override
    public BigInteger determinant(Entries<BigInteger> a) {
        Elimination<R> done = Elimination.of(ring, block(a));
        if (done.ranAsOverField()) return ring.integer(done.determinant());
        BigInteger rest = Determinants.of(OrderMatrix.of(ring.integers(done.complement())), context)[0];
        return rest.multiply(ring.integer(done.pivotProduct())).mod(modulus());
    }

    @Override
    public BigInteger gcd(List<BigInteger> values) {
        return values.stream().reduce(modulus(), Euclid::gcd).mod(modulus());
    }

    @Override
    public Quotient<BigInteger> inverse(Entries<BigInteger> a) {
        Elimination<R> done = Elimination.inverting(ring, block(a));
        Block inverse = done.inverse();
        if (inverse == null && !done.ranAsOverField()) inverse = solution(block(a), ring.identity(a.rows()));
        if (inverse == null) {
            throw new NoAnswerException(
                    "the matrix is singular modulo " + modulus() + ": its determinant is not a unit");
        }
        return whole(inverse);
    }

    @Override
    public Quotient<BigInteger> solve(Entries<BigInteger> a, Entries<BigInteger> b) {
        Block x = solution(block(a), block(b));
        if (x == null) throw new NoAnswerException("the system is inconsistent modulo " + modulus());
        return whole(x);
    }

    private @Nullable Block solution(Block a, Block b) {
        int n = a.columns();
        Block system = ring.zeros(a.rows(), n + b.columns());
        system.columns(0, n).copyFrom(a);
        system.columns(n, system.columns()).copyFrom(b);
        Elimination<R> done = Elimination.of(ring, system, n);
        Block rest = done.complement();
        if (done.ranAsOverField()) return ring.isZero(rest) ? done.solution() : null;

        int[] free = done.freeColumns();
        IntegerMatrix found = EuclideanSolver.solve(ring.integers(rest), free.length, modulus());
        if (found == null) return null;
        Block y = ring.block(found);
        Block reduced = done.reduced();
        ring.multiply(
                Update.SUBTRACT, reduced.columns(free.length, reduced.columns()), reduced.columns(0, free.length), y);
        Block x = done.solution();
        for (int i = 0; i < free.length; i++) x.rows(free[i], free[i] + 1).copyFrom(y.rows(i, i + 1));
        return x;
    }

    @Override
    public int rank(Entries<BigInteger> a) {
        return overField(a, "a rank").rank();
    }

    @Override
    public Echelon<BigInteger> rref(Entries<BigInteger> a) {
        Elimination<R> done = overField(a, "an echelon form");
        return new Echelon<>(
                whole(done.echelon()),
                Arrays.stream(done.pivotColumns()).sorted().boxed().toList());
    }

    @Override
    public Entries<BigInteger> nullspace(Entries<BigInteger> a) {
        return ring.integers(overField(a, "a basis of the nullspace").kernel());
    }

    private Elimination<R> overField(Entries<BigInteger> a, String what) {
        Elimination<R> done = ring.scalars().isField() ? Elimination.of(ring, block(a)) : null;
        if (done == null || !done.ranAsOverField()) {
            throw new IllegalArgumentException(
                    what + " is not defined modulo " + modulus() + ", which is composite: it needs a prime modulus");
        }
        return done;
    }

    private Block block(Entries<BigInteger> a) {
        return ring.block(IntegerMatrix.of(a));
    }

    private Quotient<BigInteger> whole(Block x) {
        return new Quotient<>(ring.integers(x), BigInteger.ONE);
    }

    private BigInteger modulus() {
        return ring.scalars().characteristic();
    }
}
