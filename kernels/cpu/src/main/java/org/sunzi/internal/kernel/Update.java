package org.sunzi.internal.kernel;

/** What a product does to its destination. */
public enum Update {
    SET,
    ADD,
    SUBTRACT
}
