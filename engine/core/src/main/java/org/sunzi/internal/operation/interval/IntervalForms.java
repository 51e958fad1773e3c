package org.sunzi.internal.operation.interval;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sunzi.error.NoAnswerException;
import org.sunzi.internal.number.Entries;
import org.sunzi.internal.number.interval.Ball;
import org.sunzi.internal.number.interval.Box;
import org.sunzi.internal.number.interval.IntervalField;
import org.sunzi.internal.number.interval.Stabilizer;
import org.sunzi.internal.number.interval.Stabilizer.Run;
import org.sunzi.internal.operation.FormOperations;
import org.sunzi.ring.Constant;
import org.sunzi.ring.Polynomial;

/** The Frobenius form by stabilized intervals. */
public record IntervalForms(IntervalField ring) implements FormOperations<Constant> {
    /** Its one value is never settled, which asks for more precision. */
    private static final Run TOO_WIDE = new Run(List.of(-1), List.of(Box.of(Ball.ONE.asError())));

    @Override
    public List<Polynomial<Constant>> invariants(Entries<Constant> a) {
        return polynomials(ring, stable(a, _ -> new Box[0][]));
    }

    @Override
    public Similarity<Constant> frobenius(Entries<Constant> a, boolean columnCompanions) {
        Run run = stable(a, blocks -> blocks.transform(columnCompanions));
        List<Constant> values = run.constants();
        List<Constant> transform = values.subList(a.rows() + run.structure().size(), values.size());
        return new Similarity<>(polynomials(ring, run), Columns.entries(a.rows(), a.rows(), transform));
    }

    private Run stable(Entries<Constant> a, Function<CyclicBlocks, Box[][]> transform) {
        Run run = Stabilizer.run(ring.digits(), input -> {
            Box[][] columns = Columns.of(a, input);
            CyclicBlocks blocks = CyclicBlocks.of(input.field(), columns, input.isExact());
            return blocks == null ? TOO_WIDE : listing(blocks.invariants(), Columns.flat(transform.apply(blocks)));
        });
        if (run.equals(TOO_WIDE)) throw new NoAnswerException("the data have too few digits to show a block structure");
        return run;
    }

    /** A run whose structure is the lengths of these polynomials, and whose values are theirs and then some more. */
    static Run listing(List<Box[]> polynomials, List<Box> more) {
        List<Box> values = new ArrayList<>(Columns.flat(polynomials.toArray(Box[][]::new)));
        values.addAll(more);
        return new Run(polynomials.stream().map(f -> f.length).toList(), values);
    }

    static List<Polynomial<Constant>> polynomials(IntervalField ring, Run listing) {
        List<Constant> values = listing.constants();
        List<Polynomial<Constant>> polynomials = new ArrayList<>();
        int start = 0;
        for (int length : listing.structure()) {
            polynomials.add(Polynomial.of(ring, values.subList(start, start + length)));
            start += length;
        }
        return polynomials;
    }

    @Override
    public List<Primary<Constant>> jordan(Entries<Constant> a, @Nullable Polynomial<Constant> f, boolean chains) {
        throw new IllegalArgumentException(
                "Jordan blocks need exact entries, since they rest on factoring; over intervals use the Frobenius form");
    }
}
