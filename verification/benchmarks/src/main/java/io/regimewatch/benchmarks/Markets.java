package io.regimewatch.benchmarks;

import io.regimewatch.cli.demo.SyntheticMarket;
import io.regimewatch.monitor.core.Replay;
import io.regimewatch.schemas.IndexSignal;
import io.regimewatch.schemas.Json;
import io.regimewatch.schemas.MarketDay;
import io.regimewatch.schemas.MarketDefinition;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;

/** The synthetic markets that the benchmarks work on. */
final class Markets {
    /** Twenty-three years of prices. */
    static final int DAYS = 5800;

    private Markets() {}

    static SyntheticMarket number(int number, int days) {
        return new SyntheticMarket("synthetic-" + number, number, LocalDate.of(1900, 1, 1), days);
    }

    static Replay replay(int days) {
        SyntheticMarket market = number(1, days);
        return Replay.of(market.definition(), market.nextDays(days));
    }

    /** The days in a file of JSON Lines, or with no file those of a synthetic market. */
    static List<MarketDay> days(String file) throws IOException {
        return file.isEmpty()
                ? replay(DAYS).days()
                : Files.readAllLines(Path.of(file)).stream()
                        .map(line -> Json.read(line.getBytes(StandardCharsets.UTF_8), MarketDay.class))
                        .toList();
    }

    static boolean isConfirmed(MarketDay day) {
        IndexSignal signal = day.stockSignal();
        return signal != null && signal.confirmed();
    }

    /** Writes a synthetic market's 23 years to a price file, and gives the arguments that name it. */
    static List<String> inFile(Path file) throws IOException {
        SyntheticMarket market = number(1, DAYS);
        MarketDefinition definition = market.definition();
        Files.write(
                file,
                Stream.concat(
                                Stream.of("date,instrument,price"),
                                market.nextDays(DAYS).stream()
                                        .map(price -> price.date() + "," + price.instrument() + "," + price.price()))
                        .toList());
        return List.of(
                file.toString(),
                "--synthetic",
                "--market",
                definition.market(),
                "--stock",
                definition.stock(),
                "--bond",
                definition.bond(),
                "--funds",
                String.join(",", definition.funds()));
    }
}
