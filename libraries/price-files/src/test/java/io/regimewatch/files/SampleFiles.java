package io.regimewatch.files;

import static org.assertj.core.api.Assertions.assertThat;

import io.regimewatch.files.internal.cells.NumberText;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;

/** Synthetic files for the tests, and what was read from them as one line of text. */
record SampleFiles(Path folder) {
    /** Stocks and Bonds on two days, as {@link #shown} gives them. */
    static final String TWO_FUNDS =
            "Stocks 2024-01-12=1101.5 2024-01-15=1102.25; Bonds 2024-01-12=99.2 2024-01-15=99.1";
    /** The same stocks, in a file called {@code fund.csv} that does not name them. */
    static final String ONE_FUND = "fund 2024-01-12=1101.5 2024-01-15=1102.25";

    Path write(String name, byte[] content) {
        try {
            return Files.write(folder.resolve(name), content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Path write(String name, String text) {
        return write(name, text.getBytes(StandardCharsets.UTF_8));
    }

    PriceSet read(String text, String... flags) {
        return read(write("fund.csv", text), flags);
    }

    static PriceSet read(Path file, String... flags) {
        return PriceReader.read(List.of(PriceSource.of(file)), options(flags));
    }

    /** What a text reads as, which must be without a problem. */
    String clean(String text, String... flags) {
        PriceSet prices = read(text, flags);
        assertThat(prices.problems()).isEmpty();
        return shown(prices);
    }

    /** Options from pairs such as {@code "sheet", "Daily"}. */
    static ReadOptions options(String... flags) {
        Map<String, String> given = new HashMap<>();
        for (int i = 0; i < flags.length; i += 2) {
            given.put(flags[i], flags[i + 1]);
        }
        return new ReadOptions(
                given.containsKey("encoding") ? Charset.forName(given.get("encoding")) : null,
                given.containsKey("date-order") ? DateOrder.valueOf(given.get("date-order")) : null,
                given.containsKey("decimal") ? DecimalMark.valueOf(given.get("decimal")) : null,
                given.get("sheet"),
                given.get("date-column"),
                given.get("price-column"),
                given.get("instrument-column"),
                given.get("payout-column"),
                given.containsKey("zone") ? ZoneId.of(given.get("zone")) : null,
                given.containsKey("era") ? Era.valueOf(given.get("era")) : null);
    }

    static String shown(PriceSet prices) {
        return prices.series().stream()
                .map(series -> series.name()
                        + IntStream.range(0, series.size())
                                .mapToObj(
                                        i -> " " + series.dates().get(i) + "=" + NumberText.written(series.prices()[i]))
                                .collect(Collectors.joining()))
                .collect(Collectors.joining("; "));
    }

    /** The named texts of a resource, each after a line such as {@code === name}. */
    static Stream<Named<String>> cases(String resource) throws IOException {
        try (InputStream in = SampleFiles.class.getResourceAsStream(resource)) {
            return Arrays.stream(new String(in.readAllBytes(), StandardCharsets.UTF_8).split("(?m)^=== "))
                    .skip(1)
                    .map(part -> Named.of(
                            part.substring(0, part.indexOf('\n')),
                            part.substring(part.indexOf('\n') + 1).replace("→", "\t")));
        }
    }
}
