package org.fourstep.internal.bench;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;

/** The arrays that the driver wrote, as big-endian doubles. */
record Inputs(Path folder) {
    double[] vector(String name) throws IOException {
        return rows(name, 1)[0];
    }

    double[][] rows(String name, int count) throws IOException {
        Path file = folder.resolve(name);
        double[][] rows = new double[count][Math.toIntExact(Files.size(file) / Double.BYTES / count)];
        try (InputStream in = Files.newInputStream(file)) {
            for (double[] row : rows) {
                ByteBuffer.wrap(in.readNBytes(row.length * Double.BYTES))
                        .asDoubleBuffer()
                        .get(row);
            }
        }
        return rows;
    }
}
