package org.sunzi;

/** Watches an {@link Engine} work. Calls come from any thread and must return quickly. */
public interface Monitor {
    /** Reports that a stage of a job has done this many of its steps. */
    default void progress(String stage, long done, long total) {}

    /** Reports that a job has worked modulo this many more primes. */
    default void primes(int count) {}
}
