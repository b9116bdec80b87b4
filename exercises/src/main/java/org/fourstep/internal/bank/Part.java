package org.fourstep.internal.bank;

import java.util.List;
import org.fourstep.internal.marking.Key;
import org.fourstep.internal.marking.Tolerance;
import org.fourstep.internal.yaml.Node;

/**
 * One part of an exercise: a quantity to work out.
 *
 * @param hints ideas, from the gentlest on. The formula and a worked cell come from the solver
 */
public record Part(
        String id, String ask, Key key, double marks, List<String> hints, Tolerance tolerance, Node.Place place) {}
