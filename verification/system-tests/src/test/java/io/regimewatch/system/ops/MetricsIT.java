package io.regimewatch.system.ops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.micrometer.core.instrument.Counter;
import io.regimewatch.cli.Checkout;
import io.regimewatch.cli.Invocation;
import io.regimewatch.kit.KafkaSettings;
import io.regimewatch.kit.Ops;
import io.regimewatch.kit.Publications;
import io.regimewatch.kit.Service;
import io.regimewatch.kit.StreamsSettings;
import io.regimewatch.monitor.MonitorService;
import io.regimewatch.schemas.Price;
import io.regimewatch.schemas.Topic;
import io.regimewatch.simulator.SimulatorService;
import io.regimewatch.system.TestKafka;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MetricsIT {
    @TempDir
    Path folder;

    private final class Instance implements AutoCloseable {
        final Ops ops = new Ops();
        final List<Service> services;

        Instance(KafkaSettings kafka, String state) {
            StreamsSettings settings = StreamsSettings.of(kafka, folder.resolve(state));
            services = List.of(MonitorService.start(settings, ops), SimulatorService.start(settings, ops));
        }

        Instance idle() {
            await().atMost(LocalStack.PATIENCE).until(() -> services.stream().allMatch(Service::idle));
            return this;
        }

        /** The monitor is idle before its last commit, so both services can be while a request is on its way. */
        Instance advising(int funds) {
            await().atMost(LocalStack.PATIENCE)
                    .until(() -> lines("^regimewatch_recommended_strategy\\{").size() == funds);
            return idle();
        }

        List<String> lines(String pattern) {
            return ops.scrape()
                    .lines()
                    .filter(Pattern.compile(pattern).asPredicate())
                    .toList();
        }

        List<String> marketGauges() {
            return lines("^regimewatch_.*market=");
        }

        @Override
        public void close() {
            services.forEach(Service::close);
            ops.close();
        }
    }

    @Test
    void gaugesAreRightAfterARestartAndFollowTheirPartition() throws IOException {
        KafkaSettings kafka = TestKafka.fresh(2);
        assertThat(Publications.partitionOf("east", 2)).isNotEqualTo(Publications.partitionOf("south", 2));
        load(kafka, "east");
        load(kafka, "south");
        List<String> before;
        try (Instance first = new Instance(kafka, "first").advising(4)) {
            before = first.marketGauges();
        }
        assertThat(before)
                .contains("regimewatch_regime{market=\"east\"} 4.0", "regimewatch_regime{market=\"south\"} 4.0")
                .anyMatch(line -> line.startsWith("regimewatch_value_at_risk{fund=\"Bold\",market=\"east\"}"));

        try (Instance restarted = new Instance(kafka, "first").idle()) {
            assertThat(restarted.marketGauges()).containsExactlyInAnyOrderElementsOf(before);
            assertThat(restarted.lines("^regimewatch_records_received_total"))
                    .isNotEmpty()
                    .allMatch(line -> line.endsWith(" 0.0"));
            try (Instance second = new Instance(kafka, "second")) {
                await().atMost(LocalStack.PATIENCE)
                        .pollInterval(Duration.ofMillis(500))
                        .untilAsserted(() -> {
                            assertThat(second.lines("^regimewatch_regime\\{")).hasSize(1);
                            assertThat(second.lines("^regimewatch_recommended_strategy\\{"))
                                    .hasSize(2);
                            assertThat(Stream.concat(restarted.marketGauges().stream(), second.marketGauges().stream()))
                                    .containsExactlyInAnyOrderElementsOf(before);
                        });
            }
        }
    }

    @Test
    void junkMakesNoSeriesAndARemovedMarketLeavesNone() throws IOException {
        KafkaSettings kafka = TestKafka.fresh();
        load(kafka, "east");
        try (Instance instance = new Instance(kafka, "only").advising(2)) {
            List<String> before = series(instance);
            // A price that overtook the definition has been counted as unused, too.
            Counter unused =
                    instance.ops.registry().get("regimewatch.prices.unused").counter();
            double unusedBefore = unused.count();
            LocalDate date = LocalDate.of(2020, 2, 25);
            TestKafka.publish(kafka, List.of(new Price("east", "junk", date, 1), new Price("junk", "Stocks", date, 1)));
            TestKafka.send(kafka, Topic.PRICES, "junk", "junk");
            TestKafka.send(kafka, Topic.SCENARIO_REQUESTS, "junk", "{\"market\":\"junk\"}");

            assertThat(series(instance.idle())).isEqualTo(before);
            assertThat(unused.count() - unusedBefore).isEqualTo(2);
            assertThat(instance.lines("^regimewatch_records_rejected.* [1-9]"))
                    .containsExactly(
                            "regimewatch_records_rejected_total{reason=\"not-json\",service=\"monitor\"} 1.0",
                            "regimewatch_records_rejected_total{reason=\"unknown-market\",service=\"simulator\"} 1.0");

            for (String market : List.of("junk", "east")) {
                TestKafka.send(
                        kafka,
                        Topic.PRICES,
                        market,
                        "{\"market\":\"" + market
                                + "\",\"instrument\":\"Stocks\",\"date\":\"2020-02-25\",\"price\":-1}");
            }
            assertThat(instance.idle().lines("^regimewatch_last_rejection"))
                    .singleElement()
                    .asString()
                    .contains("east", "invalid-price");

            Invocation.of(TestKafka.command(kafka, "load", "--remove", "--market", "east"))
                    .result();
            assertThat(instance.advising(0).marketGauges()).isEmpty();
            assertThat(instance.lines("^regimewatch_last_rejection")).isEmpty();
        }
    }

    @Test
    void ourMetricsAreInTheManualAndCleanByPromtool() throws IOException {
        KafkaSettings kafka = TestKafka.fresh();
        load(kafka, "east");
        try (Instance instance = new Instance(kafka, "only").advising(2)) {
            String manual = Trees.text(Checkout.file("docs/monitoring.md"));
            assertThat(instance.lines("^# TYPE regimewatch_"))
                    .hasSizeGreaterThan(30)
                    .map(line -> line.split(" ")[2].replaceFirst("_seconds_max$", "_seconds"))
                    .allMatch(name -> manual.contains("`" + name + "`"));
            String ours = String.join("\n", instance.lines("^(# \\w+ )?regimewatch_")) + "\n";
            assertThat(Program.named("promtool")
                            .run(folder, ours, "check", "metrics")
                            .success())
                    .isEmpty();
        }
    }

    private static List<String> series(Instance instance) {
        return instance.lines("^regimewatch_").stream()
                .map(line -> line.substring(0, line.lastIndexOf(' ')))
                .toList();
    }

    private void load(KafkaSettings kafka, String market) throws IOException {
        CrashingMarket prices = new CrashingMarket(market, 4);
        Invocation.of(TestKafka.command(kafka, prices.command(folder, 0, prices.days(), "load")))
                .result();
    }
}
