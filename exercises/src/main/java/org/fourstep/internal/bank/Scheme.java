package org.fourstep.internal.bank;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.fourstep.internal.base.Kind;
import org.fourstep.internal.base.Numbers;
import org.fourstep.internal.marking.Tolerance;
import org.fourstep.internal.page.Block;
import org.fourstep.internal.page.Cell;
import org.fourstep.internal.page.Inline;
import org.fourstep.internal.page.View;
import org.fourstep.internal.record.Entry;
import org.fourstep.internal.record.Run;
import org.fourstep.internal.record.Values;
import org.fourstep.internal.show.Board;

/** Lays out a variant's marking scheme: each part's answer with its accepted range, and then the full working. */
public final class Scheme {
    private Scheme() {}

    public static List<Block> page(Variant variant, View view) {
        Run run = variant.solution().run();
        List<Block> page = new ArrayList<>();
        for (Part part : variant.parts()) {
            Values values = entry(variant, part).values();
            page.add(Statement.asked(part));
            List<Block> tables = new ArrayList<>(List.of(answer(variant, part)));
            if (values.quantity().kind() != Kind.CHOICE) {
                tables.add(captioned(
                        "Accept",
                        Statement.grid(
                                variant,
                                part,
                                (i, j) -> Cell.text(
                                        Cell.Role.VALUE,
                                        range(
                                                part.tolerance(),
                                                values.quantity().kind(),
                                                values.get(i, j))))));
            }
            page.add(new Block.Beside(tables));
        }
        if (run.findings().isTied()) {
            page.add(Block.note(
                    Block.Tone.CAUTION, "Routes tie here. Accept any answer that uses shortest routes alone."));
        }
        page.addAll(Board.page(
                        run.titled("The working"),
                        view.withSteps(run.findings().stages().isEmpty() ? List.of("all") : List.of()))
                .stream()
                .map(block -> block instanceof Block.Heading heading ? new Block.Heading(2, heading.text()) : block)
                .toList());
        return page;
    }

    /** A part's exact values. */
    public static Entry entry(Variant variant, Part part) {
        Run run = variant.solution().run();
        int end = run.stageEnd(part.key().step());
        Run own = end < 0 ? run : run.stage(part.key().step().substring(0, end));
        return own.inFull(own.step(part.key().step().substring(end < 0 ? 0 : end + Run.WITHIN.length())))
                .entry(part.key().quantity());
    }

    public static Block answer(Variant variant, Part part) {
        Entry entry = entry(variant, part);
        boolean words = entry.quantity().kind() == Kind.CHOICE;
        int decimals = entry.decimals();
        return captioned(
                "Answer",
                Statement.grid(
                        variant,
                        part,
                        (i, j) -> Cell.number(
                                entry.shown(i, j, decimals),
                                words ? Double.NaN : entry.values().get(i, j))));
    }

    private static Block captioned(String caption, Block.Tabular table) {
        return new Block.Tabular(Inline.of(caption), table.rows());
    }

    /** Its ends are rounded inwards, so that the checker accepts everything in it too. */
    static String range(Tolerance tolerance, Kind kind, double value) {
        if (!Double.isFinite(value)) {
            return "–";
        }
        double allowance = tolerance.allowance(kind, value);
        if (allowance == 0) {
            return Numbers.plain(value);
        }
        int places = Math.max(0, 1 - (int) Math.floor(Math.log10(allowance)));
        boolean percent = kind == Kind.GAP;
        BiFunction<Double, RoundingMode, String> end = (number, inwards) -> BigDecimal.valueOf(Numbers.tidy(number))
                        .setScale(places, inwards)
                        .movePointRight(percent ? 2 : 0)
                        .toPlainString()
                        .replace('-', '−')
                + (percent ? "%" : "");
        return end.apply(value - allowance, RoundingMode.CEILING) + " to "
                + end.apply(value + allowance, RoundingMode.FLOOR);
    }
}
