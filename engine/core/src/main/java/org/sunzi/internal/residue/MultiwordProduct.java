package org.sunzi.internal.residue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.sunzi.internal.kernel.Machine;
import org.sunzi.internal.kernel.Modulus;
import org.sunzi.internal.kernel.Panel;
import org.sunzi.internal.kernel.Update;

/**
 * The product modulo a word, as a weighted sum of products of planes of digits. After Berthomieu, Graillat, Lesnoff and
 * Mary, "Multiword matrix multiplication over large finite fields in floating-point arithmetic", with Karatsuba's
 * saving: 2 products up to 32 bits, 3 up to 42 bits, and 6 above.
 */
final class MultiwordProduct {
    /** Up to here the left factor stays whole, and 32 of its products with half-words fit between reductions. */
    private static final int WHOLE_BITS = 32;

    private static final int TWO_DIGIT_BITS = 42;

    /** With a side this short, cutting into planes costs more than multiplying words. */
    private static final int THIN = 2;

    /** Added to a plane's sum, to make it an unsigned word. */
    private static final long BIAS = 1L << 53;

    /** The sum of the digits whose bits are set in {@code digits}; with none set, the whole residue. */
    private record Term(int leftDigits, int rightDigits, long weight) {}

    private final WordModulus m;
    private final Machine machine;
    private final int digitBits;
    private final int digitCount;
    private final Modulus reduction;
    private final int depth;
    private final List<Term> terms = new ArrayList<>();

    MultiwordProduct(WordModulus m, Machine machine) {
        this.m = m;
        this.machine = machine;
        int bits = m.characteristic().bitLength();
        digitCount = bits <= TWO_DIGIT_BITS ? 2 : 3;
        digitBits = Math.ceilDiv(bits, digitCount);
        BigInteger base = BigInteger.ONE.shiftLeft(digitBits);
        if (bits <= WHOLE_BITS) {
            reduction = Modulus.of(m.characteristic().longValue());
            depth = reduction.depth(reduction.half(), Math.scalb(1.0, digitBits - 1));
            terms.add(new Term(0, 1, 1));
            terms.add(new Term(0, 2, m.of(base)));
            return;
        }
        // A digit is at most 2^(digitBits − 1) in size, so a sum of two is at most 2^digitBits.
        reduction = Modulus.EXACT;
        depth = (int) Math.min(Integer.MAX_VALUE, BIAS >> 2 * digitBits);
        for (int i = 0; i < digitCount; i++) {
            // aᵢbⱼ + aⱼbᵢ = (aᵢ + aⱼ)(bᵢ + bⱼ) − aᵢbᵢ − aⱼbⱼ
            BigInteger own = base.pow(2 * i);
            for (int j = 0; j < digitCount; j++) {
                if (j != i) own = own.subtract(base.pow(i + j));
                if (j > i) terms.add(new Term(1 << i | 1 << j, 1 << i | 1 << j, m.of(base.pow(i + j))));
            }
            terms.add(new Term(1 << i, 1 << i, m.of(own)));
        }
    }

    /** C ← C ± AB. */
    void add(boolean negate, Block c, Block a, Block b) {
        if (Math.min(a.columns(), Math.min(c.rows(), c.columns())) <= THIN) {
            addByWords(negate, c, a, b);
            return;
        }
        Panel[] sums = new Panel[terms.size()];
        for (int t = 0; t < sums.length; t++) sums[t] = Panel.zeros(c.rows(), c.columns());
        int step = reduction.equals(Modulus.EXACT) ? Math.min(depth, a.columns()) : a.columns();
        Panel leftSpace = Panel.zeros(a.rows(), step);
        Panel rightSpace = Panel.zeros(step, b.columns());
        for (int k = 0; k < a.columns(); k += step) {
            int count = Math.min(step, a.columns() - k);
            Panel left = leftSpace.part(0, 0, a.rows(), count);
            Panel right = rightSpace.part(0, 0, count, b.columns());
            for (int t = 0; t < sums.length; t++) {
                Term term = terms.get(t);
                if (t == 0 || term.leftDigits != 0) cut(a.columns(k, k + count), term.leftDigits, left);
                cut(b.rows(k, k + count), term.rightDigits, right);
                machine.backend().multiply(reduction, depth, Update.SET, sums[t], left, right, machine.workers());
            }
            combine(negate, sums, c);
        }
    }

