package io.regimewatch.loader.internal.plan;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.regimewatch.files.PriceReader;
import io.regimewatch.files.PriceSource;
import io.regimewatch.files.ReadOptions;
import io.regimewatch.schemas.Json;
import io.regimewatch.schemas.Price;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The input topics and the checkpoints of the market "m" in memory, on which plans are carried out. */
final class FakeTopics {

    static final String WHOLE = "{'market':'m','stock':'S','bond':'B','funds':['Fund']}";
    static final LocalDate DAY_ZERO = LocalDate.of(2020, 3, 1);

    final MarketLog log = new MarketLog("m");
    final Map<String, byte[]> checkpoints = new LinkedHashMap<>();

    private final Path folder;
    private Instant now = Instant.parse("2020-06-01T00:00:00Z");

    FakeTopics(Path folder) {
        this.folder = folder;
    }

    static DefinitionPatch patch(String json) {
        return new DefinitionPatch(Json.object(json.replace('\'', '"').getBytes(UTF_8)));
    }

    /** A file from a heading and rows that each begin with a day of March 2020, such as {@code "2,100,50,10"}. */
    PriceFile file(String name, PriceFile.Origin origin, String heading, String... rows) {
        String text = Stream.of(rows)
                .map(row -> DAY_ZERO.plusDays(Integer.parseInt(row.split(",")[0])) + row.substring(row.indexOf(',')))
                .collect(Collectors.joining("\n", "date," + heading + "\n", "\n"));
        try {
            Path path = Files.writeString(folder.resolve("prices.csv"), text);
            return new PriceFile(
                    List.of(name), now, PriceReader.read(List.of(PriceSource.of(path)), ReadOptions.DEFAULT), origin);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** What {@code load} does. */
    LoadPlan once(DefinitionPatch patch, PriceFile... files) {
        return carryOut(LoadPlan.of(log.snapshot(), null, patch, List.of(files), now));
    }

    /** What {@code run}, a watched folder and a feed do. */
    LoadPlan standing(DefinitionPatch patch, PriceFile... files) {
        return carryOut(
                LoadPlan.of(log.snapshot(), SourceCheckpoints.of("m", checkpoints), patch, List.of(files), now));
    }

    Instant later() {
        now = now.plusSeconds(60);
        return now;
    }

    /** Prices as {@code "S 2=100.0"}. */
    static List<String> brief(List<Price> prices) {
        return prices.stream()
                .map(price -> price.instrument() + " " + ChronoUnit.DAYS.between(DAY_ZERO, price.date()) + "="
                        + price.price())
                .toList();
    }

    private LoadPlan carryOut(LoadPlan plan) {
        if (plan.definition() != null) {
            log.define(plan.definition(), later());
        }
        Instant time = later();
        plan.prices().forEach(price -> log.add(price, time));
        plan.checkpoints().forEach((key, value) -> {
            checkpoints.remove(key);
            value.ifPresent(bytes -> checkpoints.put(key, bytes));
        });
        return plan;
    }
}
