package org.sunzi.internal.operation.interval;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.sunzi.internal.number.interval.Box;
import org.sunzi.internal.number.interval.BoxField;

/**
 * The Frobenius form of a matrix of boxes, from the Krylov sequences of random vectors v₁, v₂, …. Each ends in a
 * relation fₖ(A)vₖ = Σ gⱼ(A)vⱼ over j &lt; k. If fₖ divides fₖ₋₁ and every gⱼ, the f are the invariants; if not, the
 * vectors were unlucky.
 *
 * <p>Katayama and Shirayanagi reach the form by elementary similarities. Each of those feeds the widths of the last back
 * into the matrix, and 500 digits run out at n = 18. Here A is never changed.
 */
final class CyclicBlocks {
    private static final int ATTEMPTS = 6;

    /** Pivots with fewer right bits than this explain a failure better than bad luck does. */
    private static final int PIVOT_BITS_MIN = 8;

    private final BoxField field;
    private final Box[][] a;
    private final ColumnBasis basis;
    private final List<Box[]> vectors = new ArrayList<>();
    private final List<Box[]> invariants = new ArrayList<>();
    private final List<Box[]> generators = new ArrayList<>();

    private CyclicBlocks(BoxField field, Box[][] a) {
        this.field = field;
        this.a = a;
        this.basis = new ColumnBasis(field, a.length);
    }

    /** Null if the boxes are too wide to show a consistent structure. */
    static @Nullable CyclicBlocks of(BoxField field, Box[][] a, boolean exact) {
        Random random = new Random(a.length);
        for (int attempt = 0; attempt < ATTEMPTS && !(exact && field.worstDivisor() < PIVOT_BITS_MIN); attempt++) {
            CyclicBlocks blocks = new CyclicBlocks(field, a);
            if (blocks.fill(random, 9 << (4 * attempt))) return blocks;
        }
        return null;
    }

    /** The monic f of least degree with f(A)v = 0, the constant first. */
    static Box[] annihilator(BoxField field, Box[][] a, Box[] v) {
        return monic(new CyclicBlocks(field, a).extend(v), 0);
    }

    /** The coefficients of each invariant, the constant first. */
    List<Box[]> invariants() {
        return invariants;
    }

    private boolean fill(Random random, int range) {
        while (basis.rank() < a.length) {
            int start = basis.rank();
            Box[] v = new Box[a.length];
            Arrays.setAll(v, _ -> field.of(random.nextInt(-range, range + 1)));
            Box[] relation = extend(v);
            if (basis.rank() == start || !split(v, relation, monic(relation, start))) return false;
        }
        return true;
    }

    /** Adds v, Av, … while they are independent, and returns the coordinates of the first that is not. */
    private Box[] extend(Box[] first) {
        for (Box[] v = first; ; v = Columns.apply(field, a, v)) {
            Box[] relation = basis.offer(v);
            if (relation != null) return relation;
            vectors.add(v);
        }
    }

    private static Box[] monic(Box[] relation, int start) {
        Box[] f = new Box[relation.length - start + 1];
        Arrays.setAll(f, k -> start + k < relation.length ? relation[start + k].negate() : Box.ONE);
        return f;
    }

    /** Records f with the generator v − Σ (gⱼ/f)(A)vⱼ that it annihilates, if the divisions leave nothing. */
    private boolean split(Box[] v, Box[] relation, Box[] f) {
        if (!invariants.isEmpty() && quotient(invariants.getLast(), f) == null) return false;
        Box[] generator = v.clone();
        int start = 0;
        for (Box[] earlier : invariants) {
            Box[] h = quotient(Arrays.copyOfRange(relation, start, start + earlier.length - 1), f);
            if (h == null) return false;
            for (int k = 0; k < h.length; k++)
                Columns.addMultiple(field, generator, h[k].negate(), vectors.get(start + k));
            start += earlier.length - 1;
        }
        invariants.add(f);
        generators.add(generator);
        return true;
    }

    /** Null unless the remainder holds zero. A Polynomial would drop each term that holds zero, and its width too. */
    private Box @Nullable [] quotient(Box[] dividend, Box[] monic) {
        int degree = monic.length - 1;
        Box[] rest = dividend.clone();
        for (int top = rest.length - 1; top >= degree; top--) {
            for (int k = 0; k < degree; k++) {
                int at = top - degree + k;
                rest[at] = field.subtract(rest[at], field.multiply(rest[top], monic[k]));
            }
        }
        int cut = Math.min(degree, rest.length);
        return Arrays.stream(rest, 0, cut).allMatch(field::isZero) ? Arrays.copyOfRange(rest, cut, rest.length) : null;
    }

    /** The columns of an S with AS = SF: powers on each generator for column companions, and else Horner's recurrence. */
    Box[][] transform(boolean columnCompanions) {
        List<Box[]> columns = new ArrayList<>();
        for (int block = 0; block < generators.size(); block++) {
            Box[] f = invariants.get(block);
            List<Box[]> chain = new ArrayList<>();
            chain.add(generators.get(block));
            for (int k = f.length - 2; k > 0; k--) {
                chain.add(Columns.apply(field, a, chain.getLast()));
                if (!columnCompanions) Columns.addMultiple(field, chain.getLast(), f[k], chain.getFirst());
            }
            columns.addAll(columnCompanions ? chain : chain.reversed());
        }
        return columns.toArray(Box[][]::new);
    }
}
