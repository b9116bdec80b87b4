package org.fourstep.modechoice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fourstep.FourstepException;
import org.fourstep.data.Records;
import org.fourstep.internal.base.Kind;
import org.fourstep.internal.base.Labels;
import org.fourstep.internal.base.Vectors;
import org.fourstep.internal.base.Words;
import org.fourstep.internal.method.Checks;
import org.fourstep.internal.method.Givens;
import org.fourstep.internal.method.Observations;
import org.fourstep.internal.method.Option;
import org.fourstep.internal.read.Column;
import org.fourstep.internal.read.Columns;
import org.fourstep.internal.read.NumberText;
import org.fourstep.internal.record.Quantity;
import org.fourstep.internal.record.Working;

/** A survey of choices, checked and put in order of person. A person who lacks any value is left out whole, and counted. */
final class ChoiceSurvey {
    private static final int MOST_MODES = 100;

    final Labels modes;
    /** The columns that any term uses. */
    final List<Column> columns;

    /** For each person who is kept, their rows of the data. */
    final int[][] rows;

    final int[] modeOf;
    final boolean[] chosen;
    final double[][] values;
    private final Columns data;
    private final List<String> persons = new ArrayList<>();
    private final int[] personOf;

    ChoiceSurvey(Working working, Givens givens) {
        Records records = givens.need(LogitEstimation.DATA);
        this.data = records.columns();
        Function<Option<String>, Column> named =
                key -> Observations.column(records, key.key(), givens.find(key).orElse(key.key()));
        List<String> modeNames = new ArrayList<>();
        this.personOf = codes(named.apply(LogitEstimation.PERSON), persons);
        this.modeOf = codes(named.apply(LogitEstimation.MODE), modeNames);
        if (modeNames.size() < 2 || modeNames.size() > MOST_MODES) {
            throw Checks.refuse(
                    "mode",
                    "the column has ",
                    Words.count(modeNames.size(), "different value"),
                    ". It should name from 2 to 100 modes, with one row for each person and mode.");
        }
        this.modes = Labels.of(modeNames);
        List<Column> generic = givens.find(LogitEstimation.ATTRIBUTES).map(Labels::names).orElse(List.of()).stream()
                .map(name -> Observations.column(records, "attributes", name))
                .toList();
        List<List<String>> specific = givens.find(LogitEstimation.SPECIFIC).orElse(List.of());
        this.columns = Stream.concat(
                        generic.stream(),
                        specific.stream().map(pair -> Observations.column(records, "specific", pair.get(0))))
                .distinct()
                .toList();
        this.values = Observations.numbers(working, records, columns);
        boolean[][] needed = new boolean[columns.size()][modes.size()];
        generic.forEach(column -> Arrays.fill(needed[columns.indexOf(column)], true));
        specific.forEach(pair -> needed[columnOf(pair.get(0))][
                Checks.about("specific", () -> modes.placeOf(pair.get(1), "mode"))] = true);
        this.chosen = new boolean[data.size()];
        BitSet lacking = readChoices(named.apply(LogitEstimation.CHOSEN), needed);
        this.rows = Arrays.stream(Vectors.grouped(data.size(), persons.size(), row -> personOf[row]))
                .filter(own -> Arrays.stream(own).noneMatch(lacking::get))
                .toArray(int[][]::new);
        if (rows.length == 0) {
            throw Checks.refuse(
                    "data",
                    "every person lacks a value, the first at ",
                    data.places().apply(lacking.nextSetBit(0)),
                    ". Fill them in, or leave out the rows of modes that were not on offer.");
        }
        if (!lacking.isEmpty()) {
            working.findings()
                    .warn((persons.size() - rows.length) + " of the " + persons.size() + " persons "
                            + (persons.size() - rows.length == 1 ? "is" : "are") + " left out for missing values, in "
                            + Words.count(lacking.cardinality(), "record") + ". The first is at "
                            + data.places().apply(lacking.nextSetBit(0)) + ".");
        }
        Arrays.stream(rows).forEach(this::checkPerson);
        working.findings().result("observations", rows.length);
        working.findings().result("dropped", persons.size() - rows.length);
    }

