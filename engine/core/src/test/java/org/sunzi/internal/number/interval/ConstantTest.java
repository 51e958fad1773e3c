package org.sunzi.internal.number.interval;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sunzi.ring.Constant.I;
import static org.sunzi.ring.Constant.ONE;
import static org.sunzi.ring.Constant.PI;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sunzi.error.LimitException;
import org.sunzi.ring.Constant;
import org.sunzi.ring.Rational;
import org.sunzi.ring.Ring;
import org.sunzi.ring.Rings;

class ConstantTest {
    private static final Ring<Constant> R = Rings.intervals(20);

    private static Constant c(long n) {
        return Constant.of(n);
    }

    private static Constant c(long n, long d) {
        return Constant.of(Rational.of(n, d));
    }

    private static Constant rounded(String text) {
        return Constant.rounded(new BigDecimal(text));
    }

    @Test
    void knownValues() {
        assertEquals("3.1415926535897932385", R.format(PI));
        assertEquals("2.7182818284590452354", R.format(ONE.exp()));
        assertEquals("0.69314718055994530942", R.format(c(2).log()));
        assertEquals("0.84147098480789650665", R.format(ONE.sin()));
        assertEquals("7.1245764067412855315e-218", R.format(c(-500).exp()));
        assertEquals("-0.85220084976718880177", R.format(c(10).pow(c(22)).sin()));
        assertEquals("1.0000000000000000000 + 1.7320508075688772935*I", R.format(c(-8).pow(c(1, 3))));
        assertEquals("0.20787957635076190855", R.format(I.pow(I)));
        assertEquals("-2*I", R.format(c(-4).sqrt().negate()));
    }

    @Test
    void identitiesVanishInEveryQuadrant() {
        for (Constant re : List.of(c(-7, 5), c(0), c(1, 3))) {
            for (Constant im : List.of(c(-2), c(0), c(2, 7))) {
                Constant z = re.add(im.multiply(I));
                if (R.isZero(z)) continue;
                assertEquals("0", R.format(z.log().exp().subtract(z)));
                assertEquals("0", R.format(z.exp().log().subtract(z)));
                assertEquals(
                        "0",
                        R.format(z.pow(c(2, 7))
                                .subtract(z.log().multiply(c(2, 7)).exp())));
                assertEquals("0", R.format(z.asin().sin().subtract(z.acos().cos())));
                assertEquals("0", R.format(z.atan().tan().subtract(z)));
                assertEquals(
                        "0",
                        R.format(z.tanh().multiply(I).subtract(z.multiply(I).tan())));
            }
        }
    }

    @Test
    void apfloatIsWithinItsGuardBits() {
        Constant nearOne = ONE.add(c(2).pow(c(-70)));
        for (Constant x : List.of(nearOne, c(355, 113), c(1, 1_000_000_007), c(1_000_000_007, 3), c(2).pow(c(-150)))) {
            for (Constant y : List.of(x.exp(), x.negate().exp(), x.log(), x.sin(), x.cos(), x.atan())) {
                assertTrue(new Enclosures(200).of(y).overlaps(new Enclosures(900).of(y), 900), y.toString());
            }
        }
    }

    @Test
    void smallNumbersAreNotZero() {
        Constant near = Constant.of(Rational.of(new BigDecimal("3.14159265358979323846264338327950288")));
        assertEquals("4.1971693993751058210e-36", R.format(PI.subtract(near)));
        assertEquals("7.1245764067412855315e-218", R.format(c(-500).exp().exp().subtract(ONE)));
        assertEquals("1.0000000000000000000", R.format(c(1000).exp().add(ONE).subtract(c(1000).exp())));
        assertTrue(R.isZero(c(2).sqrt().multiply(c(3).sqrt()).subtract(c(6).sqrt())));
        assertTrue(R.isZero(PI.sin().sqrt()));
    }

    @Test
    void roundedDataShowOnlyWhatTheySettle() {
        assertEquals("1.235", R.format(rounded("1.23456").add(rounded("0.0001"))));
        assertEquals("0.e-2", R.format(rounded("1.234").subtract(rounded("1.233"))));
        assertTrue(IntervalField.hasSettledDigit(rounded("1.23")));
        assertFalse(IntervalField.hasSettledDigit(rounded("1.23").subtract(rounded("1.22"))));
    }

    @Test
    void whatHasNoValueIsRefused() {
        assertThrows(IllegalArgumentException.class, () -> R.format(ONE.divide(PI.sin())));
        assertThrows(IllegalArgumentException.class, () -> R.format(c(0).log()));
        assertThrows(LimitException.class, () -> R.format(c(100).exp().exp()));
        assertThrows(LimitException.class, () -> c(9).pow(c(9).pow(c(9))));
    }

    @Test
    void formulasFoldFractionsAndKeepTheirBrackets() {
        assertEquals(c(9, 4), c(1, 3).add(c(1, 3)).pow(c(-2)));
        assertEquals(
                "(1 + sqrt(2))/(3*2^(1/17))",
                ONE.add(c(2).sqrt()).divide(c(3).multiply(c(2).pow(c(1, 17)))).toString());
        assertTrue(c(2).sqrt().add(I).isAlgebraic());
        assertFalse(c(2).pow(c(2).sqrt()).isAlgebraic());
    }

    private static Constant longSum() {
        Constant sum = PI;
        for (int i = 0; i < 30_000; i++) sum = sum.add(I);
        return sum;
    }

    @Test
    void aLongSumNeedsNoStack() throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(longSum());
        }
        Constant copy = (Constant) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
        assertEquals(longSum(), copy);
        assertEquals(2 + 4 * 30_000, copy.toString().length());
        assertEquals("3.1415926535897932385 + 30000*I", R.format(copy));
    }
}
