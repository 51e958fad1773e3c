package org.sunzi.internal.cli.write;

import java.math.BigInteger;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.sunzi.Matrix;
import org.sunzi.Quotient;
import org.sunzi.internal.kernel.Workers;
import org.sunzi.internal.number.Euclid;
import org.sunzi.ring.Rational;
import org.sunzi.ring.Ring;
import org.sunzi.ring.Rings;

/** The entries of an integer matrix over one denominator, each in lowest terms. */
final class Fractions implements Cells {
    /** Nearly all entries share their denominator with many others. */
    private static final int REMEMBERED_DENOMINATORS = 4096;

    /** By how many bits an entry may pass the denominator and still be reduced by the reciprocal. */
    private static final int HEADROOM = 64;

    private final Matrix<?> numerator;
    private final BigInteger denominator;
    private final BigInteger reciprocal;

    /**
     * For each row, the gcd of the denominator and the product of the nonzero entries. Every entry's common factor divides
     * it, and it is short as a rule: so a row costs one long gcd, and not one for each entry.
     */
    private final BigInteger[] shared;

    private final Map<BigInteger, String> endings = new ConcurrentHashMap<>();

    private Fractions(Matrix<?> numerator, BigInteger denominator, Workers workers) {
        this.numerator = numerator;
        this.denominator = denominator;
        this.reciprocal =
                BigInteger.ONE.shiftLeft(2 * denominator.bitLength() + HEADROOM).divide(denominator);
        this.shared = new BigInteger[numerator.rows()];
        workers.forRanges(shared.length, 16, (from, to) -> {
            for (int i = from; i < to; i++) shared[i] = sharedBy(i);
        });
    }

    /** Returns the cells of a quotient, or nothing if they would be quotients of polynomials. */
    static <E> @Nullable Cells of(Quotient<E> quotient, Workers workers) {
        Ring<E> ring = quotient.numerator().ring();
        E denominator = quotient.denominator();
        if (denominator.equals(ring.one())) return Cells.of(quotient.numerator());
        if (ring.equals(Rings.Z) || ring.equals(Rings.Q)) {
            return new Fractions(quotient.numerator(), integer(denominator), workers);
        }
        if (!ring.isField()) return null;
        E inverse = ring.divide(ring.one(), denominator);
        return Cells.of(quotient.numerator().map(ring, entry -> ring.multiply(entry, inverse)));
    }

    private static BigInteger integer(Object value) {
        return value instanceof Rational fraction ? fraction.numerator() : (BigInteger) value;
    }

    private BigInteger sharedBy(int row) {
        BigInteger product = BigInteger.ONE;
        for (int j = 0; j < columns(); j++) {
            BigInteger entry = integer(numerator.get(row, j));
            if (entry.signum() != 0) product = shorten(product.multiply(entry));
        }
        return Euclid.gcd(product, denominator);
    }

    /** Something congruent and a few bits above the denominator, by Barrett's method: the JDK's division is far slower. */
    private BigInteger shorten(BigInteger x) {
        int bits = denominator.bitLength();
        if (bits < Long.SIZE || x.bitLength() > 2 * bits + HEADROOM) return x.remainder(denominator);
        return x.subtract(x.shiftRight(bits)
                .multiply(reciprocal)
                .shiftRight(bits + HEADROOM)
                .multiply(denominator));
    }

    private BigInteger common(BigInteger entry, int row) {
        if (entry.signum() == 0) return denominator;
        return shared[row].equals(BigInteger.ONE) ? BigInteger.ONE : Euclid.gcd(shared[row], entry.mod(shared[row]));
    }

    private String ending(BigInteger common) {
        String ending = endings.get(common);
        if (ending != null) return ending;
        StringBuilder text = new StringBuilder();
        if (!common.equals(denominator)) Decimals.append(text.append('/'), denominator.divide(common));
        ending = text.toString();
        if (endings.size() < REMEMBERED_DENOMINATORS) endings.put(common, ending);
        return ending;
    }

    @Override
    public int rows() {
        return numerator.rows();
    }

    @Override
    public int columns() {
        return numerator.columns();
    }

    @Override
    public void append(StringBuilder text, int row, int column) {
        BigInteger entry = integer(numerator.get(row, column));
        BigInteger common = common(entry, row);
        Decimals.append(text, common.equals(BigInteger.ONE) ? entry : entry.divide(common));
        text.append(ending(common));
    }

    @Override
    public int width(int row, int column) {
        BigInteger entry = integer(numerator.get(row, column));
        BigInteger common = common(entry, row);
        return Decimals.width(common.equals(BigInteger.ONE) ? entry : entry.divide(common))
                + ending(common).length();
    }
}
