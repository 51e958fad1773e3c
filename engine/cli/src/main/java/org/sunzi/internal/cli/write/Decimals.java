package org.sunzi.internal.cli.write;

import java.math.BigInteger;

/** Writes integers in base ten. */
public final class Decimals {
    private Decimals() {}

    public static void append(StringBuilder text, BigInteger n) {
        if (n.bitLength() < Long.SIZE) text.append(n.longValue());
        else text.append(n);
    }

    /** Returns the length of the text, or for a long number perhaps one more. */
    static int width(BigInteger n) {
        if (n.bitLength() < Long.SIZE) return Long.toString(n.longValue()).length();
        return (n.signum() < 0 ? 2 : 1) + (int) (n.bitLength() * 0.30103);
    }
}
