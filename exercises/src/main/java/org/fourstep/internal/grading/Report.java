package org.fourstep.internal.grading;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fourstep.internal.bank.Statement;
import org.fourstep.internal.base.Numbers;
import org.fourstep.internal.base.Vectors;
import org.fourstep.internal.base.Words;
import org.fourstep.internal.page.Bars;
import org.fourstep.internal.page.Block;
import org.fourstep.internal.page.Cell;
import org.fourstep.internal.page.Inline;
import org.fourstep.internal.record.Mistake;

/** Lays out how the class did. */
record Report(String title, Map<String, Double> parts, Map<String, String> asked, List<Grade> grades) {
    private static final int BANDS = 10;
    private static final int MOST_MISTAKES = 12;
    private static final int MOST_LISTED = 200;

    /** Such as "118 graded, 2 missing". */
    String counts() {
        long strays = grades.stream().filter(Grade::isStray).count();
        return grades.stream()
                        .filter(grade -> !grade.isStray())
                        .collect(Collectors.groupingBy(Grade::status, TreeMap::new, Collectors.counting()))
                        .entrySet()
                        .stream()
                        .map(count -> count.getValue() + " " + count.getKey().text)
                        .collect(Collectors.joining(", "))
                + (strays == 0 ? "." : "; " + Words.count(strays, "file") + " of no known student.");
    }

    List<Grade> doubtful() {
        return grades.stream().filter(grade -> !grade.notes().isEmpty()).toList();
    }

    List<Block> page() {
        List<Grade> graded =
                grades.stream().filter(grade -> grade.status() == Status.GRADED).toList();
        List<Block> page = new ArrayList<>(List.of(Block.heading(1, title, ": the class"), Block.paragraph(counts())));
        if (!graded.isEmpty()) {
            spread(graded, page);
            hardest(graded, page);
            mistakes(graded, page);
        }
        if (!doubtful().isEmpty()) {
            page.add(Block.heading(2, "To look at"));
            page.add(table(
                    List.of("Student", "Status", "Notes"),
                    doubtful().stream()
                            .limit(MOST_LISTED)
                            .map(grade -> List.of(
                                    words(grade.isStray() ? grade.file() : grade.student()),
                                    words(grade.status().text),
                                    words(String.join(" ", grade.notes()))))));
            page.addAll(
                    doubtful().size() > MOST_LISTED
                            ? List.of(Block.paragraph("The rest are in grades.csv."))
                            : List.of());
        }
        return page;
    }

    private void spread(List<Grade> graded, List<Block> page) {
        double outOf = parts.values().stream().mapToDouble(Double::doubleValue).sum();
        double[] totals = graded.stream()
                .mapToDouble(grade -> grade.total().orElse(0))
                .sorted()
                .toArray();
        double[] counts = new double[BANDS];
        Arrays.stream(totals)
                .forEach(total -> counts[Math.min(BANDS - 1, (int) Numbers.tidy(BANDS * total / outOf))]++);
        page.add(Block.heading(2, "The spread of marks"));
        page.add(Block.paragraph(
                "Of ",
                Statement.marks(outOf),
                ", the mean is ",
                Inline.strong(marks(Vectors.sum(totals) / totals.length)),
                " and the median ",
                marks((totals[totals.length / 2] + totals[(totals.length - 1) / 2]) / 2),
                ". They run from ",
                marks(totals[0]),
                " to ",
                marks(totals[totals.length - 1]),
                "."));
        page.add(Bars.figure(
                "Mark, %",
                "Students",
                IntStream.range(0, BANDS)
                        .mapToObj(k -> 10 * k + "–" + (k == BANDS - 1 ? 100 : 10 * k + 9))
                        .toList(),
                Arrays.stream(counts).boxed().toList()));
    }

