package org.sunzi.internal.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.math.BigInteger;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.sunzi.internal.cli.Main;

/** What a command line did. */
record Run(int status, String out, String err) {
    static Run of(String input, Object... words) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.run(
                Stream.of(words).map(String::valueOf).toArray(String[]::new),
                new ByteArrayInputStream(input.getBytes(UTF_8)),
                out,
                new PrintStream(err, true, UTF_8));
        return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    static void assertSameOn(String master, String input, Object... words) {
        Run here = of(input, words);
        assertFalse(here.out().isEmpty(), here.err());
        assertEquals(
                here,
                of(
                        input,
                        Stream.concat(Stream.of(words), Stream.of("--spark", master))
                                .toArray()));
    }

    static String matrix(Random random, int n, int bits) {
        StringJoiner rows = new StringJoiner("],[", "[[", "]]");
        for (int i = 0; i < n; i++) {
            StringJoiner row = new StringJoiner(",");
            for (int j = 0; j < n; j++) row.add(new BigInteger(bits, random).toString());
            rows.merge(row);
        }
        return rows.toString();
    }

    /** JSON Lines of many shapes, with ids, bad records and lines to skip. */
    static String records(int count) {
        Random random = new Random(count);
        StringBuilder text = new StringBuilder();
        for (int k = 0; k < count; k++) {
            String a = matrix(random, 1 + random.nextInt(5), k % 50 == 7 ? 80 : 4);
            text.append(k % 97 == 5 ? "[[1,2],[3" : k % 3 == 0 ? "{\"id\":" + k + ",\"matrix\":" + a + "}" : a);
            text.append(k % 11 == 0 ? "\r\n\n# a remark\n" : "\n");
        }
        return text.toString();
    }
}
