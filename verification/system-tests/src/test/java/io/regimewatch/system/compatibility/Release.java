package io.regimewatch.system.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import io.regimewatch.cli.Checkout;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A past release, as {@code verification/releases/list.txt} names it. */
public record Release(String version, String commit, int moduleCount) {

    private static final String BUILT = System.getProperty("regimewatch.release");

    /** Every release, oldest first. */
    public static List<Release> all() {
        return lines(Checkout.file("verification/releases/list.txt")).stream()
                .map(line -> line.split(" "))
                .map(words -> new Release(words[0], words[1], Integer.parseInt(words[2])))
                .toList();
    }

    /** A file that was recorded of a release, or of the one that is being made. */
    public static Path file(String version, String name) {
        return Checkout.file("verification/releases").resolve(version).resolve(name);
    }

    /** The lines of its {@link Surface}. */
    List<String> surface() {
        return lines(file(version, Surface.FILE));
    }

    /** The modules whose jars {@code .ci/release} has built. */
    List<String> modules() {
        try (Stream<Path> jars = Files.list(jars())) {
            return jars.map(jar -> jar.getFileName().toString().replace(".jar", ""))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Path jar(String module) {
        return jars().resolve(module + ".jar");
    }

    URL url(String module) {
        try {
            return URI.create("jar:" + jar(module).toUri() + "!/").toURL();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Skips a test without something that a whole build has; in CI, which names the jars, fails it. */
    static void need(boolean present, String otherwise) {
        assertThat(present || BUILT == null).as(otherwise).isTrue();
        Checkout.skipUnless(present, otherwise);
    }

    @Override
    public String toString() {
        return version;
    }

    private Path jars() {
        Path folder = (BUILT == null ? Checkout.file("target/releases") : Path.of(BUILT)).resolve(commit);
        need(Files.isDirectory(folder), "release " + version + " is not built; .ci/release does that");
        return folder;
    }

    private static List<String> lines(Path file) {
        try {
            return Files.readAllLines(file).stream()
                    .filter(line -> !line.startsWith("#"))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
