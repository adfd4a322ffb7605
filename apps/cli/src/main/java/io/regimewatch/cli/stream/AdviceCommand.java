package io.regimewatch.cli.stream;

import io.regimewatch.advice.internal.AdviceLog;
import io.regimewatch.cli.terminal.Output;
import io.regimewatch.console.tables.Words;
import io.regimewatch.kit.KafkaSettings;
import io.regimewatch.kit.TopicReader;
import io.regimewatch.kit.internal.MarketState;
import io.regimewatch.model.InputException;
import io.regimewatch.reports.internal.signal.AdviceLogDocument;
import io.regimewatch.schemas.MarketDay;
import io.regimewatch.schemas.MarketDefinition;
import io.regimewatch.schemas.Topic;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The {@code advice} command. */
@Command(
        name = "advice",
        header = "List every change of a market's advice.",
        description =
                "Reads the topics of a running 'regimewatch run', or of a cluster. Each row has the date, the cause,"
                        + " the settings and the evidence, and what the funds did afterwards.",
        footer = {"%nExample:", "  regimewatch advice --market example --format csv"})
public final class AdviceCommand implements Runnable {
    @Option(names = "--market", paramLabel = "NAME", required = true, description = "The market.")
    private String market;

    @Option(names = "--fund", paramLabel = "NAME", description = "Show only this fund.")
    private @Nullable String fund;

    @Mixin
    private KafkaOptions kafka;

    @Mixin
    private Output output;

    @Override
    public void run() {
        KafkaSettings settings = kafka.cluster();
        MarketState.Snapshot state =
                MarketSummary.read(settings, market).markets().get(0);
        MarketDefinition definition = state.status().definition();
        Map<String, MarketDay> days = new TreeMap<>();
        try (TopicReader reader = TopicReader.openMarket(settings, market, Topic.MARKET_DAYS)) {
            reader.readToEnd(
                    entry -> days.compute(String.valueOf(entry.key()), (key, old) -> (MarketDay) entry.event()));
        }
        List<AdviceLog.Entry> entries = AdviceLog.of(state.history(), List.copyOf(days.values())).stream()
                .filter(entry -> fund == null || entry.advice().fund().equals(fund))
                .toList();
        if (fund != null && entries.isEmpty() && !definition.allFunds().contains(fund)) {
            throw new InputException(market + " has no fund \"" + fund + "\"; its funds are "
                    + String.join(", ", definition.allFunds()));
        }
        if (definition.synthetic()) {
            output.message(Words.SYNTHETIC);
        }
        state.outOfDate().ifPresent(output::message);
        output.print(AdviceLogDocument.table(entries));
    }
}
