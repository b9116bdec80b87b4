package org.fourstep.internal.page;

import java.util.function.Consumer;

/** Something that paints itself in a box of so many pixels. */
public record Picture(int width, int height, Consumer<java.awt.Graphics2D> painter) {}
