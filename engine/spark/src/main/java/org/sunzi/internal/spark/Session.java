package org.sunzi.internal.spark;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.LongConsumer;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaFutureAction;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.util.LongAccumulator;
import org.sunzi.error.LimitException;

/** The JVM's one Spark context, and the one kind of job that we run on it. Spark stops it when the JVM ends. */
record Session(JavaSparkContext spark) {
    private static final String LOOPBACK = "127.0.0.1";
    private static final long REPORT_MILLIS = 200;

    /** Joins the context that is running, which must have this master, or starts one. */
    static synchronized Session at(String master) {
        SparkContext context;
        try {
            context = SparkContext.getOrCreate(configuration(master));
        } catch (Exception e) { // Scala declares none of its checked exceptions
            throw new IllegalArgumentException("Spark cannot start at " + master + ": " + firstLine(e), e);
        }
        if (!context.master().equals(master)) {
            throw new IllegalArgumentException("this JVM is on Spark at " + context.master() + ", not at " + master);
        }
        return new Session(JavaSparkContext.fromSparkContext(context));
    }

    /** Spark's own settings, from spark-submit or system properties, come before these. */
    private static SparkConf configuration(String master) {
        SparkConf conf = new SparkConf()
                .setMaster(master)
                .setIfMissing("spark.app.name", "Sunzi")
                .setIfMissing("spark.ui.showConsoleProgress", "false")
                .setIfMissing("spark.driver.maxResultSize", "0"); // the residues were held against the memory already
        if (master.startsWith("local")) {
            conf.setIfMissing("spark.ui.enabled", "false")
                    .setIfMissing("spark.driver.host", LOOPBACK)
                    .setIfMissing("spark.driver.bindAddress", LOOPBACK);
        }
        return conf;
    }

    /** Whether the executors are on this machine. */
    boolean isLocal() {
        return spark.master().startsWith("local");
    }

    /** Tasks enough that a slow or lost one holds up little. */
    int tasks() {
        return 4 * spark.defaultParallelism();
    }

    /** A task's result, and how much of the job it was. */
    record Done<R>(R result, long amount) {}

    /** Runs a task for each item, and returns their results in order. Spark runs a lost task again. */
    <T, R> List<R> map(List<T> items, Function<T, Done<R>> work, LongConsumer progress) {
        try {
            LongAccumulator done = spark.sc().longAccumulator();
            JavaFutureAction<List<R>> job = spark.parallelize(items, items.size())
                    .map(item -> {
                        Done<R> task = work.call(item);
                        done.add(task.amount());
                        return task.result();
                    })
                    .collectAsync();
            return await(job, done, progress);
        } catch (CancellationException e) {
            throw e;
        } catch (ExecutionException | IllegalStateException e) { // the second, if the context has stopped
            throw explained(e);
        }
    }

    private static <R> List<R> await(JavaFutureAction<List<R>> job, LongAccumulator done, LongConsumer progress)
            throws ExecutionException {
        long reported = 0;
        while (true) {
            try {
                List<R> results = job.get(REPORT_MILLIS, TimeUnit.MILLISECONDS);
                progress.accept(done.sum() - reported);
                return results;
            } catch (TimeoutException _) {
                long now = done.sum();
                progress.accept(now - reported);
                reported = now;
            } catch (InterruptedException _) {
                job.cancel(true);
                Thread.currentThread().interrupt();
                throw new CancellationException("interrupted");
            }
        }
    }

    /** What an executor refused is refused here in the same words. */
    private static RuntimeException explained(Exception failure) {
        Throwable last = failure;
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof LimitException || cause instanceof IllegalArgumentException) {
                return (RuntimeException) cause;
            }
            last = cause;
        }
        return new IllegalArgumentException("the job failed on Spark: " + firstLine(last), failure);
    }

    private static String firstLine(Throwable e) {
        return e.getMessage() == null
                ? e.toString()
                : e.getMessage().lines().findFirst().orElse("");
    }
}
