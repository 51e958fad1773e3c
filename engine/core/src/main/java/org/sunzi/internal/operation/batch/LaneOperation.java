package org.sunzi.internal.operation.batch;

/** What can be done with a lane a record. Each answer is a run of integers. */
public enum LaneOperation {
    DETERMINANT,
    RANK,

    /** The coefficients, the constant first. */
    CHARACTERISTIC_POLYNOMIAL,

    /** The denominator, which is 0 for a singular matrix, and then the numerator row by row. */
    INVERSE;

    /** The number of integers in the answer for a matrix of n rows. */
    public int length(int n) {
        return switch (this) {
            case DETERMINANT, RANK -> 1;
            case CHARACTERISTIC_POLYNOMIAL -> n + 1;
            case INVERSE -> 1 + n * n;
        };
    }
}
