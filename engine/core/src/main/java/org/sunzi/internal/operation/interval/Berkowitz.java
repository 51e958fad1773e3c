package org.sunzi.internal.operation.interval;

import java.util.Arrays;
import org.sunzi.internal.kernel.Workers;
import org.sunzi.internal.number.interval.Box;
import org.sunzi.internal.number.interval.BoxField;

/**
 * The characteristic polynomial of a matrix of boxes, in n⁴/4 steps. Krylov's method takes n³, but divides by a badly
 * conditioned basis and must judge its rank. This neither divides nor tests for zero, so it always encloses the truth.
 */
final class Berkowitz {
    private Berkowitz() {}

    /** The coefficients, the constant first. */
    static Box[] characteristicPolynomial(BoxField field, Box[][] a, Workers workers) {
        int n = a.length;
        Box[][] series = new Box[n][];
        workers.forEach(n, k -> series[n - 1 - k] = series(field, a, n - 1 - k));
        Box[] f = {Box.ONE};
        for (int k = 0; k < n; k++) {
            Box[] next = Columns.zeros(k + 2);
            for (int i = 0; i <= k + 1; i++) {
                for (int j = Math.max(0, i - 1); j <= k; j++) {
                    next[i] = field.add(next[i], field.multiply(f[j], series[k][j + 1 - i]));
                }
            }
            f = next;
        }
        return f;
    }

    /** 1, −d, −rc, −rMc, …: the Schur complement of x − M in x − [M c; r d], in falling powers of x. M is k × k. */
    private static Box[] series(BoxField field, Box[][] a, int k) {
        Box[][] leading = new Box[k][];
        Arrays.setAll(leading, j -> Arrays.copyOf(a[j], k + 1));
        Box[] terms = new Box[k + 2];
        terms[0] = Box.ONE;
        Box[] v = Arrays.copyOf(a[k], k + 1);
        for (int power = 0; power <= k; power++) {
            if (power > 0) v = Columns.apply(field, leading, v);
            terms[power + 1] = v[k].negate();
        }
        return terms;
    }
}
