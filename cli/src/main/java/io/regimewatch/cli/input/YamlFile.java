package io.regimewatch.cli.input;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.regimewatch.files.TextFile;
import io.regimewatch.files.UnreadableFileException;
import java.nio.file.Path;
import java.util.function.Consumer;

/** Reads one YAML or JSON mapping. */
public final class YamlFile {
    private YamlFile() {}

    public static ObjectNode read(Path file, Consumer<String> notes) {
        try {
            if (new YAMLMapper().readTree(TextFile.read(file, null, notes)) instanceof ObjectNode mapping) {
                return mapping;
            }
            throw new UnreadableFileException(file.toString(), "expected lines of the form key: value");
        } catch (JsonProcessingException wrong) {
            throw new UnreadableFileException(file.toString(), wrong.getOriginalMessage(), wrong);
        }
    }
}
