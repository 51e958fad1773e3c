package org.sunzi.internal.kernel;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** The machine's vector of doubles. */
final class Vectors {
    static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
    static final int LANES = SPECIES.length();

    /** AVX-512 and ARM have 32 vector registers; AVX2 and SSE have 16. */
    static final boolean MANY_REGISTERS = LANES >= 8 || "aarch64".equals(System.getProperty("os.arch"));

    private Vectors() {}
}
