package io.regimewatch.system.stream;

import io.regimewatch.schemas.Json;
import io.regimewatch.schemas.MarketDefinition;
import io.regimewatch.schemas.Price;
import io.regimewatch.schemas.ScenarioSettings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** Settings under which a simulation takes a moment, and files of a market and its prices. */
public final class QuickMarket {
    private QuickMarket() {}

    public static MarketDefinition quick(MarketDefinition market) {
        ScenarioSettings scenarios = market.settings().scenarios().toBuilder()
                .levels(List.of(1.0))
                .paths(200)
                .days(60)
                .resamples(10)
                .build();
        return market.with(market.settings().with(scenarios));
    }

    static String csv(List<Price> prices) {
        return prices.stream()
                .map(price -> price.date() + "," + price.instrument() + "," + price.price() + "\n")
                .collect(Collectors.joining("", "date,instrument,price\n", ""));
    }

    public static Path write(Path file, List<Price> prices) {
        return write(file, csv(prices));
    }

    public static Path write(Path file, MarketDefinition definition) {
        return write(file, Json.tree(definition).toPrettyString());
    }

    public static Path write(Path file, String text) {
        try {
            return Files.writeString(file, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
