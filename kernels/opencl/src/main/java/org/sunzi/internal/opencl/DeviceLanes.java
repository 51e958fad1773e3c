package org.sunzi.internal.opencl;

import static org.sunzi.internal.kernel.Lanes.WIDTH;

import org.jocl.cl_mem;
import org.sunzi.internal.kernel.Backends;
import org.sunzi.internal.kernel.LaneKernels;
import org.sunzi.internal.kernel.Lanes;
import org.sunzi.internal.kernel.Panel;
import org.sunzi.internal.opencl.Program.Entry;

/** Batched elimination on the device. Characteristic polynomials stay on the processor. */
record DeviceLanes(Session session, long smallestWork) implements LaneKernels {
    /** The numbers that one call should get: 32 MB. */
    private static final int BATCH_WORDS = 1 << 22;

    /** More problems than this fill no device better. */
    private static final int BATCH_PROBLEMS = 1 << 14;

    /** A call is cut into parts of about this many items, so that transfers overlap work. */
    private static final int PART_ITEMS = 1 << 16;

    @Override
    public int batch(int rows, int columns) {
        return WIDTH * Math.clamp(BATCH_WORDS / Math.max(1, (long) WIDTH * rows * columns), 1, BATCH_PROBLEMS / WIDTH);
    }

    @Override
    public void eliminate(Lanes block, int sides, double[] determinants, int[] ranks) {
        long groupWords = (long) WIDTH * block.rows() * block.columns();
        long work = block.groups() * groupWords * Math.min(block.rows(), block.columns() - sides);
        if (work == 0 || work < smallestWork || groupWords > session.bufferWords) {
            processor(work).eliminate(block, sides, determinants, ranks);
            return;
        }
        int team =
                Math.min(Integer.highestOneBit(block.columns()), session.program.side * session.program.side / WIDTH);
        // Even a group of 1 × 1 matrices has two answers a lane.
        long fitting = session.bufferWords / Math.max(groupWords, 2 * WIDTH);
        int step = WIDTH * (int) Math.min(block.groups(), Math.min(fitting, PART_ITEMS / (WIDTH * team)));
        int rows = block.rows();
        int columns = block.columns() - sides;
        try (Job job = session.job()) {
            job.pipeline(Math.ceilDiv(block.count(), step), stream -> {
                cl_mem entries = stream.buffer(step * rows * block.columns());
                cl_mem moduli = stream.buffer(step);
                cl_mem answers = stream.buffer(2 * step);
                return part -> {
                    int first = part * step;
                    int count = Math.min(step, block.count() - first);
                    int lanes = Math.ceilDiv(count, WIDTH) * WIDTH;
                    int length = lanes * rows * block.columns();
                    Panel problems = new Panel(block.data(), block.index(first, 0, 0), 1, length, length);
                    stream.send(problems, entries);
                    stream.send(new Panel(block.moduli(), first, 1, count, count), moduli);
                    stream.launch(
                            Entry.ELIMINATE,
                            (long) lanes * team,
                            entries,
                            moduli,
                            answers,
                            count,
                            rows,
                            columns,
                            sides,
                            team);
                    return () -> {
                        Panel found = Panel.zeros(2, count);
                        stream.fetch(answers, found);
                        System.arraycopy(found.data(), 0, determinants, first, count);
                        for (int q = 0; q < count; q++) ranks[first + q] = (int) found.data()[count + q];
                        if (sides > 0 && rows == columns) stream.fetch(entries, problems);
                    };
                };
            });
        }
    }

    @Override
    public void berkowitz(Lanes block, Lanes polynomials) {
        processor((long) block.data().length * block.rows() * block.rows() / 4).berkowitz(block, polynomials);
    }

    @Override
    public void hessenberg(Lanes block, Lanes polynomials) {
        processor((long) block.data().length * block.rows()).hessenberg(block, polynomials);
    }

    private static LaneKernels processor(long work) {
        return Backends.automatic().loops(FAMILY, work);
    }
}
