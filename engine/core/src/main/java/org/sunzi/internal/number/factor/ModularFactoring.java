package org.sunzi.internal.number.factor;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.sunzi.internal.kernel.Workers;
import org.sunzi.internal.number.Memory;
import org.sunzi.internal.number.polynomial.ModularPolynomials;

/** Cantor and Zassenhaus's factoring of a monic, squarefree polynomial over Z/p, with the Frobenius map as a matrix. */
final class ModularFactoring<P> {
    /** A gcd costs a few products, so this many degrees share one. */
    private static final int DEGREES_TO_A_GCD = 8;

    private final ModularPolynomials<P> ring;
    private final UnaryOperator<P> frobenius;
    private final List<Part<P>> parts = new ArrayList<>();

    /** The product of all the irreducible factors of one degree. */
    private record Part<P>(P product, int degree) {}

    /** Finds the degrees of the factors. */
    ModularFactoring(ModularPolynomials<P> ring, P f) {
        this.ring = ring;
        this.frobenius = frobenius(ring, f);
        splitByDegree(f);
    }

    private static <P> UnaryOperator<P> frobenius(ModularPolynomials<P> ring, P f) {
        int n = ring.degree(f);
        Memory.require((double) n * n * Math.max(Double.BYTES, ring.modulus().bitLength()), "factoring at degree " + n);
        UnaryOperator<P> reduction = ring.reduction(f);
        P step = ring.power(ring.of(BigInteger.ZERO, BigInteger.ONE), ring.modulus(), reduction);
        List<P> powers = new ArrayList<>(List.of(ring.one()));
        while (powers.size() < n) {
            Workers.checkInterrupt();
            powers.add(reduction.apply(ring.multiply(step, powers.getLast())));
        }
        return ring.linearMap(powers);
    }

    /** x^(p^d) − x is the product of the irreducible polynomials whose degrees divide d. */
    private void splitByDegree(P f) {
        P x = ring.of(BigInteger.ZERO, BigInteger.ONE);
        P rest = f;
        P power = x;
        UnaryOperator<P> reduction = ring.reduction(rest);
        for (int done = 0; 2 * (done + 1) <= ring.degree(rest); ) {
            List<P> differences = new ArrayList<>();
            P product = ring.one();
            while (differences.size() < DEGREES_TO_A_GCD && 2 * (done + differences.size() + 1) <= ring.degree(rest)) {
                power = reduction.apply(frobenius.apply(power));
                differences.add(ring.subtract(power, x));
                product = reduction.apply(ring.multiply(product, differences.getLast()));
            }
            P found = ring.gcd(rest, product);
            if (ring.degree(found) > 0) {
                rest = ring.quotient(rest, found);
                reduction = ring.reduction(rest);
            }
            for (P difference : differences) {
                done++;
                if (ring.degree(found) == 0) continue;
                P part = ring.gcd(found, difference);
                if (ring.degree(part) > 0) parts.add(new Part<>(part, done));
                found = ring.quotient(found, part);
            }
        }
        if (ring.degree(rest) > 0) parts.add(new Part<>(rest, ring.degree(rest)));
    }

    /** Returns the number of irreducible factors. */
    int count() {
        int count = 0;
        for (Part<P> part : parts) count += ring.degree(part.product) / part.degree;
        return count;
    }

    /** Returns the degrees that a divisor can have, as bits. */
    BigInteger divisorDegrees() {
        BigInteger degrees = BigInteger.ONE;
        for (Part<P> part : parts) {
            for (int k = ring.degree(part.product); k > 0; k -= part.degree) {
                degrees = degrees.or(degrees.shiftLeft(part.degree));
            }
        }
        return degrees;
    }

    /** Returns the monic irreducible factors, with coefficients in [0, p). */
    List<BigInteger[]> factors() {
        List<BigInteger[]> factors = new ArrayList<>();
        Random random = new Random(1);
        for (Part<P> part : parts) splitEqualDegrees(part.product, part.degree, random, factors);
        return factors;
    }

    /** Modulo each factor, the trace of a random polynomial is a random number, and about half of those are squares. */
    private void splitEqualDegrees(P f, int degree, Random random, List<BigInteger[]> factors) {
        int n = ring.degree(f);
        if (n == degree) {
            factors.add(ring.lift(f));
            return;
        }
        UnaryOperator<P> reduction = ring.reduction(f);
        P divisor = f;
        while (ring.degree(divisor) == 0 || ring.degree(divisor) == n) {
            BigInteger[] coefficients = new BigInteger[n];
            for (int i = 0; i < n; i++)
                coefficients[i] = new BigInteger(ring.modulus().bitLength() + 2, random);
            P a = ring.of(coefficients);
            P trace = a;
            for (int k = 1; k < degree; k++) trace = ring.add(reduction.apply(frobenius.apply(trace)), a);
            // The exponent is (p − 1)/2, but 1 for p = 2.
            P sign = ring.power(trace, ring.modulus().shiftRight(1), reduction);
            divisor = ring.gcd(f, ring.subtract(sign, ring.one()));
        }
        splitEqualDegrees(divisor, degree, random, factors);
        splitEqualDegrees(ring.quotient(f, divisor), degree, random, factors);
    }
}
