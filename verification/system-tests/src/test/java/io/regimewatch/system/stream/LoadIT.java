package io.regimewatch.system.stream;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.regimewatch.cli.Invocation;
import io.regimewatch.cli.demo.SyntheticMarket;
import io.regimewatch.kit.KafkaSettings;
import io.regimewatch.kit.TopicReader;
import io.regimewatch.schemas.MarketDefinition;
import io.regimewatch.schemas.Price;
import io.regimewatch.schemas.ScenarioRequest;
import io.regimewatch.system.Product;
import io.regimewatch.system.TestKafka;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@code load} and a restarted {@code run} send, and what they say. */
class LoadIT {
    private final KafkaSettings kafka = TestKafka.fresh(3);
    private final SyntheticMarket source = new SyntheticMarket("synthetic", 1, LocalDate.of(2000, 1, 3), 600);
    private final MarketDefinition market = QuickMarket.quick(source.definition());
    private final List<Price> history = source.nextDays(600);
    private final Price last = history.stream()
            .filter(price -> price.instrument().equals(market.stock()))
            .reduce((one, other) -> other)
            .orElseThrow();

    @TempDir
    Path folder;

    @Test
    void aRestartSendsOnlyWhatHasChangedInItsFilesAndUndoesNothing() {
        Path prices = file("history.csv", history);
        Path config = QuickMarket.write(folder.resolve("market.yaml"), market);
        Object[] run = {
            "run", prices, "--config", config, "--data-dir", folder.resolve("data"), "--exit-when-done", "--format=json"
        };
        say(run);
        assertThat(TopicReader.all(kafka, ScenarioRequest.class))
                .extracting(ScenarioRequest::date)
                .containsExactly(last.date());

        assertThat(say(
                        "load",
                        file("fix.csv", List.of(times(last, 1.01))),
                        "--market=synthetic",
                        "--set=scenarios.lagDays=1"))
                .contains(
                        "0 new, 0 the same, 1 different",
                        market.stock() + " on " + last.date() + " was ",
                        "scenarios.lagDays is 1, not 2");
        assertThat(say(run)).contains("stays corrected to", "keeps what was changed");
        assertThat(TopicReader.all(kafka, Price.class)).hasSize(history.size() + 1);
        assertThat(TopicReader.all(kafka, MarketDefinition.class)).hasSize(2);

        List<Price> day = source.nextDays(1);
        file("history.csv", Stream.concat(history.stream(), day.stream()).toList());
        QuickMarket.write(
                config,
                market.with(market.settings()
                        .with(market.settings().scenarios().toBuilder()
                                .paths(300)
                                .build())));
        JsonNode scenarios =
                Invocation.of(TestKafka.command(kafka, run)).json().at("/status/definition/settings/scenarios");
        assertThat(List.of(
                        scenarios.get("paths").asInt(), scenarios.get("lagDays").asInt()))
                .containsExactly(300, 1);
        assertThat(TopicReader.all(kafka, Price.class)).hasSize(history.size() + 1 + day.size());

        say(
                "load",
                "--market=synthetic",
                "--withdraw",
                last.date(),
                "--instrument",
                market.stock().toUpperCase(Locale.ROOT));
        assertThat(say(run)).contains("stays withdrawn");
        JsonNode state = Invocation.of(TestKafka.command(kafka, "state", "--market=synthetic", "--format=json"))
                .json();
        assertThat(state.at("/monitor/withdrawals/0/instrument").asText()).isEqualTo(market.stock());
        assertThat(state.at("/monitor/days").asInt())
                .isEqualTo(599)
                .isEqualTo(state.at("/simulator/days").asInt());
        assertThat(state.at("/simulator/daysMatch").asBoolean()).isTrue();
    }

    @Test
    void aWatchedFolderIsNotSentAgainEvenIfTheFirstReleaseSentIt() throws IOException {
        TestKafka.publish(kafka, List.of(market));
        TestKafka.publish(kafka, history);
        TestKafka.publish(kafka, List.of(times(last, 1.01)));
        Path drop = Files.createDirectory(folder.resolve("drop"));
        file("drop/history.csv", history);
        Object[] watch = TestKafka.command(kafka, "load", "--market=synthetic", "--watch", drop);

        try (Product watcher = new Product(folder, watch)) {
            watcher.awaitMessage("stays corrected to");
            // A new file is the user's word, even if it brings an old price back.
            file("drop/back.csv", List.of(last));
            watcher.awaitMessage("1 different");
        }
        TestKafka.publish(kafka, List.of(times(last, 1.02)));
        try (Product watcher = new Product(folder, watch)) {
            watcher.awaitMessage("Passed over");
        }
        assertThat(TopicReader.all(kafka, Price.class)).hasSize(history.size() + 3);
    }

    @Test
    void mistakesArePointedOut() {
        say(
                "load",
                file("history.csv", history),
                "--market=synthetic",
                "--stock",
                market.stock(),
                "--bond",
                market.bond());
        Price far = new Price("synthetic", last.instrument(), last.date().plusYears(1), last.price());
        assertThat(say("load", file("far.csv", List.of(far)), "--market=synthetic"))
                .contains("365 days after", "--withdraw " + far.date());
        assertThat(say("load", "--market=synthetic", "--funds", market.funds().get(0)))
                .contains("has no prices of " + market.funds().get(0));
        assertThat(say("load", "--market=synthetic", "--bond=Other")).contains("no prices of Other", "no regime");
        assertThat(TopicReader.latest(kafka, MarketDefinition.class))
                .containsExactly(MarketDefinition.of(
                        "synthetic", market.stock(), "Other", market.funds().subList(0, 1)));

        Price future = new Price(
                "synthetic", last.instrument(), LocalDate.now(ZoneOffset.UTC).plusDays(9), 1);
        assertRefused("has not come yet", "load", file("future.csv", List.of(future)), "--market=synthetic");
        assertRefused("its last date is " + far.date(), "load", "--market=synthetic", "--withdraw=1990-01-01");
        assertRefused(
                "those that have one are", "load", "--market=synthetic", "--withdraw", far.date(), "--instrument=None");
        assertRefused("there is no market", "load", "--market=other", "--remove");
        assertRefused("there is no market", "load", "--market=other", "--funds=A");
        assertRefused("--purge goes with --remove", "load", "--market=synthetic", "--purge");
    }

    private void assertRefused(String words, Object... command) {
        Invocation refused = Invocation.of(TestKafka.command(kafka, command));
        assertThat(refused.exit()).isEqualTo(2);
        assertThat(refused.err()).contains(words).doesNotContain("found no prices");
    }

    private String say(Object... command) {
        Invocation done = Invocation.of(TestKafka.command(kafka, command));
        done.result();
        return done.err();
    }

    private Path file(String name, List<Price> prices) {
        return QuickMarket.write(folder.resolve(name), prices);
    }

    private static Price times(Price price, double factor) {
        return new Price(price.market(), price.instrument(), price.date(), factor * price.price(), true);
    }
}
