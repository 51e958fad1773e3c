package org.sunzi.ring;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sunzi.ring.Constant.I;
import static org.sunzi.ring.Constant.ONE;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.sunzi.error.LimitException;

class RadicalsTest {
    private static Constant c(long value) {
        return Constant.of(value);
    }

    private static Constant root(Constant base, long index) {
        return base.pow(Constant.of(Rational.of(1, index)));
    }

    private static Constant sqrt(long value) {
        return c(value).sqrt();
    }

    private static NumberField field(Constant... constants) {
        return NumberField.generatedBy(List.of(constants), 64);
    }

    private static void assertWritten(String text, int degree, Constant constant) {
        NumberField field = field(constant);
        assertEquals(text, field.format(field.of(constant)));
        assertEquals(degree, field.degree(), text);
    }

    @Test
    void dependentRadicalsAreRecognised() {
        assertWritten("0", 4, sqrt(6).subtract(sqrt(2).multiply(sqrt(3))));
        assertWritten("3*sqrt(2)", 2, sqrt(8).add(sqrt(2)));
        assertWritten("sqrt(2) + 1", 2, c(3).add(c(2).multiply(sqrt(2))).sqrt());
        assertWritten("sqrt(2) - 1", 2, c(3).subtract(c(2).multiply(sqrt(2))).sqrt());
        assertWritten("0", 4, c(5).add(sqrt(24)).sqrt().subtract(sqrt(2)).subtract(sqrt(3)));
        assertWritten("1/2*sqrt(5) + 1/2", 2, root(c(2).add(sqrt(5)), 3));
        assertWritten("2", 1, root(Constant.of(Rational.of(BigInteger.ONE.shiftLeft(1009))), 1009));
        assertWritten("2^(17/40)", 40, root(c(2), 40).multiply(root(c(4), 5)));
    }

    @Test
    void ramanujansCubeRoots() {
        Constant left = root(root(c(2), 3).subtract(ONE), 3);
        Constant right = ONE.subtract(root(c(2), 3)).add(root(c(4), 3)).divide(root(c(9), 3));
        assertWritten("0", 9, left.subtract(right));
    }

    @Test
    void rootsArePrincipal() {
        assertWritten("0", 4, sqrt(-2).multiply(sqrt(-3)).add(sqrt(6)));
        assertWritten("1", 4, root(c(-8), 3).subtract(sqrt(3).multiply(I)));
        assertWritten("1", 2, root(c(-4), 4).subtract(I));
        assertWritten("-I + 1", 2, I.multiply(c(-2)).sqrt());
        assertWritten("-1", 6, root(c(-1), 7).pow(c(7)));
        assertWritten("13^(1/7)*I", 14, root(c(13), 7).multiply(I));
    }

    @Test
    void aRadicandOnTheCutOrAtZeroIsSeenExactly() {
        assertWritten("2*I", 2, ONE.add(I).pow(c(4)).sqrt());
        assertWritten("0", 4, root(sqrt(6).subtract(sqrt(2).multiply(sqrt(3))), 5));
        // −2 cos(π/5) = −(1 + √5)/2
        Constant unit = root(c(-1), 5);
        Constant negative = unit.add(ONE.divide(unit)).negate();
        Constant golden = ONE.add(sqrt(5)).divide(c(2));
        assertWritten("0", 16, negative.sqrt().subtract(golden.sqrt().multiply(I)));
        Constant below = c(-4).subtract(I.divide(c(10).pow(c(300))));
        assertWritten("0", 4, below.sqrt().add(I.multiply(below.negate().sqrt())));
    }

    @Test
    void quotientsAreWrittenInTheTypedRadicals() {
        assertWritten("-sqrt(2) + sqrt(3)", 4, ONE.divide(sqrt(2).add(sqrt(3))));
        assertWritten("3*2^(2/17)", 17, c(6).multiply(c(2).pow(Constant.of(Rational.of(-15, 17)))));
        assertWritten("sqrt(sqrt(2) + 1)", 4, ONE.add(sqrt(2)).sqrt());
        assertWritten("2*(1/2)^(2/3)", 3, ONE.divide(root(Constant.of(Rational.of(1, 2)), 3)));
        Constant zero = sqrt(8).subtract(sqrt(2).multiply(c(2)));
        assertThrows(ArithmeticException.class, () -> field(zero).of(ONE.divide(zero)));
    }

    @Test
    void aFieldTakesExactlyTheRadicalsThatLieInIt() {
        NumberField field = field(sqrt(2), sqrt(3), sqrt(5), sqrt(7), I);
        assertEquals(32, field.degree());
        assertEquals("Q(I, sqrt(2), sqrt(3), sqrt(5), sqrt(7))", field.toString());
        assertEquals("2*sqrt(3)*sqrt(7)*I", field.of(sqrt(-84)).toString());
        assertThrows(IllegalArgumentException.class, () -> field.of(sqrt(11)));
        assertThrows(IllegalArgumentException.class, () -> field.of(Constant.PI));
        assertThrows(IllegalArgumentException.class, () -> field.add(field.one(), field(I).one()));
    }

    @Test
    void aDegreePastTheLimitIsRefused() {
        for (List<Constant> constants : List.of(
                List.of(root(c(2), 65)),
                List.of(root(c(2), 1_000_000_007)),
                List.of(root(c(2), 1L << 40)),
                List.of(root(c(-1), 67)),
                List.of(root(ONE.add(sqrt(2)), 37)),
                LongStream.range(2, 200).mapToObj(RadicalsTest::sqrt).toList())) {
            LimitException refusal = assertThrows(LimitException.class, () -> NumberField.generatedBy(constants, 64));
            assertEquals("field-degree", refusal.limit());
            assertTrue(refusal.getMessage().contains("intervals"));
        }
        Constant huge = c(10).pow(c(30));
        assertThrows(LimitException.class, () -> field(sqrt(2)).of(sqrt(2).pow(huge)));
        assertWritten("1", 2, I.pow(huge));
    }

    @Test
    void elementsSurviveSerialisation() throws IOException, ClassNotFoundException {
        Constant constant = ONE.add(sqrt(2)).sqrt().add(I);
        Algebraic a = field(constant).of(constant);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(a);
        }
        Algebraic copy = (Algebraic) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
        assertEquals(a, copy);
        assertEquals(a, copy.field().of(constant));
        assertEquals(a.toString(), copy.toString());
        assertNotEquals(field(sqrt(2)), field(sqrt(8)));
    }
}
