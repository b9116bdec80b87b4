package org.fourstep.internal.exchange;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.fourstep.internal.bank.ExerciseFile;
import org.fourstep.internal.bank.Variant;
import org.fourstep.internal.bank.Variants;
import org.fourstep.internal.base.SafeFiles;
import org.fourstep.internal.base.Words;
import org.fourstep.internal.classroom.AssignmentFile;

/** Writes variants as a Moodle question bank: a category for each exercise, and a question for each variant. */
public final class MoodleXml {
    private static final Pattern IMAGE = Pattern.compile("src=\"data:image/png;base64,([^\"]*)\"");
    private static final int TRIES_FOR_EACH = 5;

    private final XMLStreamWriter xml;

    private MoodleXml(XMLStreamWriter xml) {
        this.xml = xml;
    }

    public static void export(AssignmentFile assignment, int count, Path file, Consumer<String> say) {
        SafeFiles.write(file, out -> {
            try {
                MoodleXml bank =
                        new MoodleXml(XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out, "UTF-8"));
                bank.xml.writeStartDocument("UTF-8", "1.0");
                bank.xml.writeStartElement("quiz");
                for (ExerciseFile exercise : assignment.exercises()) {
                    bank.category(assignment.title(), exercise.title());
                    List<Variant> variants = variants(exercise, assignment.seed(), count);
                    for (int k = 0; k < variants.size(); k++) {
                        bank.question(exercise.title() + " " + (k + 1), Cloze.html(variants.get(k)));
                    }
                    if (variants.size() < count) {
                        say.accept(
                                "Warning: " + Words.quote(exercise.name()) + " gave only "
                                        + Words.count(variants.size(), "variant")
                                        + " with one right answer. Widen its ranges, so that the numbers differ and no routes tie.");
                    }
                }
                bank.xml.writeEndDocument();
                bank.xml.close();
            } catch (XMLStreamException e) {
                throw new IOException(e);
            }
        });
    }

    /** Different ones, with no tied routes, since a field has one right answer. */
    private static List<Variant> variants(ExerciseFile exercise, String seed, int count) {
        Set<String> taken = new HashSet<>();
        List<Variant> variants = new ArrayList<>();
        for (int k = 0; k < TRIES_FOR_EACH * count && variants.size() < count; k++) {
            int before = taken.size();
            Variant variant = Variants.deal(exercise, seed + "\n" + k, taken);
            if (taken.size() == before) {
                break;
            }
            if (!variant.solution().run().findings().isTied()) {
                variants.add(variant);
            }
        }
        return variants;
    }

    private void category(String assignment, String exercise) throws XMLStreamException {
        start("category");
        // A slash that belongs to a name is doubled.
        text("category", "$course$/top/" + assignment.replace("/", "//") + "/" + exercise.replace("/", "//"));
        xml.writeEndElement();
    }

    private void question(String name, String html) throws XMLStreamException {
        start("cloze");
        text("name", name);
        xml.writeStartElement("questiontext");
        xml.writeAttribute("format", "html");
        List<String> images = new ArrayList<>();
        element("text", IMAGE.matcher(html).replaceAll(image -> {
            images.add(image.group(1));
            return "src=\"@@PLUGINFILE@@/figure-" + images.size() + ".png\"";
        }));
        for (int k = 0; k < images.size(); k++) {
            xml.writeStartElement("file");
            xml.writeAttribute("name", "figure-" + (k + 1) + ".png");
            xml.writeAttribute("path", "/");
            xml.writeAttribute("encoding", "base64");
            xml.writeCharacters(images.get(k));
            xml.writeEndElement();
        }
        xml.writeEndElement();
        xml.writeEndElement();
    }

    private void start(String type) throws XMLStreamException {
        xml.writeCharacters("\n");
        xml.writeStartElement("question");
        xml.writeAttribute("type", type);
    }

    private void text(String name, String text) throws XMLStreamException {
        xml.writeStartElement(name);
        element("text", text);
        xml.writeEndElement();
    }

    private void element(String name, String text) throws XMLStreamException {
        xml.writeStartElement(name);
        xml.writeCharacters(text.replaceAll("[\\p{Cc}&&[^\\n]]", " "));
        xml.writeEndElement();
    }
}
