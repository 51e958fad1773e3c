package org.sunzi.internal.kernel;

import java.util.Arrays;

/**
 * The loops around a {@link Tile}. A block of B is packed to stay in the second-level cache, while rows of A pass through
 * the first. They lie in order already, so A is never packed.
 */
final class PackedProduct {
    /** Rows of B in a block. It is also what 23-bit primes allow between two reductions. */
    private static final int DEPTH = 256;

    /** A multiple of every tile's width. */
    private static final int STRIP = 48;

    /** The multiply-adds that repay handing work to another thread. */
    private static final long SHARE = 1 << 19;

    /** A product with one row or one column goes by the row loops, if they get this many entries at a time. */
    private static final int THIN_TERMS = 8;

    private static final int TALLEST_TILE = 6;

    private static final ThreadLocal<PackedProduct> OF_THREAD = new ThreadLocal<>();

    private final double[] packed = new double[Tile.LARGEST_BLOCK];
    private final double[] sums = new double[TALLEST_TILE * Tile.SUMS_STRIDE];

    private PackedProduct() {}

    static void multiply(
            Kernels kernels, Modulus p, int depth, Update update, Panel c, Panel a, Panel b, Workers workers) {
        int m = c.rows();
        int n = c.columns();
        long work = (long) m * n * a.columns();
        if (workers.threads() == 1 || work < 2 * SHARE) {
            ofThread().multiply(kernels, p, depth, update, c, a, b);
            return;
        }
        // Cutting the columns repeats no packing, so rows are cut only when columns run out.
        int parts = (int) Math.min(work / SHARE, (work < 256 * SHARE ? 1L : 4L) * workers.threads());
        int width = roundUp(Math.max(Math.ceilDiv(n, parts), Math.min(m, 192)), STRIP);
        int across = Math.ceilDiv(n, width);
        int height = roundUp(Math.ceilDiv(m, across % workers.threads() == 0 ? 1 : workers.threads()), TALLEST_TILE);
        workers.forEach(across * Math.ceilDiv(m, height), part -> {
            int i = part / across * height;
            int j = part % across * width;
            int rows = Math.min(height, m - i);
            int columns = Math.min(width, n - j);
            ofThread()
                    .multiply(
                            kernels,
                            p,
                            depth,
                            update,
                            c.part(i, j, rows, columns),
                            a.part(i, 0, rows, a.columns()),
                            b.part(0, j, b.rows(), columns));
        });
    }

    private static PackedProduct ofThread() {
        PackedProduct own = OF_THREAD.get();
        if (own == null) {
            own = new PackedProduct();
            OF_THREAD.set(own);
        }
        return own;
    }

    private static int roundUp(int count, int unit) {
        return Math.ceilDiv(count, unit) * unit;
    }

    private void multiply(Kernels kernels, Modulus p, int depth, Update update, Panel c, Panel a, Panel b) {
        int terms = a.columns();
        if (c.columns() == 1 && terms >= THIN_TERMS) {
            timesColumn(kernels.loops(RowKernels.FAMILY, (long) c.rows() * terms), p, depth, update, c, a, b);
            return;
        }
        if (c.rows() == 1 && c.columns() >= THIN_TERMS) {
            rowTimes(kernels.loops(RowKernels.FAMILY, (long) c.columns() * terms), p, update, c, a, b);
            return;
        }
        int steps = Math.max(1, Math.ceilDiv(terms, Math.min(depth, DEPTH)));
        int step = Math.ceilDiv(terms, steps);
        int widest =
                Math.min(kernels.loops(Tile.FAMILY, 0).block() / Math.max(step, 1), Tile.SUMS_STRIDE) / STRIP * STRIP;
        int width = roundUp(Math.ceilDiv(c.columns(), Math.max(1, Math.ceilDiv(c.columns(), widest))), STRIP);
        for (int j = 0; j < c.columns(); j += width) {
            int columns = Math.min(width, c.columns() - j);
            int k = 0;
            do {
                int count = Math.min(step, terms - k);
                Update now = k > 0 && update == Update.SET ? Update.ADD : update;
                block(
                        kernels,
                        p,
                        now,
                        c.part(0, j, c.rows(), columns),
                        a.part(0, k, c.rows(), count),
                        b.part(k, j, count, columns));
                k += step;
            } while (k < terms);
        }
    }

    /** One column would fill a sixteenth of a tile. */
    private void timesColumn(RowKernels loops, Modulus p, int depth, Update update, Panel c, Panel a, Panel b) {
        int step = Math.min(depth, packed.length);
        double sign = update == Update.SUBTRACT ? -1 : 1;
        for (int k = 0; k < a.columns(); k += step) {
            int count = Math.min(step, a.columns() - k);
            for (int j = 0; j < count; j++) packed[j] = sign * b.data()[b.index(k + j, 0)];
            for (int i = 0, at = c.offset(); i < c.rows(); i++, at += c.stride()) {
                double sum = loops.dot(a.data(), a.index(i, k), packed, 0, count);
                c.data()[at] = p.reduce(k == 0 && update == Update.SET ? sum : c.data()[at] + sum);
            }
        }
    }

    /** One row would not repay packing B. */
    private static void rowTimes(RowKernels loops, Modulus p, Update update, Panel c, Panel a, Panel b) {
        if (update == Update.SET) Arrays.fill(c.data(), c.offset(), c.offset() + c.columns(), 0);
        for (int k = 0; k < a.columns(); k++) {
            double factor = update == Update.SUBTRACT ? -a.data()[a.offset() + k] : a.data()[a.offset() + k];
            if (factor != 0) loops.addMultiple(p, c.data(), c.offset(), factor, b.data(), b.index(k, 0), c.columns());
        }
    }

    private void block(Kernels kernels, Modulus p, Update update, Panel c, Panel a, Panel b) {
        Workers.checkInterrupt();
        int depth = b.rows();
        int n = b.columns();
        long work = (long) c.rows() * n * depth;
        Tile tile = kernels.loops(Tile.FAMILY, work);
        RowKernels loops = kernels.loops(RowKernels.FAMILY, work);
        for (int j = 0; j < n; j += tile.columns()) {
            tile.pack(b.data(), b.index(0, j), b.stride(), depth, Math.min(tile.columns(), n - j), packed, j * depth);
        }
        for (int i = 0; i < c.rows(); i += tile.rows()) {
            int rows = Math.min(tile.rows(), c.rows() - i);
            for (int j = 0; j < n; j += tile.columns()) {
                tile.multiply(depth, a.data(), a.index(i, 0), a.stride(), rows, packed, j * depth, sums, j);
            }
            // C is met in long rows, which the processor fetches ahead; a tile at a time, each would wait for memory.
            for (int r = 0, from = 0, at = c.index(i, 0); r < rows; r++, from += Tile.SUMS_STRIDE, at += c.stride()) {
                if (update == Update.SET) loops.sum(p, c.data(), at, sums, from, 0, sums, from, n);
                else loops.sum(p, c.data(), at, c.data(), at, update == Update.ADD ? 1 : -1, sums, from, n);
            }
        }
    }
}
