package io.regimewatch.benchmarks;

import io.regimewatch.cli.broker.EmbeddedBroker;
import io.regimewatch.cli.demo.SyntheticMarket;
import io.regimewatch.console.ConsoleService;
import io.regimewatch.console.ConsoleSettings;
import io.regimewatch.kit.KafkaSettings;
import io.regimewatch.kit.Ops;
import io.regimewatch.kit.Service;
import io.regimewatch.kit.Shutdown;
import io.regimewatch.kit.StreamsSettings;
import io.regimewatch.kit.TopicReader;
import io.regimewatch.kit.TopicSetup;
import io.regimewatch.monitor.MonitorService;
import io.regimewatch.schemas.Event;
import io.regimewatch.schemas.Json;
import io.regimewatch.schemas.Keys;
import io.regimewatch.schemas.MarketStatus;
import io.regimewatch.schemas.Price;
import io.regimewatch.schemas.Recommendation;
import io.regimewatch.schemas.RegimeName;
import io.regimewatch.schemas.Topic;
import io.regimewatch.simulator.SimulatorService;
import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;

/** One measurement on a fresh embedded broker, in this process. It prints its figures one a line. */
public final class Trial {
    private static final int FLEET_DAYS = 756;

    /** What is measured. */
    enum Kind {
        BACKFILL,
        PEER_BACKFILL,
        LATENCY,
        PEER_LATENCY,
        RECOMMENDATION,
        FLEET,
        BROKER
    }

    private final StreamsSettings settings;
    private final Shutdown shutdown;
    private final Ops ops;
    private final KafkaProducer<byte[], byte[]> producer;
    private final int markets;

    /** Seconds from the start of this process until its broker was up. */
    private final double brokerUp;

