package org.fourstep.internal.latex;

import java.util.List;
import java.util.stream.Collectors;
import org.fourstep.internal.page.Block;
import org.fourstep.internal.page.Document;
import org.fourstep.internal.page.Inline;
import org.fourstep.internal.page.Pages;
import org.fourstep.internal.page.Paper;
import org.fourstep.internal.pdf.Pdf;

/** Writes a page as a whole LaTeX document, or as a fragment to input into one. */
public final class Latex {
    private static final int MOST_KEPT_TOGETHER = 4;
    private static final String PACKAGES = "\\usepackage{amsmath,booktabs,graphicx,longtable}\n";
    // Provided and not defined, so that a document may restyle them, or input several fragments.
    private static final String COMMANDS = """
            \\providecommand{\\fourstepfolder}{}% where this file is, if not beside the main one
            \\providecommand{\\fourstepfit}[2][1]{\\resizebox{\\ifdim\\width>#1\\linewidth#1\\linewidth\\else\\width\\fi}{!}{#2}}
            \\providecommand{\\fourstepblank}{\\rule[-0.6ex]{0pt}{4ex}\\rule[-0.6ex]{4em}{0.3pt}}
            \\providecommand{\\fourstepline}[2]{\\parbox[t]{0.24\\linewidth}{\\raggedright\\strut #1}\\hfill
              \\begin{minipage}[t]{0.74\\linewidth}\\raggedright\\lineskip=3pt\\strut #2\\end{minipage}\\par}
            \\providecommand{\\fourstepfigure}[3]{\\IfFileExists{\\fourstepfolder #1}
              {\\fourstepfit{\\includegraphics[width=#2]{\\fourstepfolder #1}}}{(#3)}}
            """;

    private final Document document;
    private final TexInline inline;
    private final StringBuilder out = new StringBuilder();

    private Latex(Document document) {
        this.document = document;
        this.inline = new TexInline(new TexText(document));
    }

    public static String of(Document document) {
        Latex latex = new Latex(document);
        List<Block> blocks = Pages.unfolded(document.blocks());
        for (int k = 0; k < blocks.size(); k++) {
            if (k > 0 && blocks.get(k - 1) instanceof Block.Equations && blocks.get(k) instanceof Block.Tabular) {
                latex.out.append("\\nopagebreak\n");
            }
            latex.write(blocks.get(k));
        }
        String footer = latex.inline.text().of(document.footer());
        String packages = "\\usepackage[" + latex.inline.text().encodings() + "]{fontenc}\n" + PACKAGES;
        String body = "\\begingroup\\setlength{\\parindent}{0pt}\\setlength{\\parskip}{0.5em}\\sloppy\n\n" + latex.out
                + "\\endgroup\n";
        if (document.setup().fragment()) {
            return "% The document that inputs this needs:\n" + packages.replaceAll("(?m)^", "%   ") + COMMANDS + body;
        }
        return "\\documentclass[10pt," + (document.setup().paper() == Paper.A4 ? "a4paper" : "letterpaper")
                + "]{article}\n"
                + packages
                + "\\IfFileExists{lmodern.sty}{\\usepackage{lmodern}}{}\n\\usepackage[margin=2cm]{geometry}\n"
                + "\\makeatletter\\renewcommand{\\@oddfoot}{\\footnotesize " + footer
                + "\\hfil\\thepage}\\makeatother\n"
                + COMMANDS + "\\begin{document}\n" + body + "\\end{document}\n";
    }

    private void write(Block block) {
        if (block instanceof Block.Heading heading) {
            out.append(heading.level() == 1 ? "\\section*{" : "\\subsection*{")
                    .append(text(heading.text()))
                    .append("}\n");
        } else if (block instanceof Block.Paragraph paragraph) {
            out.append(text(paragraph.text())).append('\n');
        } else if (block instanceof Block.Note note) {
            out.append(text(note.text())).append('\n');
        } else if (block instanceof Block.Equations equations) {
            out.append(equations.lines().stream()
                    .map(line -> "\\fourstepline{" + text(line.name()) + "}{" + inline.of(line.math(), true) + "}")
                    .collect(Collectors.joining(
                            equations.lines().size() <= MOST_KEPT_TOGETHER ? "\\nopagebreak\n" : "\n", "", "\n")));
        } else if (block instanceof Block.Tabular table) {
            out.append(new TexTable(table, inline).tex());
        } else if (block instanceof Block.Figure figure) {
            out.append(figure(figure)).append('\n');
        } else if (block instanceof Block.Beside beside) {
            out.append("{\\raggedright\n");
            for (Block part : beside.content()) {
                if (part instanceof Block.Figure figure) {
                    out.append(figure(figure)).append('\n');
                } else {
                    write(part);
                }
            }
            out.append("\\par}\n");
        } else if (block instanceof Block.Question question) {
            out.append("\\medskip\\parbox[t]{0.84\\linewidth}{\\textbf{"
                    + inline.text().of(question.label()) + "}\\quad " + text(question.text()) + "}\\hfill\\textbf{["
                    + inline.text().of(question.marks()) + "]}\\par\\nopagebreak\n");
        } else if (block instanceof Block.Listing listing) {
            write(listing.lines());
        } else if (block instanceof Block.Room room) {
            out.append("\\vspace{" + room.lines() + "\\baselineskip}\\nopagebreak\n");
        } else if (block instanceof Block.PageBreak) {
            out.append("\\clearpage\n");
        }
        out.append('\n');
    }

    private String figure(Block.Figure figure) {
        String description = inline.text().of(figure.description());
        return document.picture(figure)
                .flatMap(picture -> document.attach(Pdf.of(picture), "pdf")
                        .map(path -> "\\fourstepfigure{" + path + "}{"
                                + Math.round(picture.width() * Math.min(0.7, 450.0 / picture.height())) + "pt}{"
                                + description + "}"))
                .orElse("(" + description + ")");
    }

    private String text(Inline text) {
        return inline.of(text, false);
    }
}