    int columnOf(String name) {
        return columns.indexOf(data.column(name));
    }

    /** Numbers a column's distinct cells in the order in which they appear. */
    private int[] codes(Column column, List<String> names) {
        Map<String, Integer> known = new HashMap<>();
        int[] codes = new int[data.size()];
        for (int row = 0; row < codes.length; row++) {
            String cell = column.text(row);
            Integer code = known.get(cell);
            if (code == null) {
                if (NumberText.isNone(cell)) {
                    throw new FourstepException(data.place(row, column)
                            + " is empty, so the row belongs to no choice. Fill it in, or delete the row.");
                }
                code = known.computeIfAbsent(Labels.text(cell), name -> names.add(name) ? names.size() - 1 : -1);
                known.put(cell, code);
            }
            codes[row] = code;
        }
        return codes;
    }

    /** Returns the rows that lack something. */
    private BitSet readChoices(Column column, boolean[][] needed) {
        BitSet lacking = new BitSet();
        for (int row = 0; row < data.size(); row++) {
            switch (column.text(row).toLowerCase(Locale.ROOT)) {
                case "1", "1.0", "1,0", "yes", "y", "true" -> chosen[row] = true;
                case "0", "0.0", "0,0", "no", "n", "false" -> chosen[row] = false;
                case "", "-", "–", "na", "n/a", "#n/a", "nan" -> lacking.set(row);
                default ->
                    throw new FourstepException(data.place(row, column) + " is " + Words.quote(column.text(row))
                            + ". Give 1 for the mode that was chosen, and 0 for the rest.");
            }
            for (int k = 0; k < values.length; k++) {
                if (needed[k][modeOf[row]] && Double.isNaN(values[k][row])) {
                    lacking.set(row);
                }
            }
        }
        return lacking;
    }

    private void checkPerson(int[] own) {
        int choices = 0;
        for (int k = 0; k < own.length; k++) {
            choices += chosen[own[k]] ? 1 : 0;
            for (int earlier = 0; earlier < k; earlier++) {
                if (modeOf[own[earlier]] == modeOf[own[k]]) {
                    throw new FourstepException(
                            person(own[k]) + " has the mode " + Words.quote(modes.get(modeOf[own[k]]))
                                    + " twice. If these are two trips, give each a number of its own.");
                }
            }
        }
        if (choices != 1) {
            throw new FourstepException(
                    person(own[0]) + " has " + Words.count(choices, "chosen mode") + ". Mark exactly one with 1.");
        }
    }

    private String person(int row) {
        return data.places().apply(row) + ": person " + Words.quote(persons.get(personOf[row]));
    }

    /** How many persons were offered each mode, or else chose it. */
    double[] counts(boolean onlyChosen) {
        double[] counts = new double[modes.size()];
        Arrays.stream(rows)
                .flatMapToInt(Arrays::stream)
                .forEach(row -> counts[modeOf[row]] += !onlyChosen || chosen[row] ? 1 : 0);
        return counts;
    }

    /** Records the step {@code givens}. */
    void given(Working working) {
        int[] kept = Arrays.stream(rows).flatMapToInt(Arrays::stream).toArray();
        working.over("record", Labels.counted(kept.length, k -> kept[k] + 1), Labels.NONE);
        working.givens();
        working.state(Words.count(rows.length, "person"), " chose among ", Words.list(modes.names()), ".");
        working.given(
                Quantity.choice("person", "person", persons), Vectors.of(kept.length, k -> personOf[kept[k]] + 1));
        working.given(
                Quantity.choice("mode", "mode", modes.names()), Vectors.of(kept.length, k -> modeOf[kept[k]] + 1));
        working.given(
                Quantity.byRow("chosen", Kind.COUNT, "", "chosen"),
                Vectors.of(kept.length, k -> chosen[kept[k]] ? 1 : 0));
        for (int c = 0; c < values.length; c++) {
            double[] column = values[c];
            working.given(
                    Quantity.byRow(
                            columns.get(c).name(),
                            Kind.NUMBER,
                            "",
                            columns.get(c).name()),
                    Vectors.of(kept.length, k -> column[kept[k]]));
        }
    }
}