    private void hardest(List<Grade> graded, List<Block> page) {
        Map<String, Double> means = new LinkedHashMap<>();
        parts.forEach((part, most) -> means.put(
                part,
                100
                        * graded.stream()
                                .mapToDouble(grade -> grade.marks().getOrDefault(part, 0.0))
                                .average()
                                .orElse(0)
                        / most));
        page.add(Block.heading(2, "The hardest parts"));
        page.add(Bars.figure("Part", "Mean mark, %", List.copyOf(means.keySet()), List.copyOf(means.values())));
        page.add(table(
                List.of("Part", "Asks for", "Mean mark", "Full marks"),
                means.entrySet().stream()
                        .sorted(Map.Entry.comparingByValue())
                        .map(mean -> List.of(
                                Cell.label(mean.getKey()),
                                words(asked.getOrDefault(mean.getKey(), "")),
                                words(Numbers.fixed(mean.getValue(), 0) + "%"),
                                words(graded.stream()
                                                .filter(grade -> grade.marks().getOrDefault(mean.getKey(), 0.0)
                                                        >= parts.getOrDefault(mean.getKey(), 0.0))
                                                .count()
                                        + " of " + graded.size())))));
    }

    private static void mistakes(List<Grade> graded, List<Block> page) {
        Map<Mistake, Integer> counts = new HashMap<>();
        Map<Mistake, Set<String>> where = new HashMap<>();
        graded.forEach(grade -> grade.mistakes().forEach((mistake, parts) -> {
            counts.merge(mistake, 1, Integer::sum);
            where.computeIfAbsent(mistake, made -> new TreeSet<>()).addAll(parts);
        }));
        page.add(Block.heading(2, "The commonest mistakes"));
        List<Map.Entry<Mistake, Integer>> commonest = counts.entrySet().stream()
                .sorted(Map.Entry.<Mistake, Integer>comparingByValue()
                        .reversed()
                        .thenComparing(count -> count.getKey().toString()))
                .limit(MOST_MISTAKES)
                .toList();
        if (commonest.isEmpty()) {
            page.add(Block.paragraph("No known mistake was made."));
            return;
        }
        page.add(table(
                List.of("Students", "Mistake", "In", "They were told"),
                commonest.stream()
                        .map(count -> List.of(
                                Cell.label(count.getValue() + " of " + graded.size()),
                                words(Words.capital(count.getKey().id().replace('-', ' '))),
                                words(Words.list(where.getOrDefault(count.getKey(), Set.of()))),
                                words(Words.capital(count.getKey().advice()) + ".")))));
    }

    private static Block table(List<String> head, Stream<List<Cell>> rows) {
        return new Block.Tabular(
                Inline.empty(),
                Stream.concat(
                                Stream.of(head.stream()
                                        .map(text -> Cell.text(Cell.Role.TEXT_HEAD, text))
                                        .toList()),
                                rows)
                        .toList());
    }

    static Cell words(Object text) {
        return Cell.text(Cell.Role.TEXT, text);
    }

    private static String marks(double value) {
        return Numbers.plain(Numbers.round(value, 2));
    }

    /** A row for each student, and for each file that is nobody's. */
    List<List<Cell>> rows() {
        double outOf = Numbers.tidy(
                parts.values().stream().mapToDouble(Double::doubleValue).sum());
        List<List<Cell>> rows = new ArrayList<>();
        rows.add(Stream.of(
                        Stream.of("id", "name", "status", "total", "out of"),
                        parts.keySet().stream(),
                        Stream.of("notes", "file"))
                .flatMap(names -> names)
                .map(Cell::head)
                .toList());
        for (Grade grade : grades) {
            List<Cell> row = new ArrayList<>(List.of(
                    words(grade.student().id()),
                    words(grade.student().name()),
                    words(grade.status().text),
                    number(grade.total().orElse(Double.NaN)),
                    number(outOf)));
            parts.keySet().forEach(part -> row.add(number(grade.marks().getOrDefault(part, Double.NaN))));
            row.addAll(List.of(words(String.join(" ", grade.notes())), words(grade.file())));
            rows.add(row);
        }
        return rows;
    }

    private static Cell number(double value) {
        return Double.isNaN(value) ? Cell.BLANK : Cell.number(marks(value), value);
    }
}
