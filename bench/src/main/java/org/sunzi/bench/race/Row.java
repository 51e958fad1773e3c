package org.sunzi.bench.race;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * One race.
 *
 * @param command ours, with A for the input and b for a right side
 * @param peers each a driver in {@code bench/peers} or {@code gp}, and its job
 */
record Row(String name, String about, Function<Workloads, Stream<String>> input, String command, List<String> peers) {
    private static final long P23 = 8388593;
    private static final long P31 = (1L << 31) - 1;
    private static final long P61 = (1L << 61) - 1;

    private static final String JORDAN_BY_RANKS = "gp foreach(factor(charpoly(A))[,1], f, "
            + "my(B = subst(f, x, A), C = B, r = #A, s); while((s = matrank(C)) < r, r = s; C *= B))";

    static final List<Row> ALL = List.of(
            row(
                    "multiply-23bit",
                    "product, n = 2000, mod 23 bits",
                    w -> w.residues(2000, P23),
                    "multiply A A --mod " + P23,
                    "linbox multiply",
                    "flint multiply"),
            row(
                    "det-23bit",
                    "det, n = 2000, mod 23 bits",
                    w -> w.residues(2000, P23),
                    "det A --mod " + P23,
                    "linbox det",
                    "flint det"),
            row(
                    "inverse-23bit",
                    "inverse, n = 2000, mod 23 bits",
                    w -> w.residues(2000, P23),
                    "inverse A --mod " + P23,
                    "linbox inverse"),
            row(
                    "multiply-31bit",
                    "product, n = 2000, mod 31 bits",
                    w -> w.residues(2000, P31),
                    "multiply A A --mod " + P31,
                    "flint multiply"),
            row(
                    "det-61bit",
                    "det, n = 2000, mod 61 bits",
                    w -> w.residues(2000, P61),
                    "det A --mod " + P61,
                    "flint det"),
            row("det-200", "det, n = 200", w -> w.dense(200), "det A", "flint det", "linbox det"),
            row("det-1000", "det, n = 1000", w -> w.dense(1000), "det A", "flint det", "linbox det"),
            row(
                    "det-long",
                    "det, n = 100, 256-bit entries",
                    w -> w.dense(100, 256),
                    "det A",
                    "flint det",
                    "linbox det"),
            row("solve-1000", "solve, n = 1000", w -> w.dense(1000), "solve A b", "flint solve", "linbox solve"),
            row("inverse-256", "inverse, n = 256", w -> w.dense(256), "inverse A", "flint inverse", "gp A^-1"),
            row("inverse-512", "inverse, n = 512", w -> w.dense(512), "inverse A", "gp A^-1"),
            row(
                    "multiply-long",
                    "product, n = 300, 256-bit entries",
                    w -> w.dense(300, 256),
                    "multiply A A",
                    "flint multiply",
                    "linbox multiply"),
            row(
                    "nullspace-300",
                    "nullspace, n = 300, rank 200",
                    w -> w.lowRank(300, 200),
                    "nullspace A",
                    "flint nullspace",
                    "gp matker(A)"),
            row("pollaczek-53", "det of monomials, h = 53", w -> w.pollaczek(53), "det A", "flint polydet"),
            row(
                    "polynomial-50",
                    "det over Z[x], n = 50, degree 20",
                    w -> w.polynomials(50, 20),
                    "det A",
                    "flint polydet"),
            row(
                    "charpoly-23bit",
                    "charpoly, n = 1000, mod 23 bits",
                    w -> w.residues(1000, P23),
                    "charpoly A --mod " + P23,
                    "linbox charpoly",
                    "flint charpoly"),
            row(
                    "charpoly-100",
                    "charpoly, n = 100",
                    w -> w.dense(100),
                    "charpoly A",
                    "linbox charpoly",
                    "flint charpoly",
                    "gp charpoly(A)"),
            row("charpoly-500", "charpoly, n = 500", w -> w.dense(500), "charpoly A", "linbox charpoly"),
            row(
                    "minpoly-240",
                    "minpoly, n = 240, four invariants",
                    w -> w.invariants(20, 40, 60, 120),
                    "minpoly A",
                    "linbox minpoly",
                    "flint minpoly"),
            row(
                    "horner-256",
                    "Horner inverse, n = 256",
                    w -> w.dense(256),
                    "inverse A --method horner",
                    "flint inverse"),
            row(
                    "frobenius-42",
                    "Frobenius with transform, n = 42",
                    w -> w.invariants(2, 4, 6, 8, 10, 12),
                    "frobenius A --transform",
                    "gp matfrobenius(A, 2)"),
            row(
                    "frobenius-120",
                    "Frobenius with transform, n = 120",
                    w -> w.invariants(10, 20, 30, 60),
                    "frobenius A --transform",
                    "gp matfrobenius(A, 2)"),
            row(
                    "jordan-200",
                    "Jordan blocks, n = 200",
                    w -> w.jordan(new int[] {10, 4, 3, 2, 1}, new int[] {20, 3, 1, 1}),
                    "jordan A",
                    JORDAN_BY_RANKS),
            row(
                    "frobenius-root17",
                    "Frobenius over Q(2^(1/17)), n = 17",
                    w -> w.field(17, 0, 2, 9, 5, 3),
                    "frobenius A --field a^17-2",
                    "gp matfrobenius(A)"),
            row(
                    "charpoly-field",
                    "charpoly, field of degree 12, n = 60",
                    w -> w.field(12, 1, 1, 30, 20, 10),
                    "charpoly A --field a^12-a-1",
                    "gp charpoly(A)"),
            row(
                    "graphs-10",
                    "charpoly of a million graphs",
                    _ -> Processes.output("nauty-geng", "-q", "10", "0/12").lines(),
                    "batch charpoly A",
                    "flint_batch charpoly"),
            row(
                    "records-16",
                    "det of 200,000 records, n = 16",
                    w -> w.records(200_000, 16),
                    "batch det A",
                    "flint_batch det"));

    private static Row row(
            String name, String about, Function<Workloads, Stream<String>> input, String command, String... peers) {
        return new Row(name, about, input, command, List.of(peers));
    }

    List<String> words() {
        return List.of(command.split(" ", -1));
    }

    /** The value of one of our options, as a list that is empty without it. */
    List<String> option(String flag) {
        int at = words().indexOf(flag);
        return at < 0 ? List.of() : List.of(words().get(at + 1));
    }
}