    private void cut(Block source, int digits, Panel plane) {
        long[] words = (long[]) source.data();
        machine.workers().forRanges(source.rows(), SmallRing.GRAIN / (source.columns() + 1), (from, to) -> {
            for (int i = from; i < to; i++) {
                cutRow(words, source.index(i, 0), digits, plane.data(), plane.index(i, 0), source.columns());
            }
        });
    }

    private void cutRow(long[] words, int from, int digits, double[] plane, int to, int length) {
        int unused = Long.SIZE - digitBits;
        long takeWhole = digits == 0 ? 1 : 0;
        for (int j = 0; j < length; j++) {
            long whole = m.centred(words[from + j]);
            long low = whole << unused >> unused;
            long rest = (whole >> digitBits) - (low >> 63);
            long middle = digitCount == 2 ? rest : rest << unused >> unused;
            long high = (rest - middle) >> digitBits;
            plane[to + j] = (double)
                    (takeWhole * whole + (digits & 1) * low + (digits >> 1 & 1) * middle + (digits >> 2) * high);
        }
    }

    private void combine(boolean negate, Panel[] sums, Block c) {
        long[] weights = new long[sums.length];
        long unbias = 0;
        for (int t = 0; t < sums.length; t++) {
            weights[t] = negate ? m.negate(terms.get(t).weight) : terms.get(t).weight;
            unbias = m.multiplyAdd(m.negate(weights[t]), BIAS, unbias);
        }
        long start = unbias;
        machine.workers().forRanges(c.rows(), SmallRing.GRAIN / (4 * c.columns() + 1), (from, to) -> {
            for (int i = from; i < to; i++) combineRow(sums, weights, start, i, c);
        });
    }

    /** Six terms of at most 2^54 · M keep the high word below M. */
    private void combineRow(Panel[] sums, long[] weights, long start, int row, Block c) {
        long[] words = (long[]) c.data();
        for (int j = 0, at = c.index(row, 0), from = row * c.columns(); j < c.columns(); j++) {
            long low = words[at + j] + start;
            long high = WordModulus.carry(low, start);
            for (int t = 0; t < weights.length; t++) {
                long sum = (long) sums[t].data()[from + j] + BIAS;
                long term = sum * weights[t];
                low += term;
                high += Math.unsignedMultiplyHigh(sum, weights[t]) + WordModulus.carry(low, term);
            }
            words[at + j] = m.reduce(high, low);
        }
    }

    private void addByWords(boolean negate, Block c, Block a, Block b) {
        long[] left = (long[]) a.data();
        long[] right = (long[]) b.data();
        long[] words = (long[]) c.data();
        for (int i = 0; i < c.rows(); i++) {
            for (int j = 0; j < c.columns(); j++) {
                long low = 0;
                long high = 0;
                long top = 0;
                for (int k = 0, x = a.index(i, 0), y = b.index(0, j); k < a.columns(); k++, y += b.stride()) {
                    long term = left[x + k] * right[y];
                    low += term;
                    term = Math.unsignedMultiplyHigh(left[x + k], right[y]) + WordModulus.carry(low, term);
                    high += term;
                    top += WordModulus.carry(high, term);
                }
                long sum = m.reduce(m.reduce(top, high), low);
                words[c.index(i, j)] =
                        negate ? m.subtract(words[c.index(i, j)], sum) : m.add(words[c.index(i, j)], sum);
            }
        }
    }
}
