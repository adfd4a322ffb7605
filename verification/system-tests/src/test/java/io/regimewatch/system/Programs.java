package io.regimewatch.system;

import io.regimewatch.cli.Checkout;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** Other programs that tests use. */
public final class Programs {
    private Programs() {}

    /** A program on the PATH. The test skips without it. */
    public static Path find(String name) {
        Optional<Path> found = Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .map(folder -> Path.of(folder, name))
                .filter(Files::isExecutable)
                .findFirst();
        Checkout.skipUnless(found.isPresent(), name + " is not installed");
        return found.orElseThrow();
    }
}
