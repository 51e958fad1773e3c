package org.sunzi.internal.cli.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.stream.Stream;
import org.sunzi.internal.cli.Main;

/** What a command line did. */
record Run(int status, String out, String err) {
    static Run of(String input, Object... words) {
        return of(new ByteArrayInputStream(input.getBytes(UTF_8)), words);
    }

    static Run of(InputStream input, Object... words) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        String[] args = Stream.of(words).map(String::valueOf).toArray(String[]::new);
        int status = Main.run(args, input, out, new PrintStream(err, true, UTF_8));
        return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    /** Runs a batch of standard input; the command may have options. */
    static Run batch(String input, String command) {
        return of(input, (Object[]) ("batch " + command + " -").split(" ", -1));
    }

    List<String> lines() {
        return out.lines().toList();
    }
}
