package org.fourstep.internal.record;

import java.util.function.Supplier;
import org.fourstep.internal.page.Plot;

/** A chart of a solution, described only when it is asked for. The id is part of the API. */
public record Figure(String id, String description, Supplier<Plot> plot) {}
