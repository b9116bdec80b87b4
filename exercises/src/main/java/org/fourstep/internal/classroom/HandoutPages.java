package org.fourstep.internal.classroom;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fourstep.internal.bank.Part;
import org.fourstep.internal.bank.Statement;
import org.fourstep.internal.bank.Variant;
import org.fourstep.internal.base.Kind;
import org.fourstep.internal.base.Words;
import org.fourstep.internal.page.Block;
import org.fourstep.internal.page.Extent;
import org.fourstep.internal.page.Inline;
import org.fourstep.internal.page.View;
import org.fourstep.internal.print.Printable;
import org.fourstep.internal.record.Quantity;
import org.fourstep.working.Handout;

/** What a student is handed: a notebook, or the same questions on paper. */
public record HandoutPages(AssignmentFile assignment, Student student, List<Dealt> questions) {
    /** Opens the cell that holds the numbers, and is followed by the student's code. */
    public static final String MARKER = "// Run this cell first. It holds the numbers of handout ";

    public byte[] notebook() {
        NotebookWriter notebook = new NotebookWriter();
        List<Block> head = head();
        head.add(howToAnswer());
        head.add(Block.paragraph(
                Inline.strong("Your marks come from the cells' outputs."),
                " Before you hand this in, choose Run, Run All Cells, and save."));
        notebook.page(head, Map.of());
        notebook.code(opening(), Map.of("jupyter", Map.of("source_hidden", true)));
        for (Dealt question : questions) {
            Variant variant = question.variant();
            notebook.page(statement(question, variant), Map.of());
            givens(question, variant).ifPresent(code -> notebook.code(code, Map.of()));
            for (Part part : variant.parts()) {
                notebook.page(asked(variant, part), Map.of());
                notebook.code(
                        JavaText.blank(question.number(), part, variant.marker().shape(part.key())), Map.of());
            }
        }
        return notebook.bytes();
    }

    public List<Block> head() {
        double marks = questions.stream()
                .mapToDouble(question -> question.file().marks())
                .sum();
        List<Block> head = new ArrayList<>(List.of(
                Block.heading(1, assignment.title()),
                Block.paragraph(
                        student.id().isEmpty() ? "" : Inline.of("For ", Inline.strong(student), ". "),
                        Statement.marks(marks),
                        assignment.deadline().isEmpty() ? "." : ", due " + assignment.deadline() + ".")));
        Pattern.compile("\n\\s*\n")
                .splitAsStream(assignment.instructions())
                .filter(text -> !text.isBlank())
                .forEach(text -> head.add(Block.paragraph(text.strip())));
        return head;
    }

    public Block howToAnswer() {
        return Block.paragraph(
                "Run the cell below first. Then put your numbers in place of each ",
                new Inline.Code(JavaText.BLANK),
                " and run that cell with Shift+Enter. You may answer again: the last run counts. A slip costs once. ",
                switch (assignment.feedback()) {
                    case FULL ->
                        Inline.of(
                                "Each answer is marked as you go, and ",
                                new Inline.Code("q1.hint("
                                        + JavaText.string(questions
                                                .get(0)
                                                .file()
                                                .parts()
                                                .get(0)
                                                .id()) + ")"),
                                " helps.");
                    case RIGHT_OR_WRONG -> "You are told whether each answer is right.";
                    case NONE -> "Answers are marked after you hand them in.";
                });
    }

    public String opening() {
        return MARKER + student.code() + ".\ndouble " + JavaText.BLANK + " = Question.BLANK;\n"
                + questions.stream()
                        .map(question -> JavaText.opening(new Ticket(student.id(), assignment.feedback(), question)))
                        .collect(Collectors.joining("\n"));
    }

    public static List<Block> statement(Dealt question, Variant variant) {
        return Stream.concat(
                        Stream.of(title(question, variant)), Statement.givens(variant, View.of(Extent.FILE)).stream())
                .toList();
    }

    public static Block title(Dealt question, Variant variant) {
        return Block.heading(
                2,
                "Question ",
                question.number(),
                ". ",
                variant.file().title(),
                " (",
                Statement.marks(variant.file().marks()),
                ")");
    }

    public static Optional<String> givens(Dealt question, Variant variant) {
        return Optional.of(JavaText.givens(question.number(), variant))
                .filter(code -> !code.isEmpty())
                .map(code -> "// The givens, if you would like to calculate here.\n" + code);
    }

    public static List<Block> asked(Variant variant, Part part) {
        Quantity quantity = variant.marker().shape(part.key()).quantity();
        return quantity.kind() == Kind.CHOICE
                ? List.of(Statement.asked(part), Block.paragraph("Choose from ", Words.list(quantity.words()), "."))
                : List.of(Statement.asked(part));
    }

    public Printable paper() {
        return Handout.of(extent -> {
                    List<Block> page = head();
                    for (Dealt question : questions) {
                        Variant variant = question.variant();
                        page.addAll(question.number() == 1 ? List.of() : List.of(new Block.PageBreak()));
                        page.add(title(question, variant));
                        page.addAll(Statement.question(variant, View.of(extent)));
                    }
                    return page;
                })
                .title(assignment.title() + ": " + student + ", paper " + Dealt.paperCode(questions));
    }
}
