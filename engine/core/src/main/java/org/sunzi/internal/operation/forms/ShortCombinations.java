package org.sunzi.internal.operation.forms;

import java.math.BigInteger;
import java.util.Arrays;
import org.sunzi.internal.lift.Context;
import org.sunzi.internal.lift.Products;
import org.sunzi.internal.number.IntegerMatrix;
import org.sunzi.internal.number.lattice.Lll;

/**
 * The integer combinations of some rational vectors X/d that are integer vectors. They are a lattice of index about d,
 * so among m vectors LLL finds some with about 1/m of the digits that clearing d would give.
 */
final class ShortCombinations {
    private ShortCombinations() {}

    /** Columns with the same span as the independent columns of X. */
    static IntegerMatrix of(IntegerMatrix x, BigInteger d, Context context) {
        int m = x.columns();
        BigInteger[][] weights = new BigInteger[m][m];
        for (int j = 0; j < m * m; j++) weights[j / m][j % m] = j / m == j % m ? BigInteger.ONE : BigInteger.ZERO;
        // After the first few rows the others are as a rule divisible already.
        for (int i = 0; i < x.rows(); i++) {
            BigInteger[] residues = new BigInteger[m];
            Arrays.fill(residues, BigInteger.ZERO);
            for (int j = 0; j < m; j++) {
                for (int k = 0; k < m; k++) residues[j] = residues[j].add(weights[j][k].multiply(x.get(i, k)));
                residues[j] = residues[j].mod(d);
            }
            if (Arrays.stream(residues).anyMatch(u -> u.signum() != 0)) weights = annihilating(weights, residues, d);
        }
        BigInteger[][] found = weights;
        return Products.of(x, IntegerMatrix.of(m, m, (k, j) -> found[j][k]), context)
                .map(entry -> entry.divide(d));
    }

    /** A reduced basis of those combinations of the rows whose residues add up to 0 modulo d. */
    private static BigInteger[][] annihilating(BigInteger[][] rows, BigInteger[] residues, BigInteger d) {
        int m = rows.length;
        BigInteger[][] basis = new BigInteger[m + 1][m + 1];
        Arrays.fill(basis[m], BigInteger.ZERO);
        basis[m][m] = d;
        for (int j = 0; j < m; j++) {
            System.arraycopy(rows[j], 0, basis[j], 0, m);
            basis[j][m] = residues[j];
        }
        // Euclid's algorithm on the last column, which the reduction has left short, clears it in all rows but one.
        basis = Lll.reduce(basis);
        for (int j = 0; j < m; j++) {
            while (basis[j][m].signum() != 0) {
                BigInteger[] other = basis[j];
                BigInteger quotient = basis[m][m].divide(other[m]);
                basis[j] = basis[m];
                basis[m] = other;
                for (int k = 0; k <= m; k++) basis[j][k] = basis[j][k].subtract(quotient.multiply(other[k]));
            }
        }
        BigInteger[][] cleared = new BigInteger[m][];
        for (int j = 0; j < m; j++) cleared[j] = Arrays.copyOf(basis[j], m);
        return Lll.reduce(cleared);
    }
}
