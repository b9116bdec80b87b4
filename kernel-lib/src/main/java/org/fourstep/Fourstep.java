package org.fourstep;

import java.util.List;
import org.fourstep.internal.help.Help;
import org.fourstep.internal.jupyter.Kernels;
import org.fourstep.internal.page.Block;
import org.fourstep.working.Handout;

/** Where to begin in a notebook. */
public final class Fourstep {
    private Fourstep() {}

    /** Sets up a kernel that is not Fourstep's own, such as IJava: its tables, charts and imports. */
    public static void start() {
        Kernels.start();
    }

    /** Lists the methods. */
    public static Handout help() {
        return Handout.of(extent -> Help.index());
    }

    /** What a method does, with an example to run. A word that is no method's name finds those that mention it. */
    public static Handout help(String method) {
        List<Block> page = Help.about(method);
        return Handout.of(extent -> page);
    }
}
