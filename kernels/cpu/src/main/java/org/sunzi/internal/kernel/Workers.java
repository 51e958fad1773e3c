package org.sunzi.internal.kernel;

import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Parallel loops, in which the caller works and idle helpers join it. Loops may nest. Elimination and Dixon lifting fork
 * every few microseconds, which is less than a pool of the JDK takes to wake a thread, so a helper spins before it
 * sleeps.
 */
public final class Workers {
    /** Runs every loop on its caller. */
    public static final Workers ALONE = new Workers(1);

    private static final long SPIN_NANOS = 200_000;
    private static final long IDLE_NANOS = 2_000_000_000;

    private final int threads;
    private final Queue<Loop> open = new ConcurrentLinkedQueue<>();
    private final Queue<Thread> asleep = new ConcurrentLinkedQueue<>();
    private final AtomicInteger alive = new AtomicInteger();

    public Workers(int threads) {
        if (threads < 1) throw new IllegalArgumentException("there must be at least one thread, not " + threads);
        this.threads = threads;
    }

    public int threads() {
        return threads;
    }

    /** Throws if the thread that asked for the current work has been interrupted. */
    public static void checkInterrupt() {
        if (client().isInterrupted()) throw new CancellationException("interrupted");
    }

    private static Thread client() {
        return Thread.currentThread() instanceof Helper helper ? helper.client : Thread.currentThread();
    }

    /** Runs the body for 0 … count − 1, and returns or throws only when no thread is inside it. */
    public void forEach(int count, IntConsumer body) {
        if (threads == 1 || count <= 1) {
            for (int i = 0; i < count; i++) {
                checkInterrupt();
                body.accept(i);
            }
            return;
        }
        Loop loop = new Loop(count, body);
        open.add(loop);
        for (int wanted = Math.min(threads, count) - 1; wanted > 0; wanted--) recruit();
        loop.work();
        open.remove(loop);
        loop.await();
    }

    /** Cuts 0 … count into runs of at least {@code grain}, a few for each thread. */
    public void forRanges(int count, int grain, Range body) {
        int parts = Math.clamp(count / Math.max(1, grain), 1, 4 * threads);
        forEach(parts, k -> body.run((int) ((long) count * k / parts), (int) ((long) count * (k + 1) / parts)));
    }

    /** The body of a loop over {@code from} ≤ i < {@code to}. */
    @FunctionalInterface
    public interface Range {
        void run(int from, int to);
    }

    private void recruit() {
        Thread sleeper = asleep.poll();
        int known = alive.get();
        if (sleeper != null) LockSupport.unpark(sleeper);
        else if (known < threads - 1 && alive.compareAndSet(known, known + 1)) new Helper(this).start();
    }

    private static final class Loop {
        private final Thread caller = Thread.currentThread();
        private final Thread client = client();
        private final int count;
        private final IntConsumer body;
        private final AtomicInteger next = new AtomicInteger();
        private final AtomicInteger finished = new AtomicInteger();
        private volatile @Nullable Throwable failure;
        private volatile boolean waiting;

        Loop(int count, IntConsumer body) {
            this.count = count;
            this.body = body;
        }

        void work() {
            for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
                try {
                    checkInterrupt();
                    if (failure == null) body.accept(i);
                } catch (RuntimeException | Error e) {
                    if (failure == null) failure = e;
                }
                if (finished.incrementAndGet() == count && waiting) LockSupport.unpark(caller);
            }
        }

        void await() {
            long start = System.nanoTime();
            while (finished.get() < count) {
                if (waiting) LockSupport.park(this);
                else if (System.nanoTime() - start > SPIN_NANOS) waiting = true;
                else Thread.onSpinWait();
            }
            if (failure instanceof RuntimeException e) throw e;
            if (failure instanceof Error e) throw e;
        }
    }

    private static final class Helper extends Thread {
        private final Workers team;
        private Thread client = this;

        Helper(Workers team) {
            super("sunzi-worker");
            this.team = team;
            setDaemon(true);
        }

        @Override
        public void run() {
            long lastWork = System.nanoTime();
            for (long idle = 0; idle < IDLE_NANOS; idle = System.nanoTime() - lastWork) {
                Loop loop = team.open.peek();
                if (loop != null) {
                    client = loop.client;
                    loop.work();
                    team.open.remove(loop);
                    lastWork = System.nanoTime();
                } else if (idle < SPIN_NANOS) {
                    Thread.onSpinWait();
                } else {
                    team.asleep.add(this);
                    if (team.open.isEmpty()) LockSupport.parkNanos(IDLE_NANOS);
                    team.asleep.remove(this);
                }
            }
            team.alive.decrementAndGet();
        }
    }
}
