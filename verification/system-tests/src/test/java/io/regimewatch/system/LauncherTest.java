package io.regimewatch.system;

import static org.assertj.core.api.Assertions.assertThat;

import io.regimewatch.cli.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The checkout's launcher never runs stale jars. It runs here on a copy of the layout, where Maven only counts its builds. */
class LauncherTest {

    @TempDir
    Path copy;

    @Test
    void itBuildsAgainAfterAChangeInAnyModuleAndOnlyThen() throws IOException {
        List<Path> modules = modules();
        assertThat(modules).contains(Path.of("schemas"), Path.of("apps/loader"), Path.of("libraries/model"));
        Files.copy(Checkout.file("pom.xml"), copy.resolve("pom.xml"));
        script("regimewatch", Files.readString(Checkout.file("regimewatch")));
        script("apps/cli/src/main/sh/regimewatch", "#!/bin/sh\ncat builds\n");
        script("mvnw", """
                #!/bin/sh
                printf x >>builds
                mkdir -p apps/cli/target/quick
                touch apps/cli/target/quick/regimewatch-cli-0.jar apps/cli/target/quick/class-path
                """);
        List<String> watched = new ArrayList<>(List.of("docs/README.md"));
        modules.forEach(module -> watched.addAll(List.of(module + "/pom.xml", module + "/src/main/java/Some.java")));
        for (String file : watched) {
            write(file, "before");
        }

        int builds = 1;
        assertThat(launch()).isEqualTo(builds);
        for (String file : watched) {
            write(file, "after");
            assertThat(launch()).as(file).isEqualTo(++builds);
        }
        write("apps/cli/src/test/java/SomeTest.java", "new");
        assertThat(launch()).as("after a change in a test").isEqualTo(builds);
    }

    /** The product's modules, found without the pom's list, which the launcher goes by. */
    private static List<Path> modules() throws IOException {
        Path root = Checkout.file("").toAbsolutePath().normalize();
        try (Stream<Path> folders = Files.walk(root, 2)) {
            return folders.filter(folder -> Files.isDirectory(folder.resolve("src/main")))
                    .map(root::relativize)
                    .filter(module -> !module.startsWith("verification"))
                    .toList();
        }
    }

    private int launch() {
        try (Product launcher =
                new Product(copy, List.of(copy.resolve("regimewatch").toString()))) {
            return launcher.awaitExit().result().length();
        }
    }

    private void script(String name, String text) throws IOException {
        assertThat(write(name, text).toFile().setExecutable(true)).isTrue();
    }

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(copy.resolve(name).getParent());
        return Files.writeString(copy.resolve(name), text);
    }
}
