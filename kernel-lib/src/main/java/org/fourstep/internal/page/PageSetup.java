package org.fourstep.internal.page;

/**
 * How a page is set in a file.
 *
 * @param footer what stands at the foot of every page, or empty for the title
 * @param fragment whether LaTeX is a part of another document
 */
public record PageSetup(Paper paper, boolean slides, boolean fragment, String footer) {
    public static final PageSetup USUAL = new PageSetup(Paper.A4, false, false, "");
}
