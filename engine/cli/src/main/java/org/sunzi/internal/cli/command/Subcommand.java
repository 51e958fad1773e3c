package org.sunzi.internal.cli.command;

/** A command of the command line. */
public interface Subcommand {
    Usage usage();

    /** Runs the command, and returns its exit status. A failure is thrown, for {@link Failure} to explain. */
    int run(Invocation invocation);
}
