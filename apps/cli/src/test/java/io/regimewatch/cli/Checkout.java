package io.regimewatch.cli;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** Files in and beside the checkout. */
public final class Checkout {
    private Checkout() {}

    public static Path file(String path) {
        return Path.of(System.getProperty("regimewatch.root", "../.."))
                .resolve(path)
                .normalize();
    }

    /** The folders of all modules, as the pom lists them. */
    public static List<String> modules() {
        return inPom("module");
    }

    /** The version that the pom names. */
    public static String version() {
        return inPom("revision").get(0);
    }

    /** The folder of a module, such as {@code apps/cli} for {@code cli}. */
    public static Path module(String name) {
        return modules().stream()
                .map(Checkout::file)
                .filter(folder -> folder.endsWith(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("The pom lists no module " + name));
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

    private static List<String> inPom(String element) {
        try {
            return Pattern.compile("<" + element + ">(.*)</" + element + ">")
                    .matcher(Files.readString(file("pom.xml")))
                    .results()
                    .map(found -> found.group(1))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
