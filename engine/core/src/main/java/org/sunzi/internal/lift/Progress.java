package org.sunzi.internal.lift;

/** Hears how far a job has come. */
public interface Progress {
    Progress UNHEARD = new Progress() {};

    default void step(String stage, long done, long total) {}

    default void primes(int count) {}
}
