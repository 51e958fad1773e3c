package org.sunzi.internal.number.lattice;

/**
 * Proved lower bounds on the Gram–Schmidt lengths of a basis, from one Cholesky factorisation in doubles.
 *
 * <p>For n rows of m entries, the computed factor has RᵀR = G + E with |E_ij| ≤ ε√(G_ii G_jj) and ε about (n + m + 2) ·
 * 2^−53 (Demmel, "On floating point errors in Cholesky"). So E is at most nε · diag G as a quadratic form. Taking more
 * than that from the diagonal first leaves RᵀR ≤ G, and then each R_ii is at most the true length.
 */
public final class GramSchmidtBound {
    private GramSchmidtBound() {}

    /** Returns how many leading rows, of integers, are proved to span every lattice vector v with |v|² ≤ bound. */
    public static int spanning(double[][] rows, double bound) {
        int n = rows.length;
        double shrink = 1 - (double) n * (n + rows[0].length + 4) * 0x1p-51;
        double[][] r = new double[n][];
        int needed = 0;
        for (int i = 0; i < n; i++) {
            r[i] = new double[i + 1];
            for (int j = 0; j <= i; j++) {
                double sum = FloatingLll.dot(rows[i], rows[j]) * (j == i ? shrink : 1);
                for (int k = 0; k < j; k++) sum -= r[i][k] * r[j][k];
                if (j == i && !(sum > 0)) return n;
                r[i][j] = j == i ? Math.sqrt(sum) : sum / r[j][j];
            }
            // A vector whose last nonzero coordinate is the i-th is at least as long as that row's orthogonal part.
            if (r[i][i] * r[i][i] * shrink <= bound) needed = i + 1;
        }
        return needed;
    }
}
