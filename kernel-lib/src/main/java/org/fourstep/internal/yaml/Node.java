package org.fourstep.internal.yaml;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.fourstep.FourstepException;
import org.fourstep.internal.base.Words;

/** A piece of a YAML file, with its text as typed and the line on which it starts. */
public sealed interface Node {
    Place place();

    /**
     * Where a node stands.
     *
     * @param folder what the paths in the file are relative to
     */
    record Place(String file, Path folder, int line) {
        @Override
        public String toString() {
            return file + ", line " + line;
        }
    }

    /** How a scalar was written. */
    enum Style {
        PLAIN,
        QUOTED,
        /** After {@code |}: its text starts on the next line. */
        BLOCK
    }

    /** Text. Nothing is converted, so 007 and NA stay as they are. */
    record Scalar(Place place, String text, Style style) implements Node {
        public boolean isEmpty() {
            return text.isBlank() || (style == Style.PLAIN && (text.equals("~") || text.equals("null")));
        }
    }

    /** A list. */
    record Items(Place place, List<Node> items) implements Node {}

    /** Keys and values, in the order of the file. */
    record Mapping(Place place, Map<String, Node> values, Map<String, Place> keys) implements Node {}

    /** A refusal that names this node's line. */
    default FourstepException refuse(String message) {
        return new FourstepException(place() + ": " + message);
    }

    /** What this is, for a message. */
    default String describe() {
        if (this instanceof Scalar scalar) {
            return scalar.isEmpty() ? "empty" : Words.quote(scalar.text());
        }
        return this instanceof Items ? "a list" : "a set of keys and values";
    }
}
