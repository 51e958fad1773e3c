package org.sunzi.internal.cli.read;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.sunzi.internal.cli.entry.Syntax;
import org.sunzi.internal.cli.entry.Table;
import org.sunzi.internal.cli.option.Options;

/** Tells the format of some input from its content, and reads it. */
public final class Formats {
    private Formats() {}

    /** Reads the one matrix of an operand. */
    public static Table read(Source source, Options options, Syntax syntax, Consumer<String> notes) {
        return read(source.bytes(syntax.limits()), new Reading(source.name(), options, syntax, notes));
    }

    /** Reads the one matrix that these bytes spell. */
    public static Table read(byte[] bytes, Reading reading) {
        Table integers = IntegerRows.read(bytes, reading);
        if (integers != null) return integers;
        String text = new String(bytes, StandardCharsets.UTF_8).strip();
        boolean literal = text.startsWith("[") && text.endsWith("]");
        List<Row> rows = new ArrayList<>();
        int number = 0;
        for (String line : (literal ? text.substring(1, text.length() - 1) : text).split(literal ? ";" : "\n", -1)) {
            number++;
            if (line.isBlank() || line.startsWith("#")) continue;
            rows.add(new Row(number, List.of(line.strip().split(line.contains(",") ? "," : "\\s+", -1))));
        }
        return reading.table(rows);
    }
}
