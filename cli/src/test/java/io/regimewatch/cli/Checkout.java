package io.regimewatch.cli;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Files in and beside the checkout. */
public final class Checkout {
    private Checkout() {}

    public static Path file(String path) {
        return Path.of(System.getProperty("regimewatch.root", ".."))
                .resolve(path)
                .normalize();
    }

    /** A file of real prices. They have no open licence, so they are not in the project, and the test skips without them. */
    public static Path realData(String name) {
        Path file = file("../shared/data").resolve(name);
        assumeTrue(Files.exists(file), () -> "skipped: the real data file " + file + " is absent");
        return file;
    }
}
