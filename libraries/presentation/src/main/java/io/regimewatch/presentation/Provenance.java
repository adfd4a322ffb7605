package io.regimewatch.presentation;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What is needed to make a document again.
 *
 * @param command the command line; may be empty
 * @param settings every setting that bears on the result, the seed among them
 */
public record Provenance(String version, String command, List<Input> inputs, List<Setting> settings) {
    public Provenance {
        inputs = List.copyOf(inputs);
        settings = List.copyOf(settings);
    }

    public static Provenance of(String version, String command) {
        return new Provenance(version, command, List.of(), List.of());
    }

    /** Adds a file by its name, size and SHA-256. A pipe, which cannot be read again, has its name alone. */
    public Provenance input(Path file) {
        Input input = Files.isRegularFile(file) ? digest(file) : new Input(file.toString(), null, null);
        return new Provenance(
                version,
                command,
                Stream.concat(inputs.stream(), Stream.of(input)).toList(),
                settings);
    }

    public Provenance inputs(List<Path> files) {
        Provenance all = this;
        for (Path file : files) {
            all = all.input(file);
        }
        return all;
    }

    public Provenance setting(String name, Object value) {
        Setting setting = new Setting(name, String.valueOf(value));
        return new Provenance(
                version,
                command,
                inputs,
                Stream.concat(settings.stream(), Stream.of(setting)).toList());
    }

    /** Adds each value of a JSON object under its dotted path. */
    public Provenance settings(JsonNode tree) {
        return flatten("", tree);
    }

    public Provenance seed(long seed) {
        return setting("seed", seed);
    }

    private Provenance flatten(String prefix, JsonNode tree) {
        Provenance all = this;
        for (Map.Entry<String, JsonNode> field : tree.properties()) {
            JsonNode value = field.getValue();
            String name = prefix + field.getKey();
            all = value.isObject()
                    ? all.flatten(name + ".", value)
                    : all.setting(name, value.isArray() ? value : value.asText());
        }
        return all;
    }

    private static Input digest(Path file) {
        try (DigestInputStream in = new DigestInputStream(Files.newInputStream(file), sha256())) {
            long bytes = in.transferTo(OutputStream.nullOutputStream());
            return new Input(
                    file.toString(),
                    bytes,
                    HexFormat.of().formatHex(in.getMessageDigest().digest()));
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read " + file, e);
        }
    }

    static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java runtime has SHA-256", e);
        }
    }

    /** A file that was read. */
    public record Input(
            String name, @Nullable Long bytes, @Nullable String sha256) {}

    /** One setting. */
    public record Setting(String name, String value) {}
}
