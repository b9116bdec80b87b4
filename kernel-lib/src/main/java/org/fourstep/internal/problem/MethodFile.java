package org.fourstep.internal.problem;

import java.util.List;
import java.util.function.Function;
import org.fourstep.internal.yaml.Fields;
import org.fourstep.working.Problem;

/**
 * How one method is written in a problem file.
 *
 * @param keys its keys, beside those that every problem has
 */
record MethodFile(String id, List<String> keys, Function<Fields, Problem<?>> reader) {}
