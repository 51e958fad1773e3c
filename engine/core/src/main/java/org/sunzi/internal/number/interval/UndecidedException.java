package org.sunzi.internal.number.interval;

/** An interval holds a point at which the operation has no value. More precision may part them. */
public final class UndecidedException extends ArithmeticException {
    public UndecidedException(String message) {
        super(message);
    }
}
