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
        skipUnless(Files.exists(file), "the real data file " + name + " is absent");
        return file;
    }

    /** Skips a test, and prints why: Maven itself only counts. */
    public static void skipUnless(boolean possible, String otherwise) {
        if (!possible) {
            System.out.println("Skipped: " + otherwise + ".");
        }
        assumeTrue(possible, otherwise);
    }
}
