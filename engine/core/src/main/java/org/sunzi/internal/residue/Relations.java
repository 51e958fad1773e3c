package org.sunzi.internal.residue;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sunzi.ring.Polynomial;
import org.sunzi.ring.Ring;

/**
 * The polynomial vectors (f₀, f₁, …) with Σ fⱼ(A)vⱼ = 0, for the s generators of a {@link KrylovSpace}. The coefficient
 * of xᵗ in fⱼ stands at place ts + j of a row, and row j of the basis has its last entry in fⱼ: it is a weak Popov form.
 *
 * <p>Polynomials are read from it by Euclid's algorithm on rows, after Mulders and Storjohann, "On lattice reduction for
 * polynomial matrices". Each takes about sr² steps in a space of dimension r, over any field however small.
 */
final class Relations<E> {
    private final ResidueRing<E> ring;
    private final Ring<E> scalars;
    private final int s;
    private final List<Row> basis = new ArrayList<>();

    Relations(ResidueRing<E> ring, Block rows) {
        this.ring = ring;
        scalars = ring.scalars();
        s = rows.rows();
        for (int j = 0; j < s; j++) basis.add(new Row(rows.rows(j, j + 1), rows.columns() - 1));
    }

    /**
     * The annihilator of each generator modulo those before it, without the ones at the end. Their product is the
     * characteristic polynomial on the space.
     */
    List<Polynomial<E>> diagonal() {
        List<Row> rows = new ArrayList<>(basis);
        rows.replaceAll(row -> new Row(row.head.copy(), row.lead));
        List<Polynomial<E>> diagonal = new ArrayList<>();
        for (int j = 0; rows.subList(j, s).stream().anyMatch(row -> row.lead >= s); j++) {
            for (Row row : rows.subList(j, s)) row.moveToTail(j);
            diagonal.add(cancelHead(rows.get(j), rows));
        }
        return diagonal;
    }

    /** The row that stands for a generator. */
    Block generator(int j) {
        Block row = ring.zeros(1, j + 1);
        ring.set(row, 0, j, scalars.one());
        return row;
    }

    /** The annihilator of f(A)w, for the vector w that a row stands for. */
    Polynomial<E> annihilator(Polynomial<E> f, Block w) {
        int length = new Row(w, w.columns() - 1).lead + 1;
        if (length == 0) return Polynomial.of(scalars, 1);
        Block head = ring.zeros(1, f.degree() * s + length);
        for (int t = 0; t <= f.degree(); t++) {
            ring.addMultiple(head.columns(t * s, t * s + length), f.coefficient(t), w.columns(0, length));
        }
        Row row = new Row(head, head.columns() - 1);
        row.resizeTail(1);
        ring.set(row.tail, 0, 0, scalars.one());
        List<Row> rows = new ArrayList<>(basis);
        rows.replaceAll(known -> new Row(known.head.copy(), known.lead));
        return cancelHead(row, rows);
    }

    /** Reduces one more row than the heads have rank, until a head is zero. Its tail generates all such tails. */
    private Polynomial<E> cancelHead(Row extra, List<Row> rows) {
        Row row = extra;
        while (row.lead >= 0) {
            int j = row.lead % s;
            if (rows.get(j).lead > row.lead) row = rows.set(j, row);
            row.cancelLead(rows.get(j));
        }
        List<E> coefficients = new ArrayList<>();
        for (int t = 0; t < row.tailLength; t++) coefficients.add(ring.get(row.tail, 0, t));
        Polynomial<E> tail = Polynomial.of(scalars, coefficients);
        return tail.scale(invert(tail.coefficient(tail.degree())));
    }

    private E invert(E unit) {
        E inverse = ring.inverse(unit);
        if (inverse == null) throw new ZeroDivisorException();
        return inverse;
    }

    /** A head of interleaved polynomials, and a tail of one more, which is carried along. */
    private final class Row {
        final Block head;
        int lead;
        Block tail = ring.zeros(1, 0);
        int tailLength;

        /** −1 over the entry at the lead, once it has been needed. */
        private @Nullable E canceller;

        Row(Block head, int last) {
            this.head = head;
            findLead(last);
        }

        private void findLead(int last) {
            lead = last;
            while (lead >= 0 && ring.isZero(head, 0, lead)) lead--;
            canceller = null;
        }

        void moveToTail(int j) {
            tailLength = 0;
            ring.clear(tail);
            resizeTail(Math.floorDiv(lead - j, s) + 1);
            E zero = scalars.zero();
            for (int t = 0; t < tailLength; t++) {
                ring.set(tail, 0, t, ring.get(head, 0, t * s + j));
                ring.set(head, 0, t * s + j, zero);
            }
            findLead(lead);
        }

        void resizeTail(int least) {
            if (least > tail.columns()) {
                Block longer = ring.zeros(1, 2 * least);
                longer.columns(0, tail.columns()).copyFrom(tail);
                tail = longer;
            }
            tailLength = Math.max(tailLength, least);
        }

        /** Adds the multiple cxᵗ of another row that clears this row's lead. */
        void cancelLead(Row other) {
            if (other.canceller == null) other.canceller = scalars.negate(invert(ring.get(other.head, 0, other.lead)));
            E factor = scalars.multiply(ring.get(head, 0, lead), other.canceller);
            int shift = lead - other.lead;
            ring.addMultiple(head.columns(shift, lead + 1), factor, other.head.columns(0, other.lead + 1));
            findLead(lead - 1);
            if (other.tailLength == 0) return;
            int end = shift / s + other.tailLength;
            resizeTail(end);
            ring.addMultiple(tail.columns(shift / s, end), factor, other.tail.columns(0, other.tailLength));
        }
    }
}
