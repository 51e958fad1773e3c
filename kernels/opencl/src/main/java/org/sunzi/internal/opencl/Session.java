package org.sunzi.internal.opencl;

import static org.sunzi.internal.opencl.Status.check;
import static org.sunzi.internal.opencl.Status.created;

import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicLong;
import org.jocl.CL;
import org.jocl.cl_command_queue;
import org.jocl.cl_context;
import org.jocl.cl_context_properties;
import org.jocl.cl_device_id;
import org.sunzi.internal.opencl.Program.Entry;

/** An open device: its context, its program, and the queues and memory that it lends to {@link Job}s. */
final class Session implements AutoCloseable {
    /** More jobs at once would not fill a device better, and each would get less of its memory. */
    private static final int JOBS = 4;

    /** A job's share of memory is this many of the largest buffer: two stages of five. */
    private static final int BUFFERS = 10;

    /** 128 MB. It keeps indices within an int, and launches short enough for a display's watchdog. */
    private static final int LARGEST_BUFFER = 1 << 24;

    final Arithmetic arithmetic;
    final cl_context context;
    final Program program;

    /** The most numbers in one buffer. */
    final int bufferWords;

    /** The most numbers in all the buffers of one job. Together, jobs leave half the memory to others. */
    final long jobWords;

    /** Bytes of the device that are held now, and numbers that have crossed in either direction. */
    final AtomicLong held = new AtomicLong();

    final AtomicLong moved = new AtomicLong();

    private final Map<Entry, Long> launches = new ConcurrentHashMap<>();
    private final Device device;
    private final Semaphore turns = new Semaphore(JOBS);
    private final Queue<cl_command_queue> idle = new ConcurrentLinkedQueue<>();

    Session(Device device, Arithmetic arithmetic, String source) {
        this.device = device;
        this.arithmetic = arithmetic;
        jobWords = device.limits().memory() / Long.BYTES / (2 * JOBS);
        bufferWords =
                (int) Math.min(LARGEST_BUFFER, Math.min(device.limits().allocation() / Long.BYTES, jobWords / BUFFERS));
        cl_context_properties properties = new cl_context_properties();
        properties.addProperty(CL.CL_CONTEXT_PLATFORM, device.platform());
        context = created(
                "opening the device",
                status -> CL.clCreateContext(properties, 1, new cl_device_id[] {device.id()}, null, null, status));
        try {
            program = Program.build(context, device, arithmetic, source);
        } catch (RuntimeException e) {
            check("closing the device", CL.clReleaseContext(context));
            throw e;
        }
    }

    /** Waits for a turn. A job never starts another, so turns cannot deadlock. */
    Job job() {
        try {
            turns.acquire();
        } catch (InterruptedException _) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        }
        return new Job(this, turns::release);
    }

    @SuppressWarnings("deprecation") // its successor needs OpenCL 2.0, which Apple's and older drivers lack
    cl_command_queue takeQueue() {
        cl_command_queue queue = idle.poll();
        return queue != null
                ? queue
                : created("creating a queue", status -> CL.clCreateCommandQueue(context, device.id(), 0, status));
    }

    void giveBack(cl_command_queue queue) {
        idle.add(queue);
    }

    void count(Entry entry) {
        launches.merge(entry, 1L, Long::sum);
    }

    long launches(Entry entry) {
        return launches.getOrDefault(entry, 0L);
    }

    @Override
    public void close() {
        for (cl_command_queue queue : idle) check("releasing a queue", CL.clReleaseCommandQueue(queue));
        program.close();
        check("closing the device", CL.clReleaseContext(context));
    }
}
