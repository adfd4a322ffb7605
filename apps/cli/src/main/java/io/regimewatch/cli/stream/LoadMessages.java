package io.regimewatch.cli.stream;

import io.regimewatch.cli.input.MarketPrices;
import io.regimewatch.cli.terminal.Output;
import io.regimewatch.cli.terminal.Progress;
import io.regimewatch.console.tables.StatusWords;
import io.regimewatch.console.tables.Words;
import io.regimewatch.loader.internal.LoadObserver;
import io.regimewatch.monitor.core.Replay;
import io.regimewatch.schemas.Event;
import io.regimewatch.schemas.Finding;
import io.regimewatch.schemas.MarketDefinition;
import io.regimewatch.schemas.Price;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Shows a load on the terminal, and what the monitor will make of it: each doubt once, and the news of the new days. */
final class LoadMessages implements LoadObserver {

    private final Output output;
    private final Map<String, Set<Finding>> told = new ConcurrentHashMap<>();

    LoadMessages(Output output) {
        this.output = output;
    }

    @Override
    public void message(String line) {
        output.message(line);
    }

    @Override
    public void sending(int prices, Consumer<Runnable> send) {
        try (Progress progress = Progress.start("Loading prices", prices)) {
            send.accept(progress::step);
        }
    }

    @Override
    public void loaded(MarketDefinition definition, List<Price> prices, @Nullable LocalDate knownUpTo) {
        Replay replay = Replay.of(definition, prices);
        Set<Finding> known = told.computeIfAbsent(definition.market(), market -> new HashSet<>());
        MarketPrices.tell(
                replay.status().findings().stream()
                        .filter(Finding::serious)
                        .filter(known::add)
                        .toList(),
                output);
        if (knownUpTo != null) {
            Stream.<Event>concat(replay.regimeChanges().stream(), replay.signalChanges().stream())
                    .flatMap(change -> ChangeLine.of(change, false).stream())
                    .filter(line -> line.date().isAfter(knownUpTo))
                    .map(ChangeLine::text)
                    .sorted()
                    .forEach(output::message);
        }
        if (replay.status().regime() != null) {
            output.message(Words.market(definition) + " on " + replay.status().date() + ": "
                    + StatusWords.summary(replay.status()));
        }
    }
}
