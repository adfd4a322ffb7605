package io.regimewatch.loader.internal.source;

import io.regimewatch.files.PriceReader;
import io.regimewatch.files.PriceSet;
import io.regimewatch.files.PriceSource;
import io.regimewatch.files.Problem;
import io.regimewatch.files.ReadOptions;
import io.regimewatch.files.Remark;
import io.regimewatch.loader.internal.plan.PriceFile;
import io.regimewatch.model.InputException;
import io.regimewatch.presentation.Numbers;
import java.io.File;
import java.nio.file.Path;
import java.time.Instant;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads price files, and tells what was chosen and what was left out.
 *
 * @param strict whether to fail if a row or a price has to be left out
 */
public record PriceFileReader(ReadOptions options, boolean strict) {

    private static final int PROBLEMS_SHOWN = 10;
    private static final int REMARKS_OF_A_KIND_SHOWN = 8;

    /**
     * Reads files together.
     *
     * @param arguments each {@code FILE} or {@code NAME=FILE}
     * @param watched the market's watched folder, if it has one
     */
    public PriceFile read(
            List<String> arguments, PriceFile.Origin origin, @Nullable Path watched, Consumer<String> messages) {
        List<PriceSource> sources = arguments.stream().map(PriceSource::parse).toList();
        PriceSet prices = read(sources, messages);
        List<File> files =
                sources.stream().map(source -> absolute(source.path())).toList();
        File folder = watched == null ? null : absolute(watched);
        return new PriceFile(
                files.stream()
                        .map(file -> (Objects.equals(file.getParentFile(), folder) ? PriceFile.WATCHED : "")
                                + file.getName())
                        .toList(),
                Instant.ofEpochMilli(
                        files.stream().mapToLong(File::lastModified).max().orElse(0)),
                prices,
                origin);
    }

    /**
     * The prices alone.
     *
     * @throws InputException if a file cannot be read or, when strict, has a problem
     */
    public PriceSet read(List<PriceSource> sources, Consumer<String> messages) {
        PriceSet prices = PriceReader.read(sources, options);
        tell(prices.remarks(), messages);
        prices.problems().stream().limit(PROBLEMS_SHOWN).map(Problem::toString).forEach(messages);
        long count = prices.problemCount();
        if (count > 0) {
            String summary = Numbers.count(count, "problem") + " in the files"
                    + (count > PROBLEMS_SHOWN ? " (the first " + PROBLEMS_SHOWN + " are above)" : "");
            if (strict) {
                throw new InputException(summary + ", and --strict allows none");
            }
            messages.accept(summary + "; the rest was read. --strict makes this an error.");
        }
        return prices;
    }

    /** A regulator's file may have a gap or a payout in each of a thousand funds. */
    private static void tell(List<Remark> remarks, Consumer<String> messages) {
        Map<Remark.Kind, Integer> told = new EnumMap<>(Remark.Kind.class);
        int untold = 0;
        for (Remark remark : remarks) {
            if (remark.kind() == Remark.Kind.CHOICE
                    || told.merge(remark.kind(), 1, Integer::sum) <= REMARKS_OF_A_KIND_SHOWN) {
                messages.accept(remark.sentence());
            } else {
                untold++;
            }
        }
        if (untold > 0) {
            messages.accept("Left out " + Numbers.count(untold, "more such note") + ".");
        }
    }

    private static File absolute(Path path) {
        return path.toAbsolutePath().normalize().toFile();
    }
}
