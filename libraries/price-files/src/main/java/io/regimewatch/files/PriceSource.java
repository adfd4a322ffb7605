package io.regimewatch.files;

import io.regimewatch.files.internal.cells.Text;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A file of prices.
 *
 * @param name what to call the file's only instrument, or null to go by the file
 */
public record PriceSource(@Nullable String name, Path path) {

    public static PriceSource of(Path path) {
        return new PriceSource(null, path);
    }

    /** Reads {@code FILE} or {@code NAME=FILE}. A file that exists is taken as it is written, equals signs and all. */
    public static PriceSource parse(String argument) {
        int first = argument.indexOf('=');
        if (first < 0 || exists(argument)) {
            return of(path(argument));
        }
        // Tickers such as EURUSD=X hold the sign too, so the split goes where a file follows.
        int split = first;
        while (split >= 0 && !exists(argument.substring(split + 1))) {
            split = argument.indexOf('=', split + 1);
        }
        split = Math.max(split, first);
        String name = Text.trim(argument.substring(0, split));
        String file = argument.substring(split + 1);
        if (name.isEmpty() || file.isEmpty()) {
            throw new UnreadableFileException(Text.quoted(argument) + " is neither FILE nor NAME=FILE");
        }
        return new PriceSource(name, path(file));
    }

    private static Path path(String file) {
        try {
            return Path.of(file);
        } catch (InvalidPathException wrong) {
            throw new UnreadableFileException(Text.quoted(file), "no file can have this name", wrong);
        }
    }

    private static boolean exists(String file) {
        try {
            return !file.isEmpty() && Files.exists(Path.of(file));
        } catch (InvalidPathException notAPath) {
            return false;
        }
    }

    /** The file's name without its extensions. */
    String stem() {
        String file = String.valueOf(path.getFileName());
        String stem = Text.tidy(file.replaceFirst(
                "(?i)(\\.(csv|tsv|tab|txt|dat|prn|xls[xm]?|f?ods|parquet|parq|pq|xml|html?|json|jsonl|ndjson))?(\\.(gz|zip))?$",
                ""));
        return stem.isEmpty() ? file : stem;
    }
}
