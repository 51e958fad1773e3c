package org.sunzi.internal.number.interval;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.sunzi.ring.Rational;
import org.sunzi.ring.Rings;

class BallTest {
    private static List<Rational> ends(Ball ball) {
        Rational unit = Rings.Q.pow(Rational.of(2), ball.exponent());
        Rational centre = Rational.of(ball.centre());
        Rational radius = Rational.of(new BigDecimal(ball.radius()));
        return List.of(
                centre.subtract(radius).multiply(unit), centre.add(radius).multiply(unit));
    }

    private static void assertHolds(Ball ball, Rational point) {
        List<Rational> ends = ends(ball);
        assertTrue(ends.get(0).compareTo(point) <= 0 && point.compareTo(ends.get(1)) <= 0, ball + " misses " + point);
    }

    private static Ball any(Random random) {
        BigInteger centre = random.nextInt(4) == 0
                ? BigInteger.ONE.shiftLeft(random.nextInt(100))
                : new BigInteger(random.nextInt(random.nextBoolean() ? 8 : 150), random);
        double radius = random.nextInt(3) == 0 ? 0 : 1 + random.nextInt(1 << random.nextInt(30));
        return new Ball(random.nextBoolean() ? centre : centre.negate(), radius, random.nextInt(200) - 100);
    }

    @Test
    void resultsHoldTheResultsOfTheEnds() {
        Random random = new Random(1);
        for (int trial = 0; trial < 3000; trial++) {
            Ball a = any(random);
            Ball b = any(random);
            int bits = 8 + random.nextInt(150);
            for (Rational x : ends(a)) {
                assertHolds(a.round(bits), x);
                assertHolds(a.asError(), x.negate());
                for (Rational y : ends(b)) {
                    assertHolds(a.add(b, bits), x.add(y));
                    assertHolds(a.multiply(b, bits), x.multiply(y));
                    if (!b.holdsZero()) assertHolds(a.divide(b, bits), x.divide(y));
                }
            }
        }
    }

    @Test
    void rootsAreTightAndHoldTheTruth() {
        Random random = new Random(2);
        for (int index : new int[] {2, 3, 17, 40}) {
            for (int bits : new int[] {30, 64, 200, 1000}) {
                Rational x = Rational.of(1 + random.nextInt(1000), 1 + random.nextInt(1000));
                Box root = NewtonRoots.root(Box.of(Ball.of(x, bits)), index, bits);
                List<Rational> ends = ends(root.re());
                assertTrue(root.isReal() && root.accuracy() > bits - 8, "accuracy " + root.accuracy());
                assertTrue(Rings.Q.pow(ends.get(0), index).compareTo(x) <= 0);
                assertTrue(Rings.Q.pow(ends.get(1), index).compareTo(x) >= 0);
            }
        }
        assertTrue(NewtonRoots.root(Box.of(Ball.of(3)), 1_000_000_007, 5000).accuracy() > 4990);
    }

    @Test
    void refusesToDivideByABallThatTouchesZero() {
        assertThrows(UndecidedException.class, () -> Ball.ONE.divide(new Ball(BigInteger.TWO, 2, 0), 64));
    }
}
