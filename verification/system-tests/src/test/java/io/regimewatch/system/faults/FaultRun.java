package io.regimewatch.system.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.regimewatch.cli.Checkout;
import io.regimewatch.cli.demo.SyntheticMarket;
import io.regimewatch.kit.KafkaSettings;
import io.regimewatch.kit.Ports;
import io.regimewatch.kit.TopicReader;
import io.regimewatch.kit.TopicSetup;
import io.regimewatch.schemas.Json;
import io.regimewatch.schemas.MarketDay;
import io.regimewatch.schemas.MarketStatus;
import io.regimewatch.schemas.Recommendation;
import io.regimewatch.schemas.Topic;
import io.regimewatch.system.Product;
import io.regimewatch.system.TestKafka;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Breaks one thing at a time during a load, and measures how soon the work resumes. Too slow for the build:
 * {@code .ci/faults} runs it, beside the many overlapping kills of {@link KillRun}.
 */
@org.junit.jupiter.api.Timeout(value = 20, unit = TimeUnit.MINUTES)
class FaultRun {
    private static final int KILLS = 5;
    private static final Duration RESUMPTION = Duration.ofSeconds(15);

    private final Random random = new Random(Long.getLong("seed", 1));
    private final Deque<AutoCloseable> opened = new ArrayDeque<>();
    private final List<Duration> resumptions = new ArrayList<>();
    private final List<Integer> ports = new ArrayList<>();
    private KafkaSettings kafka;
    private Workload load;

    @TempDir(cleanup = CleanupMode.ON_SUCCESS)
    Path folder;

    @AfterEach
    void stopAll() throws Exception {
        for (AutoCloseable one : opened) {
            one.close();
        }
    }

    @Test
    void undisturbed() throws Exception {
        cluster(1);
        services();
        report("Undisturbed");
    }

    @ParameterizedTest
    @ValueSource(strings = {"monitor", "simulator"})
    void aServiceIsKilled(String service) throws Exception {
        cluster(1);
        services().get(service).close();
        killRepeatedly(
                () -> service(service, "a"), service.equals("monitor") ? Topic.MARKET_DAYS : Topic.RECOMMENDATIONS);
        report("kill -9 of the " + service + ", " + KILLS + " times");
    }

    @Test
    void theAllInOneProcessIsKilled() throws Exception {
        int port = Ports.free();
        Supplier<Product> start = () -> launch("run", "--port=0", "--partitions=3", "--kafka-port=" + port);
        try (Product first = start.get()) {
            kafka = KafkaSettings.embedded(first.awaitMessage("Kafka: ")).withPartitions(3);
            load = keep(new Workload(kafka, random.nextLong()));
            load.awaitWork(Topic.RECOMMENDATIONS);
        }
        killRepeatedly(start, Topic.MARKET_DAYS);
        report("kill -9 of the all-in-one process, " + KILLS + " times");
    }

    @Test
    void theBrokerRestarts() throws Exception {
        Product broker = cluster(1).get(0);
        services();
        broker.close();
        node(0).awaitMessage("Started.");
        resumptions.add(load.awaitWork(Topic.MARKET_DAYS));
        report("kill -9 and restart of the broker");
    }

    @Test
    void theStateFoldersAreDeleted() throws Exception {
        cluster(1);
        services().values().forEach(Product::close);
        org.apache.kafka.common.utils.Utils.delete(folder.resolve("state-a").toFile());
        service("monitor", "a");
        resumptions.add(load.awaitWork(Topic.MARKET_DAYS));
        service("simulator", "a");
        resumptions.add(load.awaitWork(Topic.RECOMMENDATIONS));
        report("Both state folders deleted");
    }

    @ParameterizedTest
    @ValueSource(strings = {"monitor", "simulator"})
    void aSecondInstanceTakesSomePartitionsAndLeaves(String service) throws Exception {
        cluster(1);
        services();
        Product second = service(service, "b");
        try (Admin admin = Admin.create(kafka.adminProperties())) {
            String group = kafka.applicationId(service);
            await().atMost(Duration.ofMinutes(3))
                    .untilAsserted(() -> assertThat(admin.describeConsumerGroups(List.of(group))
                                    .all()
                                    .get()
                                    .get(group)
                                    .members())
                            .extracting(member -> member.assignment().topicPartitions().stream()
                                    .filter(partition -> partition.topic().endsWith("-repartition"))
                                    .count())
                            .containsExactlyInAnyOrder(1L, 2L));
        }
        load.awaitWork(Topic.RECOMMENDATIONS);
        second.stop();
        report("A second " + service + " takes some of the partitions, and leaves");
    }

