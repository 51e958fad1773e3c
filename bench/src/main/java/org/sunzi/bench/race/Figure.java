package org.sunzi.bench.race;

import java.util.Locale;

/**
 * One line of {@code bench/results.tsv}, in seconds.
 *
 * @param warm our computation alone
 * @param cold our whole process
 */
record Figure(String name, String about, String peer, double theirs, double warm, double cold) {
    static final String HEADER = "row\tjob\tpeer\tpeer seconds\tour seconds\tour whole process";

    static Figure parse(String line) {
        String[] cells = line.split("\t", -1);
        return new Figure(
                cells[0],
                cells[1],
                cells[2],
                Double.parseDouble(cells[3]),
                Double.parseDouble(cells[4]),
                Double.parseDouble(cells[5]));
    }

    double ratio() {
        return theirs / warm;
    }

    /** The ratio for people, as a lower bound where the peer was stopped. */
    String times() {
        return (theirs >= Peers.MOST_SECONDS ? "over " : "")
                + String.format(Locale.ROOT, ratio() < 10 ? "%.1f×" : "%.0f×", ratio());
    }

    String line() {
        return String.format(Locale.ROOT, "%s\t%s\t%s\t%.4f\t%.4f\t%.2f", name, about, peer, theirs, warm, cold);
    }
}
