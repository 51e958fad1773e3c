package org.sunzi.internal.residue;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.sunzi.ring.Ring;

/**
 * Z/M for M below 2^64, on unsigned words in [0, M). It divides by a reciprocal, after Möller and Granlund, "Improved
 * division by invariant integers".
 */
public final class WordModulus implements Ring<Long> {
    private final BigInteger modulus;
    private final long m;
    private final int shift;
    private final long reciprocal;
    private final boolean prime;

    WordModulus(BigInteger modulus, boolean prime) {
        this.modulus = modulus;
        this.m = modulus.longValue();
        this.shift = Long.numberOfLeadingZeros(m);
        this.reciprocal = BigInteger.ONE
                .shiftLeft(128)
                .subtract(BigInteger.ONE)
                .divide(modulus.shiftLeft(shift))
                .longValue();
        this.prime = prime;
    }

    static BigInteger unsigned(long word) {
        return word >= 0
                ? BigInteger.valueOf(word)
                : BigInteger.valueOf(word & Long.MAX_VALUE).setBit(63);
    }

    /** high · 2^64 + low, for high below M. */
    long reduce(long high, long low) {
        long divisor = m << shift;
        long u1 = high << shift | low >>> 1 >>> (63 - shift);
        long u0 = low << shift;
        long q0 = reciprocal * u1 + u0;
        long q1 = Math.unsignedMultiplyHigh(reciprocal, u1) + u1 + carry(q0, u0) + 1;
        long rest = u0 - q1 * divisor;
        rest += divisor & -carry(q0, rest);
        if (Long.compareUnsigned(rest, divisor) >= 0) rest -= divisor;
        return rest >>> shift;
    }

    /** 1 if sum is below term, unsigned, which is when adding the term overflowed. It has no branch to mispredict. */
    static long carry(long sum, long term) {
        return ((~sum & term) | (~(sum ^ term) & (sum - term))) >>> 63;
    }

    /** ab + c. */
    long multiplyAdd(long a, long b, long c) {
        long low = a * b + c;
        return reduce(Math.unsignedMultiplyHigh(a, b) + carry(low, c), low);
    }

    /** The representative in [−M/2, M/2]. */
    long centred(long a) {
        return a - (m & -carry(m >>> 1, a));
    }

    @Nullable
    Long inverse(long a) {
        try {
            return unsigned(a).modInverse(modulus).longValue();
        } catch (ArithmeticException _) {
            return null;
        }
    }

    @Override
    public Long of(BigInteger value) {
        return value.mod(modulus).longValue();
    }

    @Override
    public Long zero() {
        return 0L;
    }

    @Override
    public Long one() {
        return 1L;
    }

    @Override
    public boolean isZero(Long a) {
        return a == 0;
    }

    @Override
    public Long add(Long a, Long b) {
        return subtract(a, m - b);
    }

    @Override
    public Long subtract(Long a, Long b) {
        return a - b + (m & -carry(a, b));
    }

    @Override
    public Long negate(Long a) {
        return a == 0 ? 0 : m - a;
    }

    @Override
    public Long multiply(Long a, Long b) {
        return multiplyAdd(a, b, 0);
    }

    @Override
    public Long divide(Long a, Long b) {
        Long inverse = b == 1 ? b : inverse(b);
        if (inverse == null) throw new ArithmeticException("division by zero or a zero divisor modulo " + modulus);
        return multiply(a, inverse);
    }

    @Override
    public boolean isField() {
        return prime;
    }

    @Override
    public BigInteger characteristic() {
        return modulus;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof WordModulus that && m == that.m;
    }

    @Override
    public int hashCode() {
        return Long.hashCode(m);
    }
}
