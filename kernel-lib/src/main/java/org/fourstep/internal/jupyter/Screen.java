package org.fourstep.internal.jupyter;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;
import org.fourstep.internal.page.Block;
import org.fourstep.internal.page.Displayable;

/** The running cell, for what must reach its output whether or not it is on the last line. */
public final class Screen {
    private static final int MOST_STATEMENTS = 30;

    private static volatile Consumer<Map<String, Object>> display = data -> System.out.println(data.get("text/plain"));
    private static volatile Supplier<List<String>> statements = List::of;

    private Screen() {}

    static void attach(Object kernel, Consumer<Map<String, Object>> output) {
        System.setProperty("java.awt.headless", System.getProperty("java.awt.headless", "true"));
        System.setProperty("fourstep.plainErrors", "true");
        display = output;
        statements = () -> shell(kernel).map(Screen::latest).orElse(List.of());
    }

    /** Shows a page, with data under further MIME types. */
    public static void show(List<Block> page, Map<String, Object> data) {
        Map<String, Object> all = new HashMap<>(Outputs.of((Displayable) extent -> page));
        all.putAll(data);
        display.accept(all);
    }

    /** The statements that the kernel ran last, ending with the one that it is running. Empty if it does not say. */
    public static List<String> statements() {
        return statements.get();
    }

    private static List<String> latest(Object shell) {
        List<Snippet> all = ((JShell) shell).snippets().toList();
        List<String> sources = new ArrayList<>();
        for (Snippet snippet : all.subList(Math.max(0, all.size() - MOST_STATEMENTS), all.size())) {
            // A statement that declares several variables is a snippet for each.
            if (sources.isEmpty()
                    || snippet.kind() != Snippet.Kind.VAR
                    || !sources.get(sources.size() - 1).equals(snippet.source())) {
                sources.add(snippet.source());
            }
        }
        return sources;
    }

    // The kernels' shared base class has no word for their JShell.
    static Optional<Object> shell(Object kernel) {
        try {
            return Optional.ofNullable(kernel.getClass().getMethod("getJShell").invoke(kernel));
        } catch (ReflectiveOperationException notJJava) {
            try {
                Field field = kernel.getClass().getDeclaredField("evaluator");
                field.setAccessible(true);
                return Optional.ofNullable(field.getType().getMethod("getShell").invoke(field.get(kernel)));
            } catch (ReflectiveOperationException notIJava) {
                return Optional.empty();
            }
        }
    }
}
