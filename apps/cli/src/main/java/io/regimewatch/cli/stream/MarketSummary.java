package io.regimewatch.cli.stream;

import com.fasterxml.jackson.databind.JsonNode;
import io.regimewatch.cli.input.MarketPrices;
import io.regimewatch.cli.terminal.Format;
import io.regimewatch.cli.terminal.Output;
import io.regimewatch.console.tables.ScenarioTables;
import io.regimewatch.console.tables.StatusTables;
import io.regimewatch.kit.KafkaSettings;
import io.regimewatch.kit.TopicReader;
import io.regimewatch.kit.internal.MarketState;
import io.regimewatch.kit.internal.MarketStates;
import io.regimewatch.kit.internal.UnavailableException;
import io.regimewatch.model.InputException;
import io.regimewatch.presentation.Document;
import io.regimewatch.reports.internal.signal.AdviceLogDocument;
import io.regimewatch.schemas.FeedStatus;
import io.regimewatch.schemas.MarketStatus;
import io.regimewatch.schemas.Recommendation;
import io.regimewatch.schemas.Topic;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Markets' statuses and current recommendations, as the topics hold them. */
record MarketSummary(List<MarketState.Snapshot> markets) {
    private record One(MarketStatus status, List<JsonNode> recommendations) {}

    /** Reads one market, or with null all. */
    static MarketSummary read(KafkaSettings kafka, @Nullable String market) {
        MarketStates states = new MarketStates(MarketState.History.WHOLE);
        Topic[] topics = MarketState.TOPICS.toArray(Topic[]::new);
        try (TopicReader reader =
                market == null ? TopicReader.open(kafka, topics) : TopicReader.openMarket(kafka, market, topics)) {
            reader.readToEnd(states::take);
        }
        if (market != null && states.statuses().isEmpty()) {
            throw new InputException(MarketStates.unknown(
                    market,
                    TopicReader.latest(kafka, MarketStatus.class).stream()
                            .map(MarketStatus::market)
                            .toList()));
        }
        return new MarketSummary(states.snapshots());
    }

    /** Fails if a market's scenarios have failed, so that a script does not take old advice for new. */
    void requireAnswers() {
        for (MarketState.Snapshot market : markets) {
            if (market.failed()) {
                throw new UnavailableException(
                        "the scenarios of " + market.status().market() + " could not be run; the log above says why");
            }
        }
    }

    /** As JSON, each market is one line: an object of its {@code status} and its {@code recommendations}. */
    void print(Output output) {
        List<MarketStatus> statuses =
                markets.stream().map(MarketState.Snapshot::status).toList();
        List<Recommendation> recommendations = markets.stream()
                .flatMap(market -> market.recommendations().stream())
                .toList();
        List<String> notices = markets.stream()
                .flatMap(market -> Stream.concat(
                                market.outOfDate().stream(),
                                market.feedProblems().stream().map(FeedStatus::text))
                        .map(why -> market.status().market() + ": " + why))
                .toList();
        if (output.format() != Format.TABLE) {
            // Only the table has room for warnings.
            statuses.forEach(status -> MarketPrices.tell(status.seriousFindings(), output));
            notices.forEach(output::message);
        }
        if (statuses.isEmpty()) {
            output.message("There is no market yet: 'regimewatch load' defines one, and the monitor gives its status.");
        } else if (output.format() == Format.JSON) {
            markets.forEach(market -> output.json(new One(
                    market.status(),
                    MarketState.json(
                            market.recommendations(), market.outOfDate().isPresent()))));
        } else if (output.format() == Format.CSV) {
            output.print(Document.of(
                    StatusTables.markets(statuses, LocalDate.now(ZoneOffset.UTC))
                            .build(),
                    ScenarioTables.recommendations(recommendations)));
        } else {
            Document tables = StatusTables.of(statuses, recommendations);
            Document.Builder document = Document.titled(tables.title()).subtitle(tables.subtitle());
            notices.forEach(document::notice);
            document.sections(tables.sections());
            if (statuses.size() == 1 && !recommendations.isEmpty()) {
                document.items(standing(markets.get(0)));
            }
            output.print(document.build());
        }
    }

    /** Since when the advice has stood, with the funds that share a date in one sentence. */
    private static List<String> standing(MarketState.Snapshot market) {
        Map<String, List<String>> funds = new LinkedHashMap<>();
        for (Recommendation one : market.recommendations()) {
            LocalDate today = Objects.requireNonNullElse(market.status().date(), one.date());
            AdviceLogDocument.standing(market.history(), one.fund(), today)
                    .ifPresent(words -> funds.computeIfAbsent(words, unseen -> new ArrayList<>())
                            .add(one.fund()));
        }
        return funds.entrySet().stream()
                .map(group -> "The advice for " + String.join(", ", group.getValue()) + " is " + group.getKey() + ".")
                .toList();
    }
}
