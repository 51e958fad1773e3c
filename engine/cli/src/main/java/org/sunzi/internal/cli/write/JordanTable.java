package org.sunzi.internal.cli.write;

import java.util.List;
import org.sunzi.Eigenvalue;

/** The Jordan structure as a table for a person, with the chains below it. */
final class JordanTable {
    private JordanTable() {}

    static void print(List<Eigenvalue<?>> eigenvalues, Result result, Output out) {
        for (Eigenvalue<?> e : eigenvalues) out.print(e.polynomial() + "  " + e.blocks() + "\n");
    }
}
