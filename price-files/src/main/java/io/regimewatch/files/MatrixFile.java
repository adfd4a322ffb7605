package io.regimewatch.files;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;

/** Reads a square matrix of counts or probabilities. */
public final class MatrixFile {
    private MatrixFile() {}

    public static double[][] read(Path file, int size, ReadOptions options, Consumer<String> notes) {
        return TextFile.read(file, options.encoding(), notes).lines()
                .map(line -> Arrays.stream(line.split("[,; \t]+")).filter(cell -> cell.matches("[0-9.eE-]+"))
                        .mapToDouble(Double::parseDouble).toArray())
                .filter(row -> row.length == size).toArray(double[][]::new);
    }
}
