package org.sunzi.internal.cli.verify;

/** Why a result is wrong. */
final class Refutation extends RuntimeException {
    private final double doubt;

    /** Takes a bound on the chance that a right result is refuted so; 0 if there is none. */
    Refutation(String reason, double doubt) {
        super(reason, null, false, false);
        this.doubt = doubt;
    }

    double doubt() {
        return doubt;
    }

    /** For what holds of a right result in every image. */
    static void require(boolean holds, String otherwise) {
        if (!holds) throw new Refutation(otherwise, 0);
    }

    /** For what holds of a right result in all but a few images, such as a rank. */
    static void expect(boolean holds, String otherwise) {
        if (!holds) throw new Refutation(otherwise, 1);
    }
}
