package org.sunzi.ring;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FactoringTest {
    private static Polynomial<BigInteger> z(long... coefficients) {
        return Polynomial.of(Rings.Z, coefficients);
    }

    private static <E> Polynomial<E> product(Ring<E> ring, List<Factor<E>> factors) {
        Ring<Polynomial<E>> polynomials = Rings.polynomials(ring, "x");
        Polynomial<E> product = polynomials.one();
        for (Factor<E> f : factors) product = product.multiply(polynomials.pow(f.polynomial(), f.multiplicity()));
        return product;
    }

    private static Polynomial<BigInteger> compose(Polynomial<BigInteger> f, Polynomial<BigInteger> g) {
        return f.map(Rings.polynomials(Rings.Z, "x"), c -> Polynomial.monomial(Rings.Z, c, 0))
                .evaluate(g);
    }

    private static void assertFinds(Map<Polynomial<BigInteger>, Integer> planted) {
        List<Factor<BigInteger>> factors = new ArrayList<>();
        planted.forEach((f, multiplicity) -> factors.add(new Factor<>(f, multiplicity)));
        Map<Polynomial<BigInteger>, Integer> found = new HashMap<>();
        for (Factor<BigInteger> f :
                product(Rings.Z, factors).scale(BigInteger.valueOf(-6)).factor()) {
            found.put(f.polynomial(), f.multiplicity());
        }
        assertEquals(planted, found);
    }

    /** Primitive, and irreducible by Eisenstein's criterion at 2. */
    private static Polynomial<BigInteger> eisenstein(Random random, int degree, int bits, boolean monic) {
        while (true) {
            List<BigInteger> terms = new ArrayList<>();
            for (int i = 0; i < degree; i++) {
                BigInteger c = new BigInteger(random.nextInt(4) == 0 ? 0 : bits, random);
                terms.add((random.nextBoolean() ? c : c.negate()).shiftLeft(1));
            }
            terms.set(0, terms.getFirst().setBit(1));
            terms.add(monic ? BigInteger.ONE : new BigInteger(bits, random).setBit(0));
            if (terms.stream().reduce(BigInteger.ZERO, BigInteger::gcd).equals(BigInteger.ONE)) {
                return Polynomial.of(Rings.Z, terms);
            }
        }
    }

    /** The product of all x ± √p ± √q …, each root added as (u + √p·v)(u − √p·v). */
    private static Polynomial<BigInteger> swinnertonDyer(int... primes) {
        Polynomial<BigInteger> x = z(0, 1);
        Polynomial<BigInteger> f = x;
        for (int p : primes) {
            Polynomial<BigInteger> u = z();
            Polynomial<BigInteger> v = z();
            for (BigInteger c : f.coefficients().reversed()) {
                Polynomial<BigInteger> next =
                        u.multiply(x).add(v.multiply(z(p))).add(z(1).scale(c));
                v = v.multiply(x).add(u);
                u = next;
            }
            f = u.multiply(u).subtract(v.multiply(v).multiply(z(p)));
        }
        return f;
    }

    @Test
    void plantedFactorsAreFound() {
        Random random = new Random(1);
        for (int round = 0; round < 150; round++) {
            Map<Polynomial<BigInteger>, Integer> planted = new HashMap<>();
            int bits = 1 + random.nextInt(round % 3 == 0 ? 200 : 6);
            for (int k = random.nextInt(6); k >= 0; k--) {
                Polynomial<BigInteger> f = eisenstein(random, 1 + random.nextInt(12), bits, round % 2 == 0);
                planted.put(compose(f, round % 5 == 0 ? z(0, 0, 1) : z(0, 1)), random.nextInt(4) == 0 ? 3 : 1);
            }
            if (round % 7 == 0) planted.put(z(0, 1), 1 + round % 2);
            assertFinds(planted);
        }
    }

    @Test
    void longFactorsAreFound() {
        Random random = new Random(2);
        assertFinds(Map.of(eisenstein(random, 70, 900, true), 1, eisenstein(random, 90, 700, false), 1));
    }

    @Test
    void swinnertonDyerPolynomialsStayWhole() {
        assertFinds(Map.of(swinnertonDyer(2, 3, 5, 7, 11, 13), 1));
        Polynomial<BigInteger> f = swinnertonDyer(2, 3, 5, 7);
        assertFinds(Map.of(f, 1, compose(f, z(1, 1)), 1, swinnertonDyer(2, 3, 5, 11, 13), 1, z(-1, 3), 1));
    }

    @Test
    void rootsOfUnitySplitIntoOneFactorForEachDivisor() {
        for (int n : new int[] {1, 2, 12, 64, 105, 120, 210}) {
            Polynomial<BigInteger> f =
                    Polynomial.monomial(Rings.Z, BigInteger.ONE, n).subtract(z(1));
            List<Factor<BigInteger>> factors = f.factor();
            assertEquals(IntStream.rangeClosed(1, n).filter(d -> n % d == 0).count(), factors.size());
            assertEquals(f, product(Rings.Z, factors));
        }
    }

    @Test
    void manyIntegerRootsComeInOrder() {
        List<Factor<BigInteger>> roots = IntStream.rangeClosed(-40, 40)
                .mapToObj(k -> new Factor<>(z(k, 1), 1))
                .toList();
        assertEquals(roots, product(Rings.Z, roots).factor());
    }

    @Test
    void rationalFactorsAreMonic() {
        assertEquals(
                "[Factor[polynomial=x - 1/2, multiplicity=2], Factor[polynomial=x^2 + 1/3, multiplicity=1]]",
                z(1, -4, 7, -12, 12)
                        .map(Rings.Q, c -> Rational.of(c, BigInteger.TEN))
                        .factor()
                        .toString());
    }

    /** By Rabin's test, with nothing but products and remainders. */
    private static boolean isIrreducible(Polynomial<BigInteger> f) {
        Polynomial<BigInteger> x = Polynomial.of(f.ring(), 0, 1);
        BigInteger p = f.ring().characteristic();
        Polynomial<BigInteger> power = x;
        for (int d = 1; 2 * d <= f.degree(); d++) {
            Polynomial<BigInteger> base = power;
            for (int bit = p.bitLength() - 2; bit >= 0; bit--) {
                power = power.multiply(power).remainder(f);
                if (p.testBit(bit)) power = power.multiply(base).remainder(f);
            }
            Polynomial<BigInteger> a = f;
            for (Polynomial<BigInteger> b = power.subtract(x); !b.isZero(); ) {
                Polynomial<BigInteger> rest = a.remainder(b);
                a = b;
                b = rest;
            }
            if (a.degree() > 0) return false;
        }
        return true;
    }

    @Test
    void factorsModuloPrimesOfEverySize() {
        Random random = new Random(3);
        for (String p : List.of("2", "3", "5", "101", "67108859", "67108879", "618970019642690137449562111")) {
            Ring<BigInteger> ring = Rings.mod(new BigInteger(p));
            for (int round = 0; round < (p.length() < 4 ? 40 : 5); round++) {
                List<Factor<BigInteger>> planted = new ArrayList<>();
                for (int k = 0; k < 5; k++) {
                    Polynomial<BigInteger> g = eisenstein(random, 1 + random.nextInt(10), 100, true);
                    planted.add(new Factor<>(
                            g.map(ring, c -> ring.of(c.divide(BigInteger.TWO).add(c))), 1 + random.nextInt(6)));
                }
                Polynomial<BigInteger> f = product(ring, planted);
                List<Factor<BigInteger>> factors = f.negate().factor();
                assertEquals(f, product(ring, factors));
                assertEquals(
                        factors.size(),
                        factors.stream().map(Factor::polynomial).distinct().count());
                assertTrue(factors.stream().allMatch(g -> isIrreducible(g.polynomial())), f::toString);
            }
        }
    }

    @Test
    void gcdsAreNormalised() {
        assertEquals(z(2, 2), z(6, 0, -6).gcd(z(-4, -4)));
        assertEquals(z(-3, 6), z().gcd(z(3, -6)));
        assertEquals(z(), z().gcd(z()));
        assertEquals(z(2), z(4).gcd(z(2, 6)));
        assertEquals(
                "x + 1/2",
                Polynomial.of(Rings.Q, -1, 0, 4)
                        .gcd(Polynomial.of(Rings.Q, 3, 6))
                        .toString());
        assertEquals(
                "x + 4",
                Polynomial.of(Rings.mod(7), -1, 0, 4)
                        .gcd(Polynomial.of(Rings.mod(7), 3, 6))
                        .toString());
    }

    @Test
    void whatHasNoFactorisationIsRefused() {
        assertEquals(List.of(), z(12).factor());
        assertThrows(IllegalArgumentException.class, () -> z().factor());
        Polynomial<BigInteger> f = Polynomial.of(Rings.mod(6), -1, 0, 1);
        assertThrows(IllegalArgumentException.class, f::factor);
        assertThrows(IllegalArgumentException.class, () -> f.gcd(f));
    }
}
