package org.sunzi;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

/** What the API promises about threads, interrupts and the JVM. */
class EngineTest {
    private static final Matrix<BigInteger> A = Naive.integers(new Random(1), 150, 150, 8);

    @Test
    void backEndsAndThreadsAgree() {
        Quotient<BigInteger> expected = A.on(
                        Engine.standard().withBackend(Backend.SCALAR).withThreads(1))
                .inverse();
        assertEquals(
                expected,
                A.on(Engine.standard().withBackend(Backend.VECTOR).withThreads(5))
                        .inverse());
    }

    @Test
    void manyThreadsShareOneMatrix() throws Exception {
        BigInteger expected = A.determinant();
        Callable<BigInteger> job = A::determinant;
        try (ExecutorService callers = Executors.newFixedThreadPool(8)) {
            for (Future<BigInteger> answer : callers.invokeAll(Collections.nCopies(24, job)))
                assertEquals(expected, answer.get());
        }
    }

    @Test
    void anInterruptStopsAJobInTheMiddle() {
        Thread caller = Thread.currentThread();
        AtomicInteger steps = new AtomicInteger();
        Engine engine = Engine.standard().withMonitor(new Monitor() {
            @Override
            public void progress(String stage, long done, long total) {
                if (steps.incrementAndGet() == 3) caller.interrupt();
            }
        });
        assertThrows(CancellationException.class, () -> A.on(engine).determinant());
        assertTrue(Thread.interrupted());
        assertEquals(3, steps.get());
    }

    @Test
    void aMatrixKeepsNothingOfItsArgument() {
        long[][] rows = {{Long.MIN_VALUE, 2}, {3, 4}};
        Matrix<BigInteger> a = Matrix.of(rows);
        rows[1][1] = 0;
        assertEquals(BigInteger.valueOf(Long.MIN_VALUE).shiftLeft(2).subtract(BigInteger.valueOf(6)), a.determinant());
        assertThrows(IllegalArgumentException.class, () -> Matrix.of(new long[][] {{1, 2}, {3}}));
    }

    @Test
    void aPlainJvmAnswersSaysOnceHowToGoFasterAndEnds() throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(java, "-cp", System.getProperty("java.class.path"), Plain.class.getName())
                .redirectErrorStream(true)
                .start();
        List<String> lines = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                .lines()
                .toList();
        assertEquals(0, process.waitFor());
        assertEquals(
                1,
                lines.stream()
                        .filter(line -> line.contains("--add-modules jdk.incubator.vector"))
                        .count());
        assertEquals(A.inverse().denominator().toString(), lines.getLast());
    }

    static final class Plain {
        private Plain() {}

        public static void main(String[] args) {
            System.out.println(A.inverse().denominator());
        }
    }
}
