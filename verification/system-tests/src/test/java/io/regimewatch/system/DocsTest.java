package io.regimewatch.system;

import static org.assertj.core.api.Assertions.assertThat;

import io.regimewatch.cli.Checkout;
import io.regimewatch.cli.Invocation;
import io.regimewatch.presentation.Provenance;
import io.regimewatch.schemas.Json;
import io.regimewatch.schemas.MarketSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DocsTest {
    @Test
    void everyLinkLeadsToAFileAndAHeading() throws IOException {
        List<Path> pages = new ArrayList<>(List.of(Checkout.file("README.md"), Checkout.file("CONTRIBUTING.md")));
        try (Stream<Path> docs = Files.list(Checkout.file("docs"))) {
            docs.filter(file -> file.toString().endsWith(".md")).forEach(pages::add);
        }
        List<String> broken = new ArrayList<>();
        for (Path page : pages) {
            Matcher link =
                    Pattern.compile("]\\((?!https?:)([^)#]*)#?([^)]*)\\)").matcher(Files.readString(page));
            while (link.find()) {
                Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                if (!Files.exists(target)
                        || !(link.group(2).isEmpty() || anchors(target).contains(link.group(2)))) {
                    broken.add(page.getFileName() + ": " + link.group());
                }
            }
        }
        assertThat(broken).isEmpty();
        List<String> names = pages.stream()
                .skip(2)
                .map(page -> page.getFileName().toString())
                .filter(name -> !name.equals("README.md"))
                .toList();
        assertThat(Files.readString(Checkout.file("docs/README.md")))
                .contains(names.stream().map(name -> "(" + name).toList());
    }

    @Test
    void everySettingIsDocumented() throws IOException {
        assertThat(Files.readString(Checkout.file("docs/configuration.md")))
                .contains(Provenance.of("", "").settings(Json.tree(MarketSettings.defaults())).settings().stream()
                        .map(setting -> "`" + setting.name() + "`")
                        .toList());
    }

    @Test
    void everyCommandHasHelpWithoutWarnings() {
        List<List<String>> commands = new ArrayList<>();
        listed(Invocation.of("--help")).forEach(name -> commands.add(List.of(name, "--help")));
        listed(Invocation.of("study", "--help")).forEach(name -> commands.add(List.of("study", name, "--help")));
        assertThat(commands)
                .hasSizeGreaterThanOrEqualTo(25)
                .allSatisfy(command -> assertThat(
                                Invocation.of(command.toArray()).result())
                        .contains("Usage: regimewatch " + String.join(" ", command.subList(0, command.size() - 1)))
                        .doesNotContain("%n", "null", "${"));
    }

    private static List<String> listed(Invocation help) {
        return Pattern.compile("(?m)^  ([a-z]+)  ")
                .matcher(help.result())
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    private static List<String> anchors(Path page) throws IOException {
        return Files.readAllLines(page).stream()
                .filter(line -> line.startsWith("#"))
                .map(line -> line.replaceFirst("#+ ", "")
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\d -]", "")
                        .replace(' ', '-'))
                .toList();
    }
}
