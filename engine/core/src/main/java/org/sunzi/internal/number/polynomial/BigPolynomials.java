package org.sunzi.internal.number.polynomial;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;

/** Z/M[x] for any M, on arrays of integers in [0, M) without leading zeros. */
public record BigPolynomials(BigInteger modulus) implements ModularPolynomials<BigInteger[]> {
    @Override
    public BigInteger[] of(BigInteger... coefficients) {
        BigInteger[] a = new BigInteger[coefficients.length];
        for (int i = 0; i < a.length; i++) a[i] = coefficients[i].mod(modulus);
        return IntegerPolynomials.trim(a);
    }

    @Override
    public BigInteger[] lift(BigInteger[] a) {
        return a;
    }

    @Override
    public int degree(BigInteger[] a) {
        return a.length - 1;
    }

    @Override
    public BigInteger[] add(BigInteger[] a, BigInteger[] b) {
        return of(IntegerPolynomials.add(a, b));
    }

    @Override
    public BigInteger[] subtract(BigInteger[] a, BigInteger[] b) {
        return of(IntegerPolynomials.subtract(a, b));
    }

    @Override
    public BigInteger[] multiply(BigInteger[] a, BigInteger[] b) {
        return of(IntegerPolynomials.multiply(a, b));
    }

    @Override
    public BigInteger[] quotient(BigInteger[] a, BigInteger[] b) {
        BigInteger inverse = IntegerPolynomials.leading(b).modInverse(modulus);
        return Objects.requireNonNull(
                LongDivision.quotient(a, b, top -> top.multiply(inverse).mod(modulus)));
    }

    @Override
    public BigInteger[] remainder(BigInteger[] a, BigInteger[] b) {
        return a.length < b.length ? a : rest(a, quotient(a, b), b);
    }

    /** Returns a − qb, which is known to have a lower degree than b. */
    private BigInteger[] rest(BigInteger[] a, BigInteger[] q, BigInteger[] b) {
        int length = b.length - 1;
        BigInteger[] product = IntegerPolynomials.multiply(IntegerPolynomials.truncate(q, length), b);
        return subtract(IntegerPolynomials.truncate(a, length), IntegerPolynomials.truncate(product, length));
    }

    /** Barrett's method: with x^(2n)/m at hand, a quotient is one product. */
    @Override
    public UnaryOperator<BigInteger[]> reduction(BigInteger[] m) {
        int n = m.length - 1;
        BigInteger[] power = IntegerPolynomials.zeros(2 * n + 1);
        power[2 * n] = BigInteger.ONE;
        BigInteger[] reciprocal = quotient(power, m);
        return a -> {
            if (a.length <= n + 2 || a.length > 2 * n) return remainder(a, m);
            BigInteger[] product = IntegerPolynomials.multiply(Arrays.copyOfRange(a, n, a.length), reciprocal);
            return rest(a, of(Arrays.copyOfRange(product, n, product.length)), m);
        };
    }

    @Override
    public BigInteger[] monic(BigInteger[] a) {
        return a.length == 0 ? a : quotient(a, new BigInteger[] {IntegerPolynomials.leading(a)});
    }

    @Override
    public UnaryOperator<BigInteger[]> linearMap(List<BigInteger[]> images) {
        int length = images.stream().mapToInt(image -> image.length).max().orElse(0);
        int width = Kronecker.width(2 * modulus.bitLength(), images.size());
        List<BigInteger> packed =
                images.stream().map(image -> Kronecker.pack(image, width)).toList();
        return a -> {
            BigInteger sum = BigInteger.ZERO;
            for (int i = 0; i < a.length; i++) sum = sum.add(a[i].multiply(packed.get(i)));
            return of(Kronecker.unpack(sum, width, length));
        };
    }
}
