package org.fourstep.internal.page;

import java.util.ArrayList;
import java.util.List;

/**
 * Reads the formulas that methods declare: letters, {@code _}, {@code ^} and {@code √} with one character or a group in braces, and {@code {above}/{below}}. Words in single quotes are upright. It is for our own text, never a user's.
 */
public final class Notation {
    private final String source;
    private int at;

    private Notation(String source) {
        this.source = source;
    }

    public static Inline math(String source) {
        return new Notation(source).sequence();
    }

    /** Prose with mathematics between dollar signs. */
    public static Inline prose(String source) {
        List<Inline> parts = new ArrayList<>();
        for (String piece : source.split("\\$", -1)) {
            parts.add(parts.size() % 2 == 0 ? new Inline.Plain(piece) : math(piece));
        }
        return new Inline.Sequence(parts);
    }

    private Inline sequence() {
        List<Inline> parts = new ArrayList<>();
        while (at < source.length() && source.charAt(at) != '}') {
            parts.add(atom());
        }
        at++;
        return parts.size() == 1 ? parts.get(0) : new Inline.Sequence(parts);
    }

    private Inline atom() {
        char c = source.charAt(at++);
        return switch (c) {
            case '_' -> new Inline.Sub(atom());
            case '^' -> new Inline.Sup(atom());
            case '√' -> new Inline.Root(atom());
            case '{' -> groupOrFraction();
            case '\'' -> word();
            default ->
                Character.isLetter(c) && c != 'Σ' && c != 'Π'
                        ? new Inline.Letter(String.valueOf(c))
                        : new Inline.Plain(String.valueOf(c));
        };
    }

    private Inline groupOrFraction() {
        Inline group = sequence();
        if (!source.startsWith("/{", at)) {
            return group;
        }
        at += 2;
        return new Inline.Fraction(group, sequence());
    }

    private Inline word() {
        int start = at;
        at = source.indexOf('\'', start) + 1;
        return new Inline.Plain(source.substring(start, at - 1));
    }
}