    @Test
    void aClusterOfThreeLosesABroker() throws Exception {
        Product broker = cluster(3).get(random.nextInt(3));
        services();
        broker.close();
        report("One of three brokers lost for good");
    }

    @Test
    void workFarLongerThanATransactionEnds() {
        cluster(1);
        SyntheticMarket market = new SyntheticMarket("synthetic-long", 1, LocalDate.of(1920, 1, 1), 25_200);
        TopicSetup.ensure(kafka);
        TestKafka.publish(kafka, market.nextDays(25_200));
        TestKafka.send(
                kafka,
                Topic.MARKETS,
                "synthetic-long",
                Json.text(Map.of(
                        "market",
                        "synthetic-long",
                        "stock",
                        SyntheticMarket.STOCK,
                        "bond",
                        SyntheticMarket.BOND,
                        "funds",
                        market.definition().funds(),
                        "synthetic",
                        true,
                        "settings",
                        Map.of(
                                "detector",
                                Map.of("refitEveryDays", 1),
                                "scenarios",
                                Map.of("paths", 10_000, "days", 25_000, "lagDays", 5, "resamples", 2000)))));
        Instant start = Instant.now();
        service("monitor", "a");
        await().pollInterval(Duration.ofSeconds(1))
                .atMost(Duration.ofMinutes(8))
                .until(() -> TopicReader.latest(kafka, MarketStatus.class).stream()
                        .anyMatch(status -> status.tradingDays() == 25_199));
        Instant computed = Instant.now();
        service("simulator", "a");
        await().pollInterval(Duration.ofSeconds(1))
                .atMost(Duration.ofMinutes(8))
                .until(() -> TopicReader.latest(kafka, Recommendation.class).size() == 8);
        assertThat(TopicReader.all(kafka, MarketDay.class).size()).isEqualTo(25_199);
        System.out.printf(
                "| A backfill of %d s and a simulation of %d s | 25,199 | |%n",
                Duration.between(start, computed).toSeconds(),
                Duration.between(computed, Instant.now()).toSeconds());
    }

    /** One kill in four comes while the process is still starting; the others while it works. */
    private void killRepeatedly(Supplier<Product> start, Topic work) throws InterruptedException {
        for (int kill = 1; kill <= KILLS; kill++) {
            Product product = start.get();
            if (kill == KILLS || random.nextInt(4) > 0) {
                resumptions.add(load.awaitWork(work));
            }
            if (kill < KILLS) {
                Thread.sleep(random.nextInt(4000));
                assertThat(product.alive()).as(product.err()).isTrue();
                product.close();
            }
        }
    }

    private void report(String fault) {
        int days = load.finish().days();
        Optional<Duration> slowest = resumptions.stream().max(Comparator.naturalOrder());
        System.out.printf(
                Locale.ROOT,
                "| %s | %,d | %s |%n",
                fault,
                days,
                slowest.map(time -> time.toMillis() / 100 / 10.0 + " s").orElse(""));
        assertThat(resumptions).allSatisfy(time -> assertThat(time).isLessThan(RESUMPTION));
    }

    private List<Product> cluster(int nodes) {
        Stream.generate(Ports::free).distinct().limit(2L * nodes).forEach(ports::add);
        List<Product> brokers = IntStream.range(0, nodes).mapToObj(this::node).toList();
        brokers.forEach(broker -> broker.awaitMessage("Started."));
        kafka = KafkaSettings.cluster(IntStream.range(0, nodes)
                        .mapToObj(id -> "127.0.0.1:" + ports.get(2 * id))
                        .collect(Collectors.joining(",")))
                .withPartitions(3)
                .withReplication(nodes);
        return brokers;
    }

    private Product node(int id) {
        return keep(new Product(
                folder,
                BrokerNode.class,
                Stream.concat(Stream.of(id), ports.stream()).toArray()));
    }

    /** Starts the load and both services, and waits until they work. */
    private Map<String, Product> services() {
        load = keep(new Workload(kafka, random.nextLong()));
        Map<String, Product> services =
                Map.of("monitor", service("monitor", "a"), "simulator", service("simulator", "a"));
        load.awaitWork(Topic.RECOMMENDATIONS);
        return services;
    }

    private Product service(String name, String instance) {
        return launch(
                name,
                "--port=0",
                "--bootstrap-servers=" + kafka.bootstrapServers(),
                "--instance-id=" + instance,
                "--state-dir=state-" + instance);
    }

    private Product launch(Object... arguments) {
        return keep(new Product(
                folder, List.of(Checkout.file("regimewatch").toAbsolutePath().toString()), arguments));
    }

    private <T extends AutoCloseable> T keep(T resource) {
        opened.push(resource);
        return resource;
    }
}
