package org.sunzi.internal.number.field;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;
import org.sunzi.ring.Constant;
import org.sunzi.ring.Rational;

/**
 * A product of radicals. Principal powers of one base multiply by adding their exponents.
 *
 * @param exponents for the text of each base
 * @param formula its value, with no radicand on the negative axis unless intervals can see that it is
 */
record Monomial(Map<String, Rational> exponents, Constant formula) implements Serializable {
    static final Monomial ONE = new Monomial(Map.of(), Constant.ONE);

    private static final Rational HALF = Rational.of(1, 2);

    static Monomial power(String text, Constant base, Rational exponent) {
        return new Monomial(Map.of(text, exponent), base.pow(Constant.of(exponent)));
    }

    Monomial multiply(Monomial other) {
        Map<String, Rational> sums = new LinkedHashMap<>(exponents);
        other.exponents.forEach((base, exponent) -> sums.merge(base, exponent, Rational::add));
        return new Monomial(sums, formula.multiply(other.formula));
    }

    Rational degree() {
        return exponents.values().stream().reduce(Rational.ZERO, Rational::add);
    }

    /** Returns text such as {@code sqrt(3)*2^(2/17)*I}, which is empty for 1. */
    @Override
    public String toString() {
        StringJoiner text = new StringJoiner("*");
        exponents.forEach((base, exponent) -> {
            if (!exponent.equals(HALF)) {
                boolean bare = base.chars().allMatch(Character::isLetterOrDigit);
                text.add((bare ? base : "(" + base + ")") + "^(" + exponent + ")");
            } else if (!base.equals("-1")) text.add("sqrt(" + base + ")");
        });
        if (HALF.equals(exponents.get("-1"))) text.add("I");
        return text.toString();
    }
}
