package io.regimewatch.cli.internal.market;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.regimewatch.cli.input.ReaderOptions;
import io.regimewatch.cli.input.YamlFile;
import io.regimewatch.loader.internal.plan.JsonLists;
import io.regimewatch.loader.internal.source.FeedAddress;
import io.regimewatch.loader.internal.source.FeedSettings;
import io.regimewatch.model.InputException;
import io.regimewatch.notifier.internal.ReceiverSettings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The keys of a market's file that name files, addresses and secrets. They are never sent to a topic, so that whoever can
 * write to one cannot make this machine call an address.
 */
public record LocalMarket(Path file, ObjectNode mapping) {
    /** The keys that are no part of a definition. */
    public static final List<String> KEYS = List.of("files", "read", "feeds", "notify");

    /** The keys of a receiver under {@code notify}. */
    public static final List<String> RECEIVER_KEYS =
            List.of("url", "format", "secret", "from", "to", "user", "password", "ca");

    public static LocalMarket read(Path file) {
        return new LocalMarket(file, YamlFile.read(file, note -> {}));
    }

    /** A file itself, or a folder's YAML files in the order of their names. Hidden ones are editors' and are left out. */
    public static List<Path> in(Path fileOrFolder) {
        if (!Files.isDirectory(fileOrFolder)) {
            return List.of(fileOrFolder);
        }
        try (Stream<Path> entries = Files.list(fileOrFolder)) {
            List<Path> files = entries.filter(
                            file -> String.valueOf(file.getFileName()).matches("(?i)[^.~#].*\\.ya?ml")
                                    && !Files.isDirectory(file))
                    .sorted()
                    .toList();
            if (files.isEmpty()) {
                throw new InputException("the folder " + fileOrFolder
                        + " holds no market's file; its name must end in .yaml or .yml, and 'regimewatch init'"
                        + " writes one");
            }
            return files;
        } catch (IOException e) {
            throw new UncheckedIOException("cannot list the folder " + fileOrFolder + ": " + e, e);
        }
    }

    /** The price files, as {@code FILE} or {@code NAME=FILE}. A relative path starts at the market's file. */
    public List<String> priceFiles() {
        return JsonLists.items(mapping.path("files")).stream()
                .map(JsonNode::asText)
                .map(entry -> {
                    int split = Files.exists(beside(entry)) ? -1 : entry.lastIndexOf('=');
                    return FeedAddress.isUrl(entry)
                            ? entry
                            : entry.substring(0, split + 1) + beside(entry.substring(split + 1));
                })
                .toList();
    }

    /** The reader's flags, with what they leave open taken from {@code read}. */
    public ReaderOptions reader(ReaderOptions flags) {
        return flags.over(mapping.path("read"), file + ": read");
    }

    public List<FeedSettings> feeds(ReaderOptions flags, Variables variables) {
        return YamlSection.each(mapping.path("feeds"), file + ", feed", variables, ConfiguredFeeds.KEYS).stream()
                .map(section -> ConfiguredFeeds.of(
                        section, reader(flags.over(section.node().path("read"), section.place() + ": read"))))
                .toList();
    }

    /**
     * The receivers under {@code notify}.
     *
     * @param market the market's name where a flag has replaced that of the file
     */
    public List<ReceiverSettings> receivers(@Nullable String market, Variables variables) {
        return YamlSection.each(mapping.path("notify"), file + ", receiver", variables, RECEIVER_KEYS).stream()
                .map(section -> {
                    String format = section.text("format").orElse("webhook").toLowerCase(Locale.ROOT);
                    if (!List.of("webhook", "slack", "teams").contains(format)) {
                        throw section.wrong("format", "must be webhook, slack or teams");
                    }
                    if (market == null && !mapping.hasNonNull("market")) {
                        throw new InputException(file + ": the market needs a name, such as \"market: pensions\"");
                    }
                    return new ReceiverSettings(
                            section.place(),
                            market == null ? mapping.path("market").asText() : market,
                            (format.equals("webhook") ? "" : format + "+") + section.required("url"),
                            section.text("secret").orElse(null),
                            section.text("from").orElse(null),
                            section.texts("to"),
                            section.text("user").orElse(null),
                            section.text("password").orElse(null),
                            section.text("ca").map(this::beside).orElse(null));
                })
                .toList();
    }

    @Override
    public String toString() {
        return file.toString();
    }

    private Path beside(String path) {
        try {
            return file.resolveSibling(path);
        } catch (InvalidPathException e) {
            throw new InputException(file + ": no file can be called \"" + path + "\"", e);
        }
    }
}