    private Trial(Path folder, Shutdown shutdown, int markets) {
        this.shutdown = shutdown;
        this.markets = markets;
        KafkaSettings kafka = shutdown.open(() -> EmbeddedBroker.start(folder.resolve("kafka"), 0))
                .settings();
        brokerUp = ManagementFactory.getRuntimeMXBean().getUptime() / 1e3;
        TopicSetup.ensure(kafka);
        settings = StreamsSettings.of(kafka, folder.resolve("state"));
        ops = shutdown.open(Ops::new);
        producer = shutdown.open(() -> new KafkaProducer<>(kafka.producerProperties()));
    }

    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createTempDirectory("regimewatch-trial");
        try (Shutdown shutdown = Shutdown.install()) {
            Trial trial = new Trial(folder, shutdown, Integer.parseInt(arguments[1]));
            double[] figures = switch (Kind.valueOf(arguments[0])) {
                case BACKFILL -> trial.backfill(MonitorService::start);
                case PEER_BACKFILL -> trial.backfill((settings, ops) -> PeerJob.start(settings, ops, false));
                case LATENCY -> trial.latency(Topic.REGIME_CHANGES, 520, List.of(MonitorService::start));
                case PEER_LATENCY ->
                    trial.latency(Topic.REJECTED, 520, List.of((settings, ops) -> PeerJob.start(settings, ops, true)));
                case RECOMMENDATION ->
                    trial.latency(
                            Topic.RECOMMENDATIONS,
                            Markets.DAYS,
                            List.of(MonitorService::start, SimulatorService::start));
                case FLEET -> trial.fleet();
                case BROKER -> new double[] {trial.brokerUp};
            };
            Arrays.stream(figures).forEach(System.out::println);
        } finally {
            org.apache.kafka.common.utils.Utils.delete(folder.toFile());
        }
        System.exit(0);
    }

    /** The seconds from a job's start until it has worked off prices that are already in the topic. */
    private double[] backfill(BiFunction<StreamsSettings, Ops, Service> job) {
        load(Markets.DAYS);
        long start = System.nanoTime();
        work(job);
        return new double[] {(System.nanoTime() - start) / 1e9};
    }

    /** Crashes one calm market after another, and times each until a subscriber hears of it. The first quarter warms up. */
    private double[] latency(Topic answer, int days, List<BiFunction<StreamsSettings, Ops, Service>> jobs) {
        List<SyntheticMarket> loaded = load(days);
        jobs.forEach(this::work);
        Set<String> inCrisis = TopicReader.latest(settings.kafka(), MarketStatus.class).stream()
                .filter(status -> status.regimeName() != RegimeName.CALM)
                .map(MarketStatus::market)
                .collect(Collectors.toSet());
        TopicReader subscriber = shutdown.open(() -> TopicReader.open(settings.kafka(), answer));
        Random random = new Random(1);
        DoubleStream.Builder times = DoubleStream.builder();
        for (int i = 0; i < markets; i++) {
            String name = loaded.get(i).definition().market();
            if (inCrisis.contains(name)) {
                continue;
            }
            List<Price> day = crash(loaded.get(i));
            day.stream()
                    .filter(price -> !price.instrument().equals(SyntheticMarket.STOCK))
                    .forEach(this::send);
            producer.flush();
            // A random pause, so that the price meets the commit cycle at any point.
            shutdown.await(Duration.ofMillis(80 + random.nextInt(100)));
            subscriber.readToEnd(old -> {});
            Price stock = day.stream()
                    .filter(price -> price.instrument().equals(SyntheticMarket.STOCK))
                    .findAny()
                    .orElseThrow();
            long start = System.nanoTime();
            send(stock);
            producer.flush();
            if (hears(subscriber, name) && i >= markets / 4) {
                times.add((System.nanoTime() - start) / 1e9);
            }
        }
        return times.build().toArray();
    }

    /** False for the rare market whose model takes even this fall for calm, which its status must confirm. */
    private boolean hears(TopicReader subscriber, String market) {
        AtomicBoolean heard = new AtomicBoolean();
        long deadline = System.nanoTime() + Duration.ofSeconds(5).toNanos();
        while (!heard.get() && System.nanoTime() - deadline < 0) {
            subscriber.poll(
                    Duration.ofMillis(100),
                    entry -> heard.compareAndSet(
                            false, Keys.market(String.valueOf(entry.key())).equals(market)));
        }
        if (!heard.get()
                && TopicReader.latest(settings.kafka(), MarketStatus.class).stream()
                        .noneMatch(
                                status -> status.market().equals(market) && status.regimeName() == RegimeName.CALM)) {
            throw new IllegalStateException("no answer for " + market + " within 5 s");
        }
        return heard.get();
    }

    /** The broker and all three services, on three years of each market. */
    private double[] fleet() throws IOException {
        load(FLEET_DAYS);
        long start = System.nanoTime();
        String console = shutdown.open(() ->
                        ConsoleService.start(new ConsoleSettings("127.0.0.1", 0, null, false), settings.kafka(), ops))
                .address();
        work(MonitorService::start);
        work(SimulatorService::start);
        double seconds = (System.nanoTime() - start) / 1e9;
        if (TopicReader.latest(settings.kafka(), Recommendation.class).size() != 8 * markets) {
            throw new IllegalStateException("some markets have no recommendation");
        }
        double slowestLook = 0;
        for (int market = 0; market < markets; market += markets / 5) {
            long asked = System.nanoTime();
            try (InputStream page = URI.create(console)
                    .resolve("/markets/synthetic-" + market)
                    .toURL()
                    .openStream()) {
                page.readAllBytes();
            }
            slowestLook = Math.max(slowestLook, (System.nanoTime() - asked) / 1e9);
        }
        long series = ops.scrape().lines().filter(line -> !line.startsWith("#")).count();
        System.gc();
        return new double[] {
            seconds,
            (double) ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed(),
            (double) series,
            slowestLook
        };
    }

    private List<SyntheticMarket> load(int days) {
        List<SyntheticMarket> loaded = IntStream.range(0, markets)
                .mapToObj(number -> Markets.number(number, days))
                .toList();
        for (SyntheticMarket market : loaded) {
            send(market.definition());
            market.nextDays(days).forEach(this::send);
        }
        producer.flush();
        return loaded;
    }

    private void work(BiFunction<StreamsSettings, Ops, Service> job) {
        Service service = shutdown.open(() -> job.apply(settings, ops));
        service.onFailure(shutdown::fail);
        while (!service.idle()) {
            shutdown.await(Duration.ofMillis(250));
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The callback hears of a failure.
    private void send(Event event) {
        byte[] key = String.valueOf(event.key()).getBytes(StandardCharsets.UTF_8);
        producer.send(
                new ProducerRecord<>(settings.kafka().topic(Topic.carrying(event.getClass())), key, Json.write(event)),
                (written, failure) -> {
                    if (failure != null) {
                        shutdown.fail(new IllegalStateException("a price was not taken", failure));
                    }
                });
    }

    /** The next day, with stocks 10% lower and each fund by its place on the ladder. Stocks that fell alone would be doubted. */
    private static List<Price> crash(SyntheticMarket market) {
        List<String> funds = market.definition().funds();
        return market.nextDays(1).stream()
                .map(price -> {
                    double share = price.instrument().equals(SyntheticMarket.STOCK)
                            ? 1
                            : (funds.indexOf(price.instrument()) + 1.0) / (funds.size() + 1);
                    return new Price(
                            price.market(), price.instrument(), price.date(), (1 - 0.1 * share) * price.price(), true);
                })
                .toList();
    }
}
