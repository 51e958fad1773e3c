package org.sunzi.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;

/** What a command line printed, run in this process. */
public record Ran(int status, String out, String err) {
    public static Ran of(String... args) {
        return on(new byte[0], args);
    }

    public static Ran on(String input, String... args) {
        return on(input.getBytes(StandardCharsets.UTF_8), args);
    }

    public static Ran on(byte[] input, String... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.run(
                args, new ByteArrayInputStream(input), out, new PrintStream(err, true, StandardCharsets.UTF_8));
        return new Ran(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    /** Returns the output of a run that must have answered. */
    public String answer() {
        assertEquals(0, status, err);
        return out;
    }

    public void assertRefused(int expected, String saying) {
        assertEquals(expected, status, out + err);
        assertTrue(err.contains(saying), err);
        assertEquals("", out);
    }
}
