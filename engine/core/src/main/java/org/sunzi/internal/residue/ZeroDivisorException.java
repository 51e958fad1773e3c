package org.sunzi.internal.residue;

/** An algorithm for fields met a residue that is neither zero nor a unit. A lifting task then drops its prime. */
public final class ZeroDivisorException extends ArithmeticException {
    public ZeroDivisorException() {
        super("a zero divisor turned up where a field was needed");
    }
}
