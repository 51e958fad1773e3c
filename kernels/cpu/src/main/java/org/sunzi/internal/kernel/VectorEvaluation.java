package org.sunzi.internal.kernel;

import static org.sunzi.internal.kernel.Lanes.WIDTH;
import static org.sunzi.internal.kernel.Vectors.LANES;
import static org.sunzi.internal.kernel.Vectors.SPECIES;

import jdk.incubator.vector.DoubleVector;

/** The evaluation loops on vectors. */
final class VectorEvaluation implements EvaluationKernels {
    static final EvaluationKernels INSTANCE = LANES <= WIDTH ? new VectorEvaluation() : ScalarEvaluation.INSTANCE;

    @Override
    public void lookUp(Modulus p, int[] starts, int[] powerRows, double[] coefficients, Panel powers, Lanes values) {
        DoubleVector minusP = DoubleVector.broadcast(SPECIES, -p.value());
        DoubleVector reciprocal = DoubleVector.broadcast(SPECIES, p.reciprocal());
        DoubleVector rounder = DoubleVector.broadcast(SPECIES, Modulus.ROUNDER);
        for (int point = 0; point < values.count(); point += LANES) {
            int at = values.index(point, 0, 0);
            DoubleVector sum = DoubleVector.zero(SPECIES);
            // One flat loop, since most entries have a single term.
            for (int e = 1, t = 0; e < starts.length; ) {
                if (t < starts[e]) {
                    sum = DoubleVector.fromArray(SPECIES, powers.data(), powers.index(powerRows[t], point))
                            .fma(DoubleVector.broadcast(SPECIES, coefficients[t++]), sum);
                    sum = sum.fma(reciprocal, rounder).sub(rounder).fma(minusP, sum);
                }
                if (t == starts[e]) {
                    sum.intoArray(values.data(), at);
                    sum = DoubleVector.zero(SPECIES);
                    at += WIDTH;
                    e++;
                }
            }
        }
    }

    @Override
    public void spread(Modulus p, Panel table, double[] factors, int factorsAt, Lanes values) {
        DoubleVector minusP = DoubleVector.broadcast(SPECIES, -p.value());
        DoubleVector reciprocal = DoubleVector.broadcast(SPECIES, p.reciprocal());
        DoubleVector rounder = DoubleVector.broadcast(SPECIES, Modulus.ROUNDER);
        for (int point = 0; point < values.count(); point += LANES) {
            DoubleVector factor = DoubleVector.fromArray(SPECIES, factors, factorsAt + point);
            int at = values.index(point, 0, 0);
            for (int e = 0; e < table.rows(); e++) {
                DoubleVector v = DoubleVector.fromArray(SPECIES, table.data(), table.index(e, point))
                        .mul(factor);
                v.fma(reciprocal, rounder).sub(rounder).fma(minusP, v).intoArray(values.data(), at + e * WIDTH);
            }
        }
    }
}
