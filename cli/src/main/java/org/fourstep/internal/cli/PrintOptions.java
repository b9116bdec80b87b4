package org.fourstep.internal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fourstep.FourstepException;
import org.fourstep.internal.base.Words;
import org.fourstep.internal.page.Displayable;
import org.fourstep.working.Handout;
import picocli.CommandLine.Option;

/** The lecturer's choices of what a page shows. */
final class PrintOptions {
    private static final Pattern DECIMALS = Pattern.compile("\\s*(?:(\\p{L}+)\\s*[=:]\\s*)?(-?\\d{1,9})\\s*");

    @Option(names = "--title", paramLabel = "TEXT", description = "The title.")
    private String title = "";

    @Option(
            names = "--steps",
            paramLabel = "STEPS",
            description = "Iterations, as in 1-2,last or all; or step ids, method and result.")
    private List<String> steps = new ArrayList<>();

    @Option(
            names = "--decimals",
            paramLabel = "N",
            split = ",",
            description = "The decimals to show, as in 1 or trips=0,factors=3.")
    private List<String> decimals = new ArrayList<>();

    @Option(names = "--no-worked-lines", description = "Leave out the cell that is worked above each table.")
    private boolean noWorkedLines;

    @Option(names = "--worksheet", description = "Leave the computed cells empty.")
    private boolean worksheet;

    @Option(names = "--first-row-worked", description = "A worksheet with each table's first row filled in.")
    private boolean firstRowWorked;

    @Option(names = "--paper", paramLabel = "SIZE", description = "A4, the default, or Letter.")
    private String paper = "A4";

    @Option(names = "--slides", description = "Make the PDF 16:9 slides.")
    private boolean slides;

    @Option(names = "--fragment", description = "Make the LaTeX a fragment to input.")
    private boolean fragment;

    boolean isWorksheet() {
        return worksheet || firstRowWorked;
    }

    Handout of(List<? extends Displayable> things) {
        Handout handout = Handout.of(things.get(0), things.stream().skip(1).toArray(Displayable[]::new))
                .title(title)
                .steps(steps.toArray(String[]::new))
                .workedLines(!noWorkedLines)
                .paper(paper);
        for (String item : decimals) {
            Matcher read = DECIMALS.matcher(item);
            if (!read.matches()) {
                throw new FourstepException("--decimals has " + Words.quote(item)
                        + ". Give a whole number, or kinds, as in trips=0,factors=3.");
            }
            int places = Integer.parseInt(read.group(2));
            handout = read.group(1) == null ? handout.decimals(places) : handout.decimals(read.group(1), places);
        }
        handout = firstRowWorked ? handout.firstRowWorked() : worksheet ? handout.worksheet() : handout;
        handout = slides ? handout.slides() : handout;
        return fragment ? handout.fragment() : handout;
    }
}
