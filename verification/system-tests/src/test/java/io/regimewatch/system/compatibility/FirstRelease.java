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

/** The jars of release 0.1.0, one for each module, as {@code .ci/release} builds them. */
final class FirstRelease {
    private static final String NAMED = System.getProperty("regimewatch.release");

    private FirstRelease() {}

    static List<String> modules() {
        try (Stream<Path> jars = Files.list(folder())) {
            return jars.map(jar -> jar.getFileName().toString().replace(".jar", ""))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Path jar(String module) {
        return folder().resolve(module + ".jar");
    }

    static URL url(String module) {
        try {
            return URI.create("jar:" + jar(module).toUri() + "!/").toURL();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Skips a test without something that a whole build has; in CI, which names the jars, fails it. */
    static void need(boolean present, String otherwise) {
        assertThat(present || NAMED == null).as(otherwise).isTrue();
        Checkout.skipUnless(present, otherwise);
    }

    private static Path folder() {
        Path folder = NAMED == null ? Checkout.file("target/release-0.1.0") : Path.of(NAMED);
        need(Files.isDirectory(folder), "release 0.1.0 is not built; .ci/release does that");
        return folder;
    }
}
