package org.fourstep.internal.read;

import java.util.List;

/** A network as it was read. The two factors are those that its file states, or 0. */
public record ReadNetwork(Links links, Nodes nodes, double tollFactor, double distanceFactor, List<String> warnings) {}
