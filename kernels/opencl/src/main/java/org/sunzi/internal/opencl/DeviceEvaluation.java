package org.sunzi.internal.opencl;

import static org.sunzi.internal.kernel.Lanes.WIDTH;

import org.jocl.cl_mem;
import org.sunzi.internal.kernel.Backends;
import org.sunzi.internal.kernel.EvaluationKernels;
import org.sunzi.internal.kernel.Lanes;
import org.sunzi.internal.kernel.Modulus;
import org.sunzi.internal.kernel.Panel;
import org.sunzi.internal.opencl.Program.Entry;

/** Sparse evaluation on the device. Dense evaluation and the Vandermonde solve are products, and get there as such. */
record DeviceEvaluation(Session session, long smallestWork) implements EvaluationKernels {
    /** A call is cut into parts of about this many values, so that transfers overlap work. */
    private static final int PART_VALUES = 1 << 20;

    @Override
    public void lookUp(Modulus p, int[] starts, int[] powerRows, double[] coefficients, Panel powers, Lanes values) {
        int entries = starts.length - 1;
        int points = values.groups() * WIDTH;
        long work = (long) points * starts[entries];
        long groupWords = (long) WIDTH * Math.max(entries, powers.rows());
        long termWords = starts.length + 2L * starts[entries];
        if (work == 0 || work < smallestWork || Math.max(groupWords, termWords) > session.bufferWords) {
            Backends.automatic().loops(FAMILY, work).lookUp(p, starts, powerRows, coefficients, powers, values);
            return;
        }
        int step = WIDTH * Math.clamp(Math.min(PART_VALUES, session.bufferWords) / groupWords, 1, values.groups());
        Panel terms = terms(starts, powerRows, coefficients);
        try (Job job = session.job()) {
            job.pipeline(Math.ceilDiv(points, step), stream -> {
                cl_mem sums = stream.buffer(step * entries);
                cl_mem table = stream.buffer(step * powers.rows());
                cl_mem polynomials = stream.buffer(terms.columns());
                stream.send(terms, polynomials);
                return part -> {
                    int count = Math.min(step, points - part * step);
                    int length = count * entries;
                    stream.send(powers.part(0, part * step, powers.rows(), count), table);
                    stream.launch(Entry.LOOK_UP, length, sums, polynomials, table, count, entries, (long) p.value());
                    return () -> stream.fetch(sums, new Panel(values.data(), part * step * entries, 1, length, length));
                };
            });
        }
    }

    /** The three arrays, one after another. */
    private static Panel terms(int[] starts, int[] powerRows, double[] coefficients) {
        int count = starts[starts.length - 1];
        Panel terms = Panel.zeros(1, starts.length + 2 * count);
        for (int e = 0; e < starts.length; e++) terms.data()[e] = starts[e];
        for (int t = 0; t < count; t++) terms.data()[starts.length + t] = powerRows[t];
        System.arraycopy(coefficients, 0, terms.data(), starts.length + count, count);
        return terms;
    }

    /** One multiplication a number never repays a transfer. */
    @Override
    public void spread(Modulus p, Panel table, double[] factors, int factorsAt, Lanes values) {
        Backends.automatic().loops(FAMILY, 4L * values.data().length).spread(p, table, factors, factorsAt, values);
    }
}
