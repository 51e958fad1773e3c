package org.sunzi.internal.number.field;

import static org.sunzi.internal.number.polynomial.IntegerPolynomials.multiply;
import static org.sunzi.internal.number.polynomial.IntegerPolynomials.normBits;
import static org.sunzi.internal.number.polynomial.IntegerPolynomials.remainder;
import static org.sunzi.internal.number.polynomial.IntegerPolynomials.scale;
import static org.sunzi.internal.number.polynomial.IntegerPolynomials.trim;

import java.math.BigInteger;
import java.util.Arrays;
import org.sunzi.internal.number.polynomial.Remainders;
import org.sunzi.internal.number.polynomial.ShortDigits;
import org.sunzi.internal.number.polynomial.WordPolynomials;
import org.sunzi.internal.number.polynomial.WordPrimes;

/**
 * Division in a number field, at word primes. A short quotient is guessed and checked. A long one is N · a/b over the
 * norm N of b: by Cramer's rule these are determinants with the columns of Sylvester's matrix, within Hadamard's bound.
 */
final class FieldQuotient {
    /** A guess needs twice the quotient's bits, and is not worth making once the bound is less than this factor away. */
    private static final int NEAR_THE_BOUND = 4;

    private FieldQuotient() {}

    static FieldElement of(FieldElement dividend, FieldElement divisor) {
        return of(dividend, divisor, WordPrimes.LARGE);
    }

    /** The same from the primes above a given number. */
    static FieldElement of(FieldElement dividend, FieldElement divisor, int floor) {
        SimpleField field = dividend.field();
        BigInteger[] a = dividend.numerator();
        BigInteger[] b = divisor.numerator();
        int n = field.degree();
        long bound = (long) n * normBits(b) + (b.length - 1L) * normBits(field.modulus()) + normBits(a);
        ShortDigits x = new ShortDigits(a);
        ShortDigits y = new ShortDigits(b);
        ShortDigits modulus = new ShortDigits(field.modulus());
        Remainders quotients = new Remainders(n);
        Remainders determinants = new Remainders(n + 1);
        for (int prime = floor; !determinants.determine(bound); ) {
            prime = WordPrimes.after(prime);
            WordPolynomials ring = new WordPolynomials(prime);
            double[] m = modulus.image(ring);
            double[] image = y.image(ring);
            double[] inverse = ring.inverse(image, m);
            if (inverse == null) continue;
            double[] quotient = ring.remainder(ring.multiply(x.image(ring), inverse), m);
            double[] withOne = Arrays.copyOf(quotient, n + 1);
            withOne[n] = 1;
            determinants.add(prime, ring.scale(withOne, ring.norm(image, m)));

            if (!quotients.add(prime, quotient) || quotients.determine(bound / NEAR_THE_BOUND)) continue;
            Remainders.Fractions guess = quotients.fractions();
            if (guess == null) continue;
            BigInteger[] product = remainder(multiply(trim(guess.numerators()), b), field.modulus());
            if (Arrays.equals(product, scale(a, guess.denominator()))) {
                return rescale(guess.numerators(), guess.denominator(), dividend, divisor);
            }
        }
        BigInteger[] values = determinants.integers();
        return rescale(Arrays.copyOf(values, n), values[n], dividend, divisor);
    }

    /** From the quotient of the numerators to that of the elements. */
    private static FieldElement rescale(
            BigInteger[] numerator, BigInteger denominator, FieldElement dividend, FieldElement divisor) {
        return dividend.field()
                .element(scale(numerator, divisor.denominator()), denominator.multiply(dividend.denominator()));
    }
}
