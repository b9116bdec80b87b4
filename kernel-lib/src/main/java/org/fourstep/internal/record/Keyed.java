package org.fourstep.internal.record;

import org.fourstep.data.Series;

/** A series in a result that JSON gives as values under their labels, and not as a list. */
public record Keyed(Series series) {}
