package org.sunzi.internal.number.interval;

import java.math.BigInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.sunzi.ring.Rational;
import org.sunzi.ring.Ring;

/**
 * One run of an algorithm on boxes of one precision, with Shirayanagi and Sweedler's zero rewriting: a box that holds
 * zero is zero. It remembers what the run took on trust, so unlike other rings it is used once.
 */
public final class BoxField implements Ring<Box> {
    private final int bits;
    private final AtomicLong worstDivisor = new AtomicLong(Long.MAX_VALUE);
    private final AtomicLong widestZero = new AtomicLong(Long.MIN_VALUE);

    public BoxField(int bits) {
        this.bits = bits;
    }

    public int bits() {
        return bits;
    }

    /** Whether a box other than the point 0 was taken for zero. If none was, every result encloses the truth. */
    public boolean rewrote() {
        return widestZero.get() != Long.MIN_VALUE;
    }

    /** The size of the widest box that was taken for zero. */
    long widestZero() {
        return widestZero.get();
    }

    /** The least accuracy of a divisor. Where pivots have run out of bits, the zeros beside them mean nothing. */
    public long worstDivisor() {
        return worstDivisor.get();
    }

    @Override
    public Box of(BigInteger value) {
        return Box.of(Ball.of(value, bits));
    }

    @Override
    public Box of(Rational value) {
        return Box.of(Ball.of(value, bits));
    }

    @Override
    public boolean isZero(Box a) {
        if (isDivisor(a)) return false;
        if (!a.isZero()) widestZero.accumulateAndGet(a.size(), Math::max);
        return true;
    }

    /** Whether the box is clear of zero, by the margin that a complex division needs. This rewrites nothing. */
    public boolean isDivisor(Box a) {
        if (a.holdsZero()) return false;
        return a.isReal()
                || a.re().isZero()
                || a.accuracy() > 4
                || !a.norm(bits).holdsZero();
    }

    @Override
    public Box add(Box a, Box b) {
        return a.add(b, bits);
    }

    @Override
    public Box negate(Box a) {
        return a.negate();
    }

    @Override
    public Box multiply(Box a, Box b) {
        return a.multiply(b, bits);
    }

    @Override
    public Box divide(Box a, Box b) {
        Box quotient = a.divide(b, bits);
        worstDivisor.accumulateAndGet(b.accuracy(), Math::min);
        return quotient;
    }

    @Override
    public boolean isField() {
        return true;
    }
}
