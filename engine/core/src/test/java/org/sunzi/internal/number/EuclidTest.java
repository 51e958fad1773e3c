package org.sunzi.internal.number;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.sunzi.Naive;

class EuclidTest {
    private static BigInteger any(Random random) {
        return Naive.integer(random, 1 + random.nextInt(1 << random.nextInt(13)));
    }

    @Property(tries = 1000, seed = "1")
    void gcdAgreesWithTheJdk(@ForAll long seed) {
        Random random = new Random(seed);
        BigInteger common = any(random);
        BigInteger x = any(random).multiply(common);
        BigInteger y = any(random).multiply(common);
        assertEquals(x.gcd(y), Euclid.gcd(x, y));
    }

    @Property(tries = 1000, seed = "2")
    void aFractionIsRecoveredFromTheLeastModulus(@ForAll long seed) {
        Random random = new Random(seed);
        BigInteger n = any(random);
        BigInteger d = any(random).abs().add(BigInteger.ONE);
        int numeratorBits = n.abs().bitLength();
        BigInteger m =
                new BigInteger(numeratorBits + d.bitLength() + 1, random).setBit(numeratorBits + d.bitLength() + 1);
        while (!m.gcd(d).equals(BigInteger.ONE)) m = m.add(BigInteger.ONE);
        assertEquals(d.modInverse(m), Euclid.inverse(d, m).mod(m));
        assertEquals(
                d.divide(n.gcd(d)), Euclid.denominator(n.multiply(d.modInverse(m)), m, numeratorBits, d.bitLength()));
    }
}
