package io.regimewatch.cli.stream;

import com.fasterxml.jackson.databind.JsonNode;
import io.regimewatch.cli.input.MarketPrices;
import io.regimewatch.cli.terminal.Format;
import io.regimewatch.cli.terminal.Output;
import io.regimewatch.console.tables.ScenarioTables;
import io.regimewatch.console.tables.StatusTables;
import io.regimewatch.kit.KafkaSettings;
import io.regimewatch.kit.TopicReader;
import io.regimewatch.kit.internal.CurrentAdvice;
import io.regimewatch.kit.internal.FeedProblems;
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
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Markets' statuses and current recommendations, as the topics hold them. */
record MarketSummary(List<MarketStatus> statuses, CurrentAdvice advice, FeedProblems feeds) {
    private static final int LISTED = 20;

    private record One(MarketStatus status, List<JsonNode> recommendations) {}

    /** Reads one market, or with null all. */
    static MarketSummary read(KafkaSettings kafka, @Nullable String market) {
        Map<String, MarketStatus> statuses = new TreeMap<>();
        CurrentAdvice advice = new CurrentAdvice();
        FeedProblems feeds = new FeedProblems();
        Topic[] topics = Stream.concat(Stream.of(Topic.MARKET_STATUS, Topic.FEED_STATUS), CurrentAdvice.TOPICS.stream())
                .toArray(Topic[]::new);
        try (TopicReader reader =
                market == null ? TopicReader.open(kafka, topics) : TopicReader.openMarket(kafka, market, topics)) {
            reader.readToEnd(entry -> {
                String key = String.valueOf(entry.key());
                if (entry.topic() == Topic.MARKET_STATUS) {
                    statuses.compute(key, (unused, old) -> (MarketStatus) entry.event());
                } else if (entry.topic() == Topic.FEED_STATUS) {
                    feeds.take(entry);
                } else {
                    advice.take(entry);
                }
            });
        }
        if (market != null && statuses.isEmpty()) {
            throw new InputException(unknown(
                    market,
                    TopicReader.latest(kafka, MarketStatus.class).stream()
                            .map(MarketStatus::market)
                            .toList()));
        }
        return new MarketSummary(List.copyOf(statuses.values()), advice, feeds);
    }

    /** Fails if a market's scenarios have failed, so that a script does not take old advice for new. */
    void requireAnswers() {
        for (MarketStatus status : statuses) {
            if (advice.failed(status.definition())) {
                throw new UnavailableException(
                        "the scenarios of " + status.market() + " could not be run; the log above says why");
            }
        }
    }

    static String unknown(String market, List<String> known) {
        return "there is no market \"" + market + "\""
                + (known.isEmpty()
                        ? ""
                        : "; the markets are " + known.stream().limit(LISTED).collect(Collectors.joining(", "))
                                + (known.size() > LISTED ? " and more" : ""));
    }

    /** As JSON, each market is one line: an object of its {@code status} and its {@code recommendations}. */
    void print(Output output) {
        List<Recommendation> recommendations = statuses.stream()
                .flatMap(status -> advice.recommendations(status.definition()).stream())
                .toList();
        List<String> notices = statuses.stream()
                .flatMap(status -> Stream.concat(
                                advice.outOfDate(status.definition()).stream(),
                                feeds.of(status.market()).stream().map(FeedStatus::text))
                        .map(why -> status.market() + ": " + why))
                .toList();
        if (output.format() != Format.TABLE) {
            // Only the table has room for warnings.
            statuses.forEach(status -> MarketPrices.tell(status.seriousFindings(), output));
            notices.forEach(output::message);
        }
        if (statuses.isEmpty()) {
            output.message("There is no market yet: 'regimewatch load' defines one, and the monitor gives its status.");
        } else if (output.format() == Format.JSON) {
            statuses.forEach(status -> output.json(new One(
                    status,
                    CurrentAdvice.json(
                            advice.recommendations(status.definition()),
                            advice.outOfDate(status.definition()).isPresent()))));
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
                document.items(standing(statuses.get(0), recommendations));
            }
            output.print(document.build());
        }
    }

    /** Since when the advice has stood, with the funds that share a date in one sentence. */
    private List<String> standing(MarketStatus status, List<Recommendation> recommendations) {
        Map<String, List<String>> funds = new LinkedHashMap<>();
        List<Recommendation> history = advice.history(status.market());
        for (Recommendation one : recommendations) {
            AdviceLogDocument.standing(history, one.fund(), Objects.requireNonNullElse(status.date(), one.date()))
                    .ifPresent(words -> funds.computeIfAbsent(words, unseen -> new ArrayList<>())
                            .add(one.fund()));
        }
        return funds.entrySet().stream()
                .map(group -> "The advice for " + String.join(", ", group.getValue()) + " is " + group.getKey() + ".")
                .toList();
    }
}
