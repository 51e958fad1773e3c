package org.sunzi.internal.number.polynomial;

import org.sunzi.error.LimitException;
import org.sunzi.internal.kernel.Modulus;

/** Steps through the primes that {@link WordPolynomials} can take. */
public final class WordPrimes {
    /** Where a modular algorithm starts: the primes above it are seldom unlucky, and have 45 million bits in all. */
    public static final int LARGE = 1 << 25;

    private WordPrimes() {}

    /** Returns the least odd prime above n. */
    public static int after(int n) {
        for (int p = Math.max(3, (n + 1) | 1); p <= Modulus.LARGEST; p += 2) {
            if (isPrime(p)) return p;
        }
        throw new LimitException("primes", "a polynomial's coefficients pass the limit of 45 million bits");
    }

    /** The least composite that is a strong probable prime to the bases 2, 3, 5 and 7 is 3215031751. */
    private static boolean isPrime(int n) {
        return n <= 7 || (n % 3 != 0 && n % 5 != 0 && strong(n, 2) && strong(n, 3) && strong(n, 5) && strong(n, 7));
    }

    private static boolean strong(int n, long base) {
        int twos = Integer.numberOfTrailingZeros(n - 1);
        long x = 1;
        for (int e = (n - 1) >> twos; e != 0; e >>= 1, base = base * base % n) {
            if ((e & 1) != 0) x = x * base % n;
        }
        if (x == 1) return true;
        for (int k = 1; k < twos && x != n - 1; k++) x = x * x % n;
        return x == n - 1;
    }
}
