package org.sunzi.bench.race;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** Runs other programs, with their output in a file. */
final class Processes {
    /** Inputs, drivers and outputs are kept here. */
    static final Path SCRATCH = Path.of("bench/target/race");

    static final Path OUTPUT = SCRATCH.resolve("output");

    private static final int LONGEST_SECONDS = 900;

    private Processes() {}

    static String output(String... command) {
        run(new ProcessBuilder(command).redirectOutput(OUTPUT.toFile()));
        try {
            return Files.readString(OUTPUT).strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the seconds that the whole process took. */
    static double run(ProcessBuilder builder) {
        long start = System.nanoTime();
        if (!ends(builder, LONGEST_SECONDS)) throw new IllegalStateException(builder.command() + " did not end");
        return (System.nanoTime() - start) / 1e9;
    }

    /** Returns false if the process had to be stopped. */
    static boolean ends(ProcessBuilder builder, int seconds) {
        try {
            Process process =
                    builder.redirectError(ProcessBuilder.Redirect.INHERIT).start();
            if (!process.waitFor(seconds, TimeUnit.SECONDS)) {
                process.destroyForcibly().waitFor();
                return false;
            }
            if (process.exitValue() != 0) throw new IllegalStateException(builder.command() + " failed");
            return true;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }
}
