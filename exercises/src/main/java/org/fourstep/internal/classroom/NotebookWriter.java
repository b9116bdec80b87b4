package org.fourstep.internal.classroom;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.fourstep.internal.base.Json;
import org.fourstep.internal.page.Block;
import org.fourstep.internal.page.Png;
import org.fourstep.internal.print.Markdown;

/** Builds a notebook for the Fourstep kernel, cell by cell. */
public final class NotebookWriter {
    private final List<Map<String, Object>> cells = new ArrayList<>();

    public void page(List<Block> page, Map<String, ?> metadata) {
        Map<String, Object> pictures = new TreeMap<>();
        Map<String, Object> cell = add(
                "markdown",
                Markdown.of(
                                page,
                                figure -> Png.of(figure.picture(), 100_000)
                                        .map(png -> {
                                            String name = "figure-" + (pictures.size() + 1) + ".png";
                                            pictures.put(name, Map.of("image/png", png.base64()));
                                            return "<img src=\"attachment:" + name + "\" width=\"" + png.width()
                                                    + "\" alt=\"A drawing\">";
                                        })
                                        .orElse(""))
                        .strip(),
                metadata);
        if (!pictures.isEmpty()) {
            cell.put("attachments", pictures);
        }
    }

    @SuppressWarnings("NullAway") // The format wants a null here.
    public void code(String source, Map<String, ?> metadata) {
        Map<String, Object> cell = add("code", source, metadata);
        cell.put("execution_count", null);
        cell.put("outputs", List.of());
    }

    private Map<String, Object> add(String type, String source, Map<String, ?> metadata) {
        Map<String, Object> cell = new TreeMap<>(Map.of(
                "cell_type",
                type,
                "id",
                "cell-" + (cells.size() + 1),
                "metadata",
                new TreeMap<>(metadata),
                "source",
                List.of(source.split("(?<=\n)", 0))));
        cells.add(cell);
        return cell;
    }

    public byte[] bytes() {
        return Json.text(new TreeMap<>(Map.of(
                        "cells",
                        cells,
                        "metadata",
                        new TreeMap<>(Map.of(
                                "kernelspec",
                                new TreeMap<>(
                                        Map.of("name", "fourstep", "display_name", "Fourstep", "language", "java")),
                                "language_info",
                                Map.of("name", "java"))),
                        "nbformat",
                        4,
                        "nbformat_minor",
                        5)))
                .getBytes(StandardCharsets.UTF_8);
    }
}
