package org.sunzi.internal.operation.spectral;

import java.util.ArrayList;
import java.util.List;
import org.sunzi.internal.lift.Bounds;
import org.sunzi.internal.lift.Context;
import org.sunzi.internal.lift.OrderMatrix;
import org.sunzi.internal.lift.Products;

/**
 * Bounds on the powers of a matrix, and so on its eigenvalues, from the Frobenius norms of A, A², A⁴, …. The norm of A
 * alone says little when a similarity has made its entries long, or when it is nilpotent or of finite order, so A is
 * squared exactly for as long as that saves more primes than it costs. All sizes are logarithms, as in {@link Bounds}.
 */
public final class Growth {
    /** Reducing and lifting an entry, for one prime, cost as much as this many terms of a product. */
    private static final double ENTRY_COST = 400;

    /** The share of a job that the first square may cost, though it may show nothing. */
    private static final double FIRST_STAKE = 1.0 / 16;

    /** The same for a later one, up to the power at which a nilpotent matrix must vanish. */
    private static final double LATER_STAKE = 1.0 / 256;

    /** A square whose rate is lower by less than this share shows that the rate has settled. */
    private static final double SETTLED = 0.02;

    /** The share of the heap that a square may take. */
    private static final double ROOM = 1.0 / 128;

    private final OrderMatrix a;
    private final List<Double> norms = new ArrayList<>();

    private Growth(OrderMatrix a) {
        this.a = a;
    }

    /**
     * Bounds good enough for one job.
     *
     * @param degree the highest power that it needs
     * @param products what it costs at one prime, in square products
     * @param ceiling the bits that it would need with no help from here
     */
    public static Growth of(OrderMatrix a, int degree, double products, double ceiling, Context context) {
        Growth growth = new Growth(a);
        growth.norms.add(norm(a));
        for (OrderMatrix power = a; growth.squaringPays(power, degree, products, ceiling); ) {
            power = Products.of(power, power, context);
            growth.norms.add(norm(power));
        }
        return growth;
    }

    private static double norm(OrderMatrix a) {
        double squares = Double.NEGATIVE_INFINITY;
        for (double row : Bounds.lengths(a).rows()) squares = Bounds.sum(squares, 2 * row);
        return squares / 2;
    }

    private boolean squaringPays(OrderMatrix power, int degree, double products, double ceiling) {
        int last = norms.size() - 1;
        if (2L << last > degree || power.coordinates().isZero()) return false;
        double bits = Products.bound(power, power);
        if (bits * power.coordinates().size() / Byte.SIZE
                > ROOM * Runtime.getRuntime().maxMemory()) return false;
        double cost = bits * (1 + ENTRY_COST / a.coordinates().columns());
        double needed = Math.min(ceiling, degree * rate(last));
        if (last == 0) return cost < FIRST_STAKE * needed * products;
        // The rate is the spectral radius and a constant over the exponent, so each square gains half as much.
        double gain = rate(last - 1) - rate(last);
        if (gain > SETTLED * rate(last) && cost < (needed - degree * (rate(last) - gain / 2)) * products) return true;
        return 1 << last < a.rows() && cost < LATER_STAKE * needed * products;
    }

    private double rate(int squarings) {
        return norms.get(squarings) / (1 << squarings);
    }

    /** Bounds every eigenvalue. */
    public double radius() {
        return rate(norms.size() - 1);
    }

    /** Bounds the spectral norm of a power, and so each of its entries. */
    public double power(int exponent) {
        int last = norms.size() - 1;
        double bits = exponent >> last == 0 ? 0 : (exponent >> last) * norms.get(last);
        for (int k = 0; k < last; k++) {
            if ((exponent >> k & 1) != 0) bits += norms.get(k);
        }
        return bits;
    }

    /** Bounds the coordinates of f(A)v, for a v of length 1. */
    public double value(OrderMatrix f) {
        double bits = Double.NEGATIVE_INFINITY;
        for (int k = 0; k < f.columns(); k++) {
            if (!f.isZero(0, k)) bits = Bounds.sum(bits, a.order().sizeBits(f.get(0, k)) + power(k));
        }
        return bits + a.order().coordinateBits();
    }
}
