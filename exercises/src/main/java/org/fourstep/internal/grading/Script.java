package org.fourstep.internal.grading;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fourstep.FourstepException;
import org.fourstep.internal.bank.Part;
import org.fourstep.internal.bank.Scheme;
import org.fourstep.internal.bank.Statement;
import org.fourstep.internal.bank.Variant;
import org.fourstep.internal.base.Cells;
import org.fourstep.internal.base.Numbers;
import org.fourstep.internal.classroom.Dealt;
import org.fourstep.internal.classroom.HandoutPages;
import org.fourstep.internal.classroom.KeyFile;
import org.fourstep.internal.marking.Entered;
import org.fourstep.internal.marking.Fault;
import org.fourstep.internal.marking.Key;
import org.fourstep.internal.marking.Marked;
import org.fourstep.internal.marking.MarkedBoard;
import org.fourstep.internal.page.Block;
import org.fourstep.internal.page.Extent;
import org.fourstep.internal.page.Inline;
import org.fourstep.internal.page.Pages;
import org.fourstep.internal.page.View;
import org.fourstep.internal.record.Mistake;
import org.fourstep.internal.record.Values;

/** Marks one student's work against their own problems, and lays out their feedback. */
final class Script {
    private final KeyFile.Seat seat;
    private final Work work;
    private final Map<String, PaperAnswers.Typed> typed;
    private final Map<String, Overrides.Setting> settings;
    private final Map<String, Double> marks = new LinkedHashMap<>();
    private final Map<Mistake, Set<String>> mistakes = new HashMap<>();
    private final List<String> notes;
    private final List<Block> body = new ArrayList<>();
    private final Status status;
    private double outOf;

    Script(
            KeyFile.Seat seat,
            Work work,
            Map<String, PaperAnswers.Typed> typed,
            Map<String, Overrides.Setting> settings) {
        this.seat = seat;
        this.work = work;
        this.typed = typed;
        this.settings = settings;
        this.notes = new ArrayList<>(work.notes());
        this.status = typed.isEmpty() ? work.status() : Status.GRADED;
        for (Dealt question : seat.questions()) {
            List<Part> parts = question.file().parts();
            outOf += question.file().marks();
            // The solution is shown only with marks, so that whoever may hand in again has not seen it.
            if (status == Status.GRADED) {
                mark(question, parts);
            }
            parts.forEach(part -> override(question.label(part)));
        }
    }

    private void mark(Dealt current, List<Part> parts) {
        Dealt answered = answered(current);
        Variant variant = answered.variant();
        Map<Key, Marked> marked = new HashMap<>();
        Map<Key, Cells> answers = answers(answered, variant);
        if (!answers.isEmpty()) {
            variant.marker().mark(answers).forEach(own -> marked.put(own.key(), own));
        }
        body.add(HandoutPages.title(answered, variant));
        Pages.flat(Statement.givens(variant, View.of(Extent.FILE))).stream()
                .filter(block -> !(block instanceof Block.Figure))
                .forEach(body::add);
        Map<String, Double> shares = new HashMap<>();
        for (Part part : variant.parts()) {
            Marked own = marked.get(part.key());
            double share = own == null ? 0 : (double) own.right() / own.counted();
            shares.put(part.id(), share);
            double shown = Optional.ofNullable(settings.get(answered.label(part)))
                    .map(Overrides.Setting::marks)
                    .orElse(Numbers.round(share * part.marks(), 2));
            body.add(new Block.Question(
                    "(" + part.id() + ")",
                    Inline.of(part.ask()),
                    Numbers.plain(shown) + " of " + Numbers.plain(part.marks())));
            if (own == null) {
                body.add(Block.paragraph("No answer was recorded."));
                body.add(Scheme.answer(variant, part));
            } else {
                body.addAll(MarkedBoard.blocks(own, Extent.FILE, true));
                body.addAll(
                        own.faults().stream().anyMatch(Fault::isWhole)
                                        || own.faults().size() > MarkedBoard.MOST_LINES
                                ? List.of(Scheme.answer(variant, part))
                                : List.of());
                own.faults()
                        .forEach(fault -> fault.mistake()
                                .ifPresent(mistake -> mistakes.computeIfAbsent(mistake, made -> new TreeSet<>())
                                        .add(answered.label(part))));
            }
        }
        // An older handout with other parts earns the same share of the question.
        boolean alike = shares.keySet().equals(parts.stream().map(Part::id).collect(Collectors.toSet()));
        double whole = variant.parts().stream()
                        .mapToDouble(part -> part.marks() * shares.getOrDefault(part.id(), 0.0))
                        .sum()
                / variant.file().marks();
        parts.forEach(part -> marks.put(
                current.label(part),
                Numbers.round(part.marks() * (alike ? shares.getOrDefault(part.id(), 0.0) : whole), 2)));
    }

