package org.sunzi.internal.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicIntegerArray;
import org.junit.jupiter.api.Test;

class WorkersTest {
    private final Workers workers = new Workers(4);

    @Test
    void nestedLoopsRunEachIndexOnce() {
        AtomicIntegerArray runs = new AtomicIntegerArray(200 * 37);
        workers.forEach(
                200,
                i -> workers.forRanges(37, 3, (from, to) -> {
                    for (int j = from; j < to; j++) runs.incrementAndGet(37 * i + j);
                }));
        for (int k = 0; k < runs.length(); k++) assertEquals(1, runs.get(k));
    }

    @Test
    void aFailureReachesTheCaller() {
        assertThrows(
                ArithmeticException.class,
                () -> workers.forEach(100, i -> {
                    if (i == 77) throw new ArithmeticException();
                }));
    }

    @Test
    void theCallersInterruptStopsItsHelpers() {
        Thread caller = Thread.currentThread();
        assertThrows(
                CancellationException.class,
                () -> workers.forEach(4, i -> {
                    if (!Thread.currentThread().equals(caller)) caller.interrupt();
                    while (true) Workers.checkInterrupt();
                }));
        assertTrue(Thread.interrupted());
    }
}
