package io.regimewatch.files;

import io.regimewatch.files.internal.cells.FileLimits;
import io.regimewatch.files.internal.formats.Decoder;
import io.regimewatch.files.internal.formats.FileBytes;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads a text file of up to 1 MB in any common encoding. */
public final class TextFile {
    private TextFile() {}

    /**
     * The file's text, without a byte-order mark and with every line end as {@code \n}.
     *
     * @param encoding the encoding of a file that has no byte-order mark, or null to detect it
     * @param notes is told if the encoding had to be inferred
     * @throws UnreadableFileException if the file is absent, too large or not text
     */
    public static String read(Path file, @Nullable Charset encoding, Consumer<String> notes) {
        byte[] bytes = FileBytes.read(file, FileLimits.TEXT_FILE_BYTES);
        return new Decoder(file.toString(), "save it as UTF-8", notes)
                .decode(bytes, encoding)
                .replace("\r\n", "\n")
                .replace('\r', '\n');
    }
}