    /** The copy of the question that the student answered last, which may be an older handout's. */
    private Dealt answered(Dealt current) {
        Map<String, Dealt> copies = new HashMap<>();
        boolean moved = seat.earlier().stream()
                .anyMatch(old -> old.exercise().equals(current.exercise()) && old.number() != current.number());
        seat.earlier().stream()
                .filter(old -> moved
                        ? old.exercise().equals(current.exercise())
                        : old.number() == current.number()
                                && (old.exercise().equals(current.exercise())
                                        || seat.questions().stream()
                                                .noneMatch(now -> now.exercise().equals(old.exercise()))))
                .forEach(old -> copies.put(old.code(), old));
        copies.put(current.code(), current);
        Dealt last = onPaper(current, copies.values())
                .or(() -> work.answers().stream()
                        .flatMap(receipt -> Stream.ofNullable(copies.get(receipt.variant())))
                        .reduce((a, b) -> b))
                .orElse(current);
        if (!last.code().equals(current.code())) {
            notes.add("Question " + current.number()
                    + " was answered in an older handout, and is marked by that one's numbers.");
        }
        return last;
    }

    /** The copy that the typed answers say that they are to. */
    private Optional<Dealt> onPaper(Dealt current, Collection<Dealt> copies) {
        Optional<String> code = current.file().parts().stream()
                .flatMap(part -> Stream.ofNullable(typed.get(current.label(part))))
                .map(PaperAnswers.Typed::paper)
                .findFirst();
        Optional<Dealt> found = code.flatMap(paper -> copies.stream()
                .filter(copy -> paper.contains(Dealt.paperCode(List.of(copy))))
                .findFirst());
        if (code.isPresent()
                && found.isEmpty()
                && (copies.size() > 1 || !code.get().isEmpty())) {
            notes.add("It is not known which paper question " + current.number()
                    + " was answered on. Put the code from the paper's title in the sheet's column paper.");
        }
        return found;
    }

    private Map<Key, Cells> answers(Dealt question, Variant variant) {
        Map<Key, Cells> answers = new HashMap<>();
        for (Part part : variant.parts()) {
            Values shape = variant.marker().shape(part.key());
            String label = question.label(part);
            Optional.ofNullable(typed.get(label))
                    .flatMap(paper -> fitted(paper.entered(), shape, paper.place()))
                    .or(() -> work.answers().stream()
                            .filter(receipt -> receipt.variant().equals(question.code())
                                    && receipt.part().equals(part.id()))
                            .reduce((a, b) -> b)
                            .flatMap(receipt -> fitted(receipt.entered(), shape, "The notebook's answer to " + label)))
                    .ifPresent(cells -> answers.put(part.key(), cells));
        }
        return answers;
    }

    private Optional<Cells> fitted(Entered entered, Values shape, String place) {
        try {
            return Optional.of(entered.fit(shape, place));
        } catch (FourstepException e) {
            notes.add((String.valueOf(e.getMessage()).startsWith(place) ? "" : place + ": ") + e.getMessage()
                    + " It is not used.");
            return Optional.empty();
        }
    }

    private void override(String label) {
        Optional.ofNullable(settings.get(label)).ifPresent(setting -> marks.put(label, setting.marks()));
    }

    private OptionalDouble total() {
        Overrides.Setting setting = settings.get(Overrides.TOTAL);
        return setting != null
                ? OptionalDouble.of(setting.marks())
                : marks.isEmpty()
                        ? OptionalDouble.empty()
                        : OptionalDouble.of(Numbers.round(
                                marks.values().stream()
                                        .mapToDouble(Double::doubleValue)
                                        .sum(),
                                2));
    }

    private List<String> notes() {
        return Stream.concat(
                        notes.stream(),
                        new TreeMap<>(settings)
                                .entrySet().stream()
                                        .map(set -> ("The instructor set "
                                                        + (set.getKey().equals(Overrides.TOTAL)
                                                                ? "the total"
                                                                : set.getKey())
                                                        + " to "
                                                        + Numbers.plain(
                                                                set.getValue().marks()) + ". "
                                                        + set.getValue().comment())
                                                .strip()))
                .toList();
    }

    Grade grade() {
        return new Grade(
                seat.student(),
                status,
                work.file().isEmpty() && !typed.isEmpty() ? "(paper)" : work.file(),
                marks,
                total(),
                mistakes,
                Stream.concat(notes().stream(), work.aside().stream()).toList());
    }

    List<Block> feedback(String title) {
        OptionalDouble total = total();
        List<Block> page = new ArrayList<>(List.of(
                Block.heading(1, title, ": ", seat.student()),
                total.isPresent()
                        ? Block.note(
                                Block.Tone.GOOD,
                                Inline.strong(Numbers.plain(total.getAsDouble()), " of ", Statement.marks(outOf), "."))
                        : Block.note(Block.Tone.CAUTION, Inline.strong("Not marked: ", status.text, "."))));
        notes().forEach(note -> page.add(Block.note(Block.Tone.INFO, note)));
        page.addAll(body);
        return page;
    }
}
