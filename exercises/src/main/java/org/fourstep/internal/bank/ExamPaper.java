package org.fourstep.internal.bank;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.fourstep.FourstepException;
import org.fourstep.internal.base.Words;
import org.fourstep.internal.page.Block;
import org.fourstep.internal.page.Extent;
import org.fourstep.internal.page.Inline;
import org.fourstep.internal.page.PageSetup;
import org.fourstep.internal.page.Paper;
import org.fourstep.internal.page.View;
import org.fourstep.internal.print.Printable;

/** One version of an exam: its paper, or its marking scheme. */
public record ExamPaper(String title, int version, List<Variant> variants, Paper paper, boolean isScheme)
        implements Printable {

    /** The version's number, and letters that change with its numbers. */
    public String code() {
        return version + "-"
                + Variants.code(variants.stream().map(Variant::numbers).collect(Collectors.joining()), 4);
    }

    public ExamPaper scheme() {
        return new ExamPaper(title, version, variants, paper, true);
    }

    @Override
    public List<Block> page(Extent extent) {
        return page(View.of(extent));
    }

    @Override
    public List<Block> page(View view) {
        view.checkWhole("An exam");
        double marks =
                variants.stream().mapToDouble(variant -> variant.file().marks()).sum();
        List<Block> page = new ArrayList<>(List.of(
                Block.heading(1, title, isScheme ? ": marking scheme" : ""),
                Block.paragraph(
                        Inline.strong("Version ", code(), "."),
                        " ",
                        Words.count(variants.size(), "question"),
                        ", ",
                        Statement.marks(marks),
                        " in all.")));
        if (isScheme) {
            page.add(
                    Block.paragraph(
                            "A part's marks are shared equally among its values. A value is also right if it follows from the student's own earlier values."));
        } else {

            page.add(new Block.Room(1));
            page.add(Block.paragraph("Name ", "_".repeat(44), " Student number ", "_".repeat(22)));
        }
        for (int k = 0; k < variants.size(); k++) {
            Variant variant = variants.get(k);
            if (k > 0) {
                page.add(new Block.PageBreak());
            }
            page.add(Block.heading(
                    2,
                    "Question ",
                    k + 1,
                    ". ",
                    variant.file().title(),
                    " (",
                    Statement.marks(variant.file().marks()),
                    ")"));
            if (isScheme) {
                page.add(Block.paragraph(
                        "This is variant ",
                        variant.seed(),
                        " of ",
                        new Inline.Code(variant.file().name()),
                        "."));
            }
            page.addAll(isScheme ? Scheme.page(variant, view) : Statement.question(variant, view));
        }
        return page;
    }

    @Override
    public PageSetup setup() {
        return new PageSetup(paper, false, false, title + (isScheme ? ", marking scheme" : "") + ", version " + code());
    }

    @Override
    public JsonObject json() {
        throw new FourstepException("An exam is for printing, and has no JSON. Choose another format.");
    }
}
