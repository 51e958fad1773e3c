package org.sunzi.internal.opencl;

import org.jocl.cl_mem;
import org.sunzi.internal.kernel.Modulus;
import org.sunzi.internal.kernel.Panel;
import org.sunzi.internal.kernel.Update;
import org.sunzi.internal.opencl.Program.Entry;

/** A product with no empty side, cut into blocks of C. A block stays on the device until all its terms are in. */
final class DeviceProduct {
    /** A product is cut into this many parts even if it fits whole, so that transfers overlap work. */
    private static final int PARTS = 4;

    /** But a part keeps enough of C for 16,384 items. */
    private static final int SMALLEST_PART = 1 << 18;

    private final Modulus p;
    private final int depth;
    private final Update update;
    private final Panel c;
    private final Panel a;
    private final Panel b;

    private int height;
    private int width;
    private int terms;

    DeviceProduct(Modulus p, int depth, Update update, Panel c, Panel a, Panel b) {
        this.p = p;
        this.depth = depth;
        this.update = update;
        this.c = c;
        this.a = a;
        this.b = b;
    }

    void run(Session session) {
        cut(session.bufferWords);
        try (Job job = session.job()) {
            job.pipeline(Math.ceilDiv(c.rows(), height) * Math.ceilDiv(c.columns(), width), this::stage);
        }
    }

    private Job.Stage stage(Job.Stream stream) {
        cl_mem sums = stream.buffer(height * width);
        Factor left = new Factor(stream, (int) words(a.part(0, 0, height, terms)));
        Factor right = new Factor(stream, (int) words(b.part(0, 0, terms, width)));
        return part -> {
            int i = part % Math.ceilDiv(c.rows(), height) * height;
            int j = part / Math.ceilDiv(c.rows(), height) * width;
            Panel block = c.part(i, j, Math.min(height, c.rows() - i), Math.min(width, c.columns() - j));
            if (update != Update.SET) stream.send(block, sums);
            for (int k = 0; k < a.columns(); k += terms) {
                int count = Math.min(terms, a.columns() - k);
                launch(
                        stream,
                        p,
                        depth,
                        k > 0 && update == Update.SET ? Update.ADD : update,
                        sums,
                        left.holding(a.part(i, k, block.rows(), count)),
                        right.holding(b.part(k, j, count, block.columns())));
            }
            return () -> stream.fetch(sums, block);
        };
    }

    /** Halves the longest side until each operand fits a buffer. */
    private void cut(int words) {
        height = c.rows();
        width = c.columns();
        terms = a.columns();
        int parts = Math.clamp((long) height * width / SMALLEST_PART, 1, PARTS);
        if (height >= width) height = Math.ceilDiv(height, parts);
        else width = Math.ceilDiv(width, parts);
        while (Math.max((long) height * width, (long) terms * Math.max(height, width)) > words) {
            if (terms > Math.max(height, width)) terms = Math.ceilDiv(terms, 2);
            else if (height >= width) height = Math.ceilDiv(height, 2);
            else width = Math.ceilDiv(width, 2);
        }
    }

    /** Starts C ← C ± AB, or C ← AB, on operands that are on the device and have these shapes. */
    static void launch(Job.Stream stream, Modulus p, int depth, Update update, cl_mem c, Factor a, Factor b) {
        int rows = a.panel.rows();
        int columns = b.panel.columns();
        stream.launchTiles(
                Entry.PRODUCT,
                rows,
                columns,
                c,
                a.buffer,
                b.buffer,
                stride(a.panel),
                stride(b.panel),
                rows,
                columns,
                a.panel.columns(),
                depth,
                update == Update.SET ? 0 : 1,
                update == Update.SUBTRACT ? -1 : 1,
                (long) p.value());
    }

    /** A buffer, and the panel that it holds. */
    static final class Factor {
        private final Job.Stream stream;
        private final cl_mem buffer;
        private Panel panel = Panel.zeros(0, 0);

        Factor(Job.Stream stream, int words) {
            this.stream = stream;
            buffer = stream.buffer(words);
        }

        /** Sends a panel, unless the last block needed the same. */
        Factor holding(Panel wanted) {
            if (wanted.equals(panel)) return this;
            panel = wanted;
            int span = (int) words(panel);
            stream.send(overlaps(panel) ? new Panel(panel.data(), panel.offset(), 1, span, span) : panel, buffer);
            return this;
        }
    }

    /** The rows of a Hankel matrix overlap. It travels as the few numbers that it is made of. */
    private static boolean overlaps(Panel panel) {
        return panel.stride() >= 0 && panel.stride() < panel.columns();
    }

    private static int stride(Panel panel) {
        return overlaps(panel) ? panel.stride() : panel.columns();
    }

    /** How many numbers a panel has on the device. */
    static long words(Panel panel) {
        return (panel.rows() - 1L) * stride(panel) + panel.columns();
    }
}
