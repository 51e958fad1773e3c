package org.sunzi.internal.kernel;

import static org.sunzi.internal.kernel.Lanes.WIDTH;

/** The reference form of the evaluation loops. */
final class ScalarEvaluation implements EvaluationKernels {
    static final EvaluationKernels INSTANCE = new ScalarEvaluation();

    @Override
    public void lookUp(Modulus p, int[] starts, int[] powerRows, double[] coefficients, Panel powers, Lanes values) {
        double[] out = values.data();
        for (int point = 0; point < values.count(); point += WIDTH) {
            for (int e = 0, at = values.index(point, 0, 0); e + 1 < starts.length; e++, at += WIDTH) {
                for (int lane = 0; lane < WIDTH; lane++) out[at + lane] = 0;
                for (int t = starts[e]; t < starts[e + 1]; t++) {
                    int from = powers.index(powerRows[t], point);
                    for (int lane = 0; lane < WIDTH; lane++) {
                        out[at + lane] = p.reduce(out[at + lane] + coefficients[t] * powers.data()[from + lane]);
                    }
                }
            }
        }
    }

    @Override
    public void spread(Modulus p, Panel table, double[] factors, int factorsAt, Lanes values) {
        for (int point = 0; point < values.count(); point += WIDTH) {
            for (int e = 0, at = values.index(point, 0, 0); e < table.rows(); e++, at += WIDTH) {
                int from = table.index(e, point);
                for (int lane = 0; lane < WIDTH; lane++) {
                    values.data()[at + lane] = p.multiply(table.data()[from + lane], factors[factorsAt + point + lane]);
                }
            }
        }
    }
}
