package org.sunzi.internal.cli.read;

import java.util.List;
import java.util.function.Consumer;
import org.sunzi.error.LimitException;
import org.sunzi.internal.cli.entry.Dialect;
import org.sunzi.internal.cli.entry.Place;
import org.sunzi.internal.cli.entry.Syntax;
import org.sunzi.internal.cli.entry.Table;
import org.sunzi.internal.cli.option.Limits;
import org.sunzi.internal.cli.option.Options;

/**
 * What every reader needs.
 *
 * @param source what messages call the input
 * @param notes hears what was skipped, and where another reading was plausible
 */
public record Reading(String source, Options options, Syntax syntax, Consumer<String> notes) {
    public Reading in(Dialect dialect) {
        return new Reading(source, options, syntax.in(dialect), notes);
    }

    public Limits limits() {
        return syntax.limits();
    }

    /** Returns bad input at a line, or at none for 0. */
    public IllegalArgumentException error(int line, String cause) {
        return new IllegalArgumentException(Place.of(source, line) + ": " + cause);
    }

    public void note(int line, String note) {
        notes.accept(Place.of(source, line) + ": " + note);
    }

    /** Returns a table to fill, of a size that this line declares. */
    public Table zeros(long rows, long columns, int line) {
        try {
            return Table.zeros(source, rows, columns, limits());
        } catch (LimitException e) {
            throw Place.at(Place.of(source, line), e);
        }
    }

    /** Returns the table of these rows, which must have one length. */
    public Table table(List<Row> rows) {
        int columns = rows.isEmpty() ? 0 : rows.getFirst().cells().size();
        for (Row row : rows) {
            if (row.cells().size() != columns)
                throw ragged(row.line(), row.cells().size(), columns);
        }
        Table table = zeros(rows.size(), columns, 0);
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            for (int j = 0; j < columns; j++) table.set(i, j, row.cells().get(j), syntax, row.line());
        }
        return table;
    }

    IllegalArgumentException ragged(int line, int length, int columns) {
        return error(
                line,
                "this row has " + length + (length == 1 ? " entry" : " entries") + ", and the first has " + columns);
    }
}
