package org.sunzi.internal.number.interval;

import org.sunzi.ring.Rational;

/** The principal values of the elementary functions of a box. A real value of a real box stays real. */
final class ComplexFunctions {
    private final BoxField field;
    private final int bits;

    ComplexFunctions(BoxField field) {
        this.field = field;
        this.bits = field.bits();
    }

    Box pow(Box x, Rational exponent) {
        if (exponent.denominator().bitLength() > NewtonRoots.INDEX_BITS_MAX) return pow(x, field.of(exponent));
        Box base = exponent.isInteger()
                ? x
                : NewtonRoots.root(offCut(x), exponent.denominator().intValue(), bits);
        return base.pow(exponent.numerator(), bits);
    }

    Box pow(Box x, Box exponent) {
        if (exponent.re().signum() > 0 && field.isZero(x)) return Box.ZERO;
        return exp(field.multiply(exponent, log(x)));
    }

    /** A box that crosses the negative axis is taken to lie on it. */
    private Box offCut(Box x) {
        return x.re().signum() < 0 && field.isZero(Box.of(x.im())) ? Box.of(x.re()) : x;
    }

    Box exp(Box x) {
        Box modulus = Box.of(RealFunctions.exp(x.re(), bits));
        return field.multiply(new Box(RealFunctions.cos(x.im(), bits), RealFunctions.sin(x.im(), bits)), modulus);
    }

    Box log(Box x) {
        if (x.isReal() && x.re().signum() > 0) return Box.of(RealFunctions.log(x.re(), bits));
        return new Box(RealFunctions.log(x.norm(bits), bits).scale(-1), angle(offCut(x)));
    }

    private Ball angle(Box x) {
        Ball pi = RealFunctions.pi(bits);
        Ball halfTurn = x.im().signum() < 0 ? pi.negate() : pi;
        if (x.im().signum() != 0 && (x.re().holdsZero() || x.im().size() > x.re().size())) {
            return halfTurn.scale(-1).subtract(RealFunctions.atan(x.re().divide(x.im(), bits), bits), bits);
        }
        Ball angle = RealFunctions.atan(x.im().divide(x.re(), bits), bits);
        return x.re().signum() > 0 ? angle : angle.add(halfTurn, bits);
    }

    Box sin(Box x) {
        return x.isReal()
                ? Box.of(RealFunctions.sin(x.re(), bits))
                : sinh(x.timesI()).timesI().negate();
    }

    Box cos(Box x) {
        return x.isReal() ? Box.of(RealFunctions.cos(x.re(), bits)) : cosh(x.timesI());
    }

    Box sinh(Box x) {
        return field.subtract(exp(x), exp(x.negate())).scale(-1);
    }

    Box cosh(Box x) {
        return field.add(exp(x), exp(x.negate())).scale(-1);
    }

    /** −i · log(ix + √(1 − x²)). */
    Box asin(Box x) {
        Box square = field.subtract(Box.ONE, field.multiply(x, x));
        Box value = log(field.add(x.timesI(), pow(square, Rational.of(1, 2))))
                .timesI()
                .negate();
        return x.isReal() && square.re().signum() > 0 ? Box.of(value.re()) : value;
    }

    Box acos(Box x) {
        return field.subtract(Box.of(RealFunctions.pi(bits).scale(-1)), asin(x));
    }

    /** i/2 · (log(1 − ix) − log(1 + ix)). */
    Box atan(Box x) {
        if (x.isReal()) return Box.of(RealFunctions.atan(x.re(), bits));
        Box turned = x.timesI();
        return field.subtract(log(field.subtract(Box.ONE, turned)), log(field.add(Box.ONE, turned)))
                .timesI()
                .scale(-1);
    }
}
