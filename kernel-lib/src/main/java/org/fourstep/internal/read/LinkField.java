package org.fourstep.internal.read;

import java.util.Locale;

/** A column of numbers in a table of links, with the headings that people and programs give it. */
public enum LinkField {
    TIME("(free(flow)?|travel|link|vdf)?(time|fftt)|minutes|mins?|t0?|cost|impedance"),
    CAPACITY("(practical|link)?cap(acity)?"),
    SLOPE("slope"),
    ALPHA("(vdf)?alpha|α"),
    BETA("(vdf)?beta|β|power"),
    LENGTH("length|distance|dist|km|miles"),
    TOLL("toll");

    final String headings;

    LinkField(String headings) {
        this.headings = headings;
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
