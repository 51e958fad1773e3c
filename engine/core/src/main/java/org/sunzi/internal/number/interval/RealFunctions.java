package org.sunzi.internal.number.interval;

import java.math.BigInteger;
import java.util.function.UnaryOperator;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatContext;
import org.apfloat.ApfloatMath;

/**
 * Transcendental functions of a ball: Apfloat's value at the centre, widened by the function's slope. Apfloat does not
 * round outward, so it works with guard bits that are then thrown away. Only this class loads it.
 */
final class RealFunctions {
    private static final int GUARD_BITS = 96;

    private RealFunctions() {}

    static Ball pi(int bits) {
        return at(Ball.ONE, bits, x -> ApfloatMath.pi(x.precision(), 2));
    }

    static Ball exp(Ball x, int bits) {
        if (x.isZero()) return Ball.ONE;
        if (x.errorSize() > 0) throw new UndecidedException("an exponent is not known to within 1");
        if (x.size() > 39) throw Ball.outOfRange();
        // The value is scaled to about 1, so that an absolute error is a relative one. |e^r − 1| ≤ r + r² for r ≤ 1.
        long scale = Math.round(x.toDouble(0) / StrictMath.log(2));
        Ball value = isNegligible(x, bits)
                ? Ball.ONE.add(x.scale(1).asError(), bits)
                : at(x, bits, t -> ApfloatMath.scale(ApfloatMath.exp(t), -scale))
                        .scale(scale);
        Ball r = radius(x).bound();
        return value.add(value.multiply(r.add(r.multiply(r, bits), bits).asError(), bits), bits);
    }

    /** The logarithm of a positive ball. */
    static Ball log(Ball x, int bits) {
        if (x.signum() <= 0) throw new UndecidedException("the logarithm of zero");
        if (x.subtract(Ball.ONE, bits).isZero()) return Ball.ZERO;
        return at(x, bits, ApfloatMath::log).add(radius(x).divide(x, bits).asError(), bits);
    }

    static Ball sin(Ball x, int bits) {
        return isNegligible(x, bits) ? nearly(x, bits) : periodic(x, bits, ApfloatMath::sin);
    }

    static Ball cos(Ball x, int bits) {
        return isNegligible(x, bits) ? Ball.ONE.add(x.asError(), bits) : periodic(x, bits, ApfloatMath::cos);
    }

    static Ball atan(Ball x, int bits) {
        return isNegligible(x, bits)
                ? nearly(x, bits)
                : at(x, bits, ApfloatMath::atan).add(radius(x), bits);
    }

    private static Ball periodic(Ball x, int bits, UnaryOperator<Apfloat> function) {
        if (x.errorSize() > 0 || x.size() > 2L * bits) return Ball.ONE.asError();
        return at(x, bits + (int) Math.max(0, x.size()), function)
                .add(radius(x), bits)
                .round(bits);
    }

    private static boolean isNegligible(Ball x, int bits) {
        return x.size() < -bits;
    }

    /** x ± x², which holds sin x and atan x. */
    private static Ball nearly(Ball x, int bits) {
        return x.add(x.multiply(x, bits).asError(), bits);
    }

    private static Ball radius(Ball x) {
        return new Ball(BigInteger.ZERO, x.radius(), x.exponent());
    }

    /** The function at the centre, to within 2^(1 − bits). */
    private static Ball at(Ball x, int bits, UnaryOperator<Apfloat> function) {
        ApfloatContext callers = ApfloatContext.getThreadContext();
        ApfloatContext quiet = (ApfloatContext) ApfloatContext.getContext().clone();
        quiet.setNumberOfProcessors(1);
        quiet.setMemoryThreshold(Long.MAX_VALUE); // above it, Apfloat keeps numbers in files
        ApfloatContext.setThreadContext(quiet);
        try {
            Apfloat centre = ApfloatMath.scale(new Apfloat(x.centre(), (long) bits + GUARD_BITS, 2), x.exponent());
            return new Ball(
                    ApfloatMath.scale(function.apply(centre), bits).truncate().toBigInteger(), 2, -bits);
        } finally {
            if (callers == null) ApfloatContext.removeThreadContext();
            else ApfloatContext.setThreadContext(callers);
        }
    }
}
