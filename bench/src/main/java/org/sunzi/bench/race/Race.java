package org.sunzi.bench.race;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Scanner;
import java.util.stream.Stream;

/** Times the command line beside its peers: {@code Race [--record] [ROW]...}, from the project's root. */
public final class Race {
    private static final Path RESULTS = Path.of("bench/results.tsv");

    private Race() {}

    public static void main(String[] args) throws IOException {
        List<String> names = new ArrayList<>(List.of(args));
        boolean record = names.remove("--record");
        List<String> known = Row.ALL.stream().map(Row::name).toList();
        if (!known.containsAll(names)) {
            System.err.println("the rows are " + String.join(" ", known));
            System.exit(2);
        }
        Files.createDirectories(Processes.SCRATCH);
        Map<String, Figure> figures = new LinkedHashMap<>();
        Files.readAllLines(RESULTS).stream().skip(1).map(Figure::parse).forEach(f -> figures.put(f.name(), f));
        System.out.println(Figure.HEADER + "\tratio");
        for (Row row : Row.ALL) {
            if (!names.isEmpty() && !names.contains(row.name())) continue;
            Figure figure = race(row);
            System.out.println(figure.line() + "\t" + figure.times());
            if (!record) continue;
            figures.put(row.name(), figure);
            List<Figure> inOrder = known.stream()
                    .filter(figures::containsKey)
                    .map(figures::get)
                    .toList();
            Files.write(
                    RESULTS,
                    Stream.concat(Stream.of(Figure.HEADER), inOrder.stream().map(Figure::line))
                            .toList());
            Report.write(inOrder);
        }
    }

    private static Figure race(Row row) throws IOException {
        Path input = Processes.SCRATCH.resolve(row.name());
        if (!Files.exists(input))
            Files.write(input, row.input().apply(new Workloads()).toList());
        String fastest = "";
        double theirs = Double.POSITIVE_INFINITY;
        for (String peer : row.peers()) {
            double seconds = Peers.seconds(peer, row, input);
            if (seconds < theirs) fastest = Peers.library(peer);
            theirs = Math.min(theirs, seconds);
        }
        List<String> command = new ArrayList<>(List.of("scripts/sunzi"));
        for (String word : row.words())
            command.add(word.equals("A") ? input.toString() : word.equals("b") ? rightSide(input) : word);
        double cold = Processes.run(new ProcessBuilder(command).redirectOutput(ProcessBuilder.Redirect.DISCARD));
        return new Figure(
                row.name(),
                row.about(),
                fastest,
                theirs,
                row.command().startsWith("batch") ? cold : warm(command, cold),
                cold);
    }

    private static String rightSide(Path input) throws IOException {
        return Files.write(
                        Processes.SCRATCH.resolve("b"),
                        Workloads.rightSide(Files.readAllLines(input).size()).toList())
                .toString();
    }

    private static double warm(List<String> command, double cold) throws IOException {
        command.addAll(
                List.of("--json", "--stats", "--repeat", Integer.toString(Math.clamp((long) (30 / cold), 1, 30))));
        Processes.run(new ProcessBuilder(command).redirectOutput(Processes.OUTPUT.toFile()));
        try (Scanner json = new Scanner(Processes.OUTPUT, StandardCharsets.UTF_8)) {
            return Double.parseDouble(Objects.requireNonNull(json.findWithinHorizon("(?<=\"seconds\":)[^,}]+", 0)));
        }
    }
}
