package org.sunzi.internal.number.interval;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.sunzi.internal.number.Terms;

/**
 * Writes the digits that an interval settles: every point is within one unit of the last of them. Where there is none it
 * writes, as PARI/GP does, {@code 0.e-7} for a number of size at most 10⁻⁷.
 */
final class SettledDigits {
    static final double BITS_PER_DIGIT = 3.321928094887362;

    /** Below 10 to this power a number is written with an exponent. */
    private static final int PLAIN_MIN = -5;

    private SettledDigits() {}

    static String format(Box box, int digits) {
        Terms terms = new Terms();
        if (!box.re().isZero()) terms.add(format(box.re(), digits), "");
        if (!box.im().isZero()) terms.add(format(box.im(), digits), "I");
        return terms.toString();
    }

    static boolean hasDigit(Box box) {
        return box.isZero() || hasDigit(box.re()) || hasDigit(box.im());
    }

    private static boolean hasDigit(Ball ball) {
        return !ball.isZero() && !format(ball, 2).startsWith("0.e");
    }

    private static String format(Ball ball, int digits) {
        int bits = (int) (digits * BITS_PER_DIGIT) + 64;
        if (ball.radius() == 0 && ball.exponent() + ball.centre().getLowestSetBit() >= 0 && ball.size() < bits) {
            BigInteger whole = ball.centre().shiftLeft((int) ball.exponent());
            if (whole.abs().toString().length() <= digits) return whole.toString();
        }
        // The place of the last digit: start a little too far right, and move left until the ball and the count allow
        // it.
        long place =
                (long) Math.floor(Math.max(ball.size() / BITS_PER_DIGIT - digits, ball.errorSize() / BITS_PER_DIGIT))
                        - 2;
        for (; ; place++) {
            Ball scaled = ball.multiply(
                    Box.of(Ball.of(10)).pow(BigInteger.valueOf(-place), bits).re(), bits);
            BigInteger units = ball.holdsZero() ? BigInteger.ZERO : nearest(scaled);
            Ball error = scaled.subtract(Ball.of(units, bits), bits).bound();
            if (Ball.ONE.subtract(error, bits).signum() <= 0
                    || units.abs().toString().length() > digits) continue;
            return units.signum() == 0 ? "0.e" + place : text(units, place);
        }
    }

    private static BigInteger nearest(Ball ball) {
        return ball.centre()
                .shiftLeft((int) ball.exponent() + 1)
                .add(BigInteger.ONE)
                .shiftRight(1);
    }

    private static String text(BigInteger units, long place) {
        String figures = units.abs().toString();
        long leading = place + figures.length() - 1;
        if (place == 0) return units + ".";
        if (place < 0 && leading >= PLAIN_MIN) return new BigDecimal(units, (int) -place).toPlainString();
        return (units.signum() < 0 ? "-" : "") + figures.charAt(0) + "." + figures.substring(1) + "e" + leading;
    }
}
