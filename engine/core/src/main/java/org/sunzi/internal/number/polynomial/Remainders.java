package org.sunzi.internal.number.polynomial;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sunzi.internal.kernel.Modulus;
import org.sunzi.internal.kernel.Workers;
import org.sunzi.internal.number.Euclid;

/** The images of a list of numbers at word primes, and guesses at the numbers, which the caller must check. */
public final class Remainders {
    /** A guess is offered only if it leaves this much of the modulus unused, which few wrong ones do. */
    private static final int SPARE_BITS = 12;

    private final int length;
    private final List<Modulus> primes = new ArrayList<>();
    private final List<double[]> images = new ArrayList<>();
    private double bits;
    private int due = 1;

    /** Numerators over a common denominator. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    public record Fractions(BigInteger[] numerators, BigInteger denominator) {}

    public Remainders(int length) {
        this.length = length;
    }

    public int length() {
        return length;
    }

    /** Takes an image, whose missing entries are zero. Returns whether enough have come since the last guess. */
    public boolean add(int prime, double[] image) {
        primes.add(Modulus.of(prime));
        images.add(image);
        bits += Integer.SIZE - 1 - Integer.numberOfLeadingZeros(prime);
        if (primes.size() < due) return false;
        due += 1 + due / 2;
        return true;
    }

    /** Returns whether the images determine integers below 2^bound in size. */
    public boolean determine(long bound) {
        return bits > bound + 1;
    }

    /** Returns the integers of least size with these images. */
    public BigInteger[] integers() {
        Tree tree = new Tree();
        BigInteger[] values = new BigInteger[length];
        for (int i = 0; i < length; i++) values[i] = tree.value(i);
        return values;
    }

    /** The same, or null unless they are all much smaller than the modulus. */
    public BigInteger @Nullable [] shortIntegers() {
        Tree tree = new Tree();
        BigInteger[] values = new BigInteger[length];
        for (int i = 0; i < length; i++) {
            values[i] = tree.value(i);
            if (values[i].bitLength() > tree.modulus().bitLength() - SPARE_BITS) return null;
        }
        return values;
    }

    /** Returns the short fractions with these images, or null if there are none. */
    public @Nullable Fractions fractions() {
        Tree tree = new Tree();
        int half = (tree.modulus().bitLength() - SPARE_BITS) / 2;
        if (half < 1) return null;
        BigInteger denominator = BigInteger.ONE;
        BigInteger[] numerators = IntegerPolynomials.zeros(length);
        for (int i = 0; i < numerators.length; i++) {
            BigInteger value = tree.centre(tree.value(i).multiply(denominator));
            if (value.bitLength() > half) {
                BigInteger more = Euclid.denominator(value, tree.modulus(), half, half + 1 - denominator.bitLength());
                if (more == null) return null;
                denominator = denominator.multiply(more);
                for (int j = 0; j < i; j++) numerators[j] = numerators[j].multiply(more);
                value = tree.centre(value.multiply(more));
            }
            numerators[i] = value;
        }
        return new Fractions(numerators, denominator);
    }

    /** The products of the primes by halves; node k has the children 2k and 2k + 1. */
    private final class Tree {
        private final int count = primes.size();
        private final BigInteger[] products = new BigInteger[4 * count];
        private final double[] weights = new double[count];

        Tree() {
            build(1, 0, count);
            weigh(1, 0, count, BigInteger.ONE);
        }

        BigInteger modulus() {
            return products[1];
        }

        private BigInteger build(int node, int from, int to) {
            int middle = (from + to) / 2;
            products[node] = to - from == 1
                    ? BigInteger.valueOf((long) primes.get(from).value())
                    : build(2 * node, from, middle).multiply(build(2 * node + 1, middle, to));
            return products[node];
        }

        /** A prime's weight is the inverse of the product of all the others. */
        private void weigh(int node, int from, int to, BigInteger others) {
            BigInteger rest = others.mod(products[node]);
            if (to - from == 1) weights[from] = primes.get(from).inverse(rest.doubleValue());
            else {
                weigh(2 * node, from, (from + to) / 2, rest.multiply(products[2 * node + 1]));
                weigh(2 * node + 1, (from + to) / 2, to, rest.multiply(products[2 * node]));
            }
        }

        BigInteger value(int entry) {
            Workers.checkInterrupt();
            return centre(sum(entry, 1, 0, count));
        }

        BigInteger centre(BigInteger value) {
            BigInteger rest = value.mod(modulus());
            BigInteger other = rest.subtract(modulus());
            return rest.add(other).signum() > 0 ? other : rest;
        }

        private BigInteger sum(int entry, int node, int from, int to) {
            if (to - from == 1) return BigInteger.valueOf(term(entry, from));
            if (to - from == 2) {
                return BigInteger.valueOf(term(entry, from) * products[2 * node + 1].longValue()
                        + term(entry, from + 1) * products[2 * node].longValue());
            }
            int middle = (from + to) / 2;
            return sum(entry, 2 * node, from, middle)
                    .multiply(products[2 * node + 1])
                    .add(sum(entry, 2 * node + 1, middle, to).multiply(products[2 * node]));
        }

        private long term(int entry, int k) {
            double[] image = images.get(k);
            return entry < image.length ? (long) primes.get(k).multiply(image[entry], weights[k]) : 0;
        }
    }
}
