package org.sunzi.internal.number.polynomial;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sunzi.internal.kernel.Modulus;
import org.sunzi.internal.kernel.Workers;
import org.sunzi.internal.number.Euclid;
import org.sunzi.internal.number.ProductTree;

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
        Basis basis = new Basis();
        BigInteger[] values = new BigInteger[length];
        for (int i = 0; i < length; i++) values[i] = basis.value(i);
        return values;
    }

    /** The same, or null unless they are all much smaller than the modulus. */
    public BigInteger @Nullable [] shortIntegers() {
        Basis basis = new Basis();
        BigInteger[] values = new BigInteger[length];
        for (int i = 0; i < length; i++) {
            values[i] = basis.value(i);
            if (values[i].bitLength() > basis.modulus().bitLength() - SPARE_BITS) return null;
        }
        return values;
    }

    /** Returns the short fractions with these images, or null if there are none. */
    public @Nullable Fractions fractions() {
        Basis basis = new Basis();
        int half = (basis.modulus().bitLength() - SPARE_BITS) / 2;
        if (half < 1) return null;
        BigInteger denominator = BigInteger.ONE;
        BigInteger[] numerators = IntegerPolynomials.zeros(length);
        for (int i = 0; i < numerators.length; i++) {
            BigInteger value = basis.centre(basis.value(i).multiply(denominator));
            if (value.bitLength() > half) {
                BigInteger more = Euclid.denominator(value, basis.modulus(), half, half + 1 - denominator.bitLength());
                if (more == null) return null;
                denominator = denominator.multiply(more);
                for (int j = 0; j < i; j++) numerators[j] = numerators[j].multiply(more);
                value = basis.centre(value.multiply(more));
            }
            numerators[i] = value;
        }
        return new Fractions(numerators, denominator);
    }

    /** The Chinese remainder theorem at the primes so far, an entry at a time. */
    private final class Basis {
        private final ProductTree tree;
        private final double[] weights = new double[primes.size()];

        Basis() {
            int[] values = new int[weights.length];
            for (int k = 0; k < values.length; k++)
                values[k] = (int) primes.get(k).value();
            tree = new ProductTree(values);
            long[] cofactors = tree.cofactors();
            for (int k = 0; k < values.length; k++) weights[k] = primes.get(k).inverse((double) cofactors[k]);
        }

        BigInteger modulus() {
            return tree.product;
        }

        BigInteger value(int entry) {
            Workers.checkInterrupt();
            return centre(sum(entry, tree));
        }

        BigInteger centre(BigInteger value) {
            return Euclid.centred(value.mod(modulus()), modulus());
        }

        private BigInteger sum(int entry, ProductTree node) {
            if (node.left != null && node.right != null) {
                return sum(entry, node.left)
                        .multiply(node.right.product)
                        .add(sum(entry, node.right).multiply(node.left.product));
            }
            int k = node.from;
            if (node.to - k == 1) return BigInteger.valueOf(term(entry, k));
            return BigInteger.valueOf(term(entry, k) * node.primes[k + 1] + term(entry, k + 1) * node.primes[k]);
        }

        private long term(int entry, int k) {
            double[] image = images.get(k);
            return entry < image.length ? (long) primes.get(k).multiply(image[entry], weights[k]) : 0;
        }
    }
}
