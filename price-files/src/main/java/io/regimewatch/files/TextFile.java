package io.regimewatch.files;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads a small text file in any common encoding. */
public final class TextFile {
    private TextFile() {}

    public static String read(Path file, @Nullable Charset encoding, Consumer<String> notes) {
        try {
            return Files.readString(file, encoding == null ? StandardCharsets.UTF_8 : encoding);
        } catch (IOException failure) {
            throw new UnreadableFileException(file.toString(), "cannot be read", failure);
        }
    }
}
