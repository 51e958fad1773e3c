package org.sunzi.internal.number.factor;

import static org.sunzi.internal.number.polynomial.IntegerPolynomials.add;
import static org.sunzi.internal.number.polynomial.IntegerPolynomials.divide;
import static org.sunzi.internal.number.polynomial.IntegerPolynomials.multiply;
import static org.sunzi.internal.number.polynomial.IntegerPolynomials.scale;
import static org.sunzi.internal.number.polynomial.IntegerPolynomials.subtract;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.sunzi.internal.number.polynomial.BigPolynomials;
import org.sunzi.internal.number.polynomial.WordPolynomials;

/** Quadratic Hensel lifting. An instance is a factorisation gh with sg + th = 1, modulo a power of the prime. */
final class Hensel {
    private final BigInteger prime;
    private BigInteger[] g;
    private BigInteger[] h;
    private BigInteger[] s;
    private BigInteger[] t;

    private Hensel(WordPolynomials ring, double[] left, double[] right) {
        prime = ring.modulus();
        g = ring.lift(left);
        h = ring.lift(right);
        s = ring.lift(Objects.requireNonNull(ring.inverse(left, right)));
        t = ring.lift(Objects.requireNonNull(ring.inverse(right, left)));
    }

    /** Returns the monic factors of f mod p^exponent that are congruent mod p to these coprime ones, in their order. */
    static List<BigInteger[]> lift(BigInteger[] f, List<BigInteger[]> factors, WordPolynomials ring, int exponent) {
        BigPolynomials power = new BigPolynomials(ring.modulus().pow(exponent));
        List<BigInteger[]> lifted = new ArrayList<>();
        split(power.monic(power.of(f)), factors.stream().map(ring::of).toList(), ring, exponent, lifted);
        return lifted;
    }

    private static void split(
            BigInteger[] f, List<double[]> factors, WordPolynomials ring, int exponent, List<BigInteger[]> lifted) {
        if (factors.size() == 1) {
            lifted.add(f);
            return;
        }
        int cut = 1;
        for (int degree = ring.degree(factors.getFirst()); cut < factors.size() - 1; cut++) {
            degree += ring.degree(factors.get(cut));
            if (2 * degree >= f.length) break;
        }
        List<double[]> left = factors.subList(0, cut);
        List<double[]> right = factors.subList(cut, factors.size());
        Hensel pair = new Hensel(ring, ring.product(left), ring.product(right));
        pair.liftTo(f, exponent, false);
        split(pair.g, left, ring, exponent, lifted);
        split(pair.h, right, ring, exponent, lifted);
    }

    private void liftTo(BigInteger[] f, int exponent, boolean cofactors) {
        if (exponent == 1) return;
        int known = (exponent + 1) / 2;
        BigInteger unit = prime.pow(known);
        liftTo(new BigPolynomials(unit).of(f), known, true);

        BigPolynomials ring = new BigPolynomials(prime.pow(exponent - known));
        BigInteger[][] step = solve(ring, divide(subtract(f, multiply(g, h)), unit));
        g = add(g, scale(step[0], unit));
        h = add(h, scale(step[1], unit));
        if (!cofactors) return;
        step = solve(ring, divide(subtract(ring.one(), add(multiply(s, g), multiply(t, h))), unit));
        t = add(t, scale(step[0], unit));
        s = add(s, scale(step[1], unit));
    }

    /** Returns u and v with uh + vg = e, of lower degrees than g and h. */
    private BigInteger[][] solve(BigPolynomials ring, BigInteger[] error) {
        BigInteger[] e = ring.of(error);
        return new BigInteger[][] {product(ring, e, t, ring.of(g)), product(ring, e, s, ring.of(h))};
    }

    private static BigInteger[] product(BigPolynomials ring, BigInteger[] a, BigInteger[] b, BigInteger[] m) {
        return ring.remainder(ring.multiply(ring.remainder(a, m), b), m);
    }
}
