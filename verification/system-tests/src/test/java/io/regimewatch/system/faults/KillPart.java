package io.regimewatch.system.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.regimewatch.cli.Main;
import io.regimewatch.cli.broker.EmbeddedBroker;
import io.regimewatch.kit.KafkaSettings;
import io.regimewatch.kit.Ports;
import io.regimewatch.schemas.Json;
import io.regimewatch.schemas.MarketStatus;
import io.regimewatch.schemas.Topic;
import io.regimewatch.system.Product;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** One part of a {@link KillRun}: a new broker and feed, whose processes are killed side by side, and then a check. */
final class KillPart implements AutoCloseable {
    private static final int PARTITIONS = 3;
    private static final Pattern CONSOLE_ADDRESS = Pattern.compile("Console: (http://[\\d.:]+).*\\n");
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final FrozenProduct product;
    private final Path folder;
    private final Random random;
    private final int port = steadyPort();
    private final KafkaSettings kafka =
            KafkaSettings.embedded(EmbeddedBroker.HOST + ":" + port).withPartitions(PARTITIONS);
    private final Map<Target, Victim> victims = new EnumMap<>(Target.class);
    private final ExecutorService killers = Executors.newCachedThreadPool();
    private volatile Instant brokerBack = Instant.MIN;
    private Workload load;

    KillPart(FrozenProduct product, Path folder, long seed) {
        this.product = product;
        this.folder = folder;
        random = new Random(seed);
    }

    /** Kills each target so many times. The all-in-one process has its own broker, so it needs a part to itself. */
    Workload.Checked run(Map<Target, Integer> plan) throws ExecutionException, InterruptedException {
        Victim console = plan.containsKey(Target.RUN) ? startAllInOne() : startServices();
        load.awaitWork(Topic.RECOMMENDATIONS);
        CompletionService<Target> done = new ExecutorCompletionService<>(killers);
        plan.keySet().forEach(target -> done.submit(() -> kill(target, plan)));
        for (int left = plan.size(); left > 0; left--) {
            done.take().get();
        }
        for (Victim victim : victims.values()) {
            victim.awaitWork();
        }
        Workload.Checked checked = load.finish();
        for (MarketStatus status : checked.statuses()) {
            await().atMost(Workload.PATIENCE)
                    .untilAsserted(() -> assertThat(get(console.process(), "/api/markets/" + status.market())
                                    .map(body -> Json.read(body, MarketStatus.class)))
                            .contains(status));
        }
        victims.forEach((target, victim) -> assertThat(victim.process().alive())
                .as("the %s still runs", target)
                .isTrue());
        return checked;
    }

    Map<Target, Tally.Kills> kills() {
        Map<Target, Tally.Kills> kills = new EnumMap<>(Target.class);
        victims.forEach((target, victim) -> kills.put(target, victim.kills()));
        return kills;
    }

    @Override
    public void close() throws InterruptedException {
        killers.shutdownNow();
        killers.awaitTermination(1, TimeUnit.MINUTES);
        victims.values().forEach(Victim::close);
        if (load != null) {
            load.close();
        }
    }

    /** The kills of each target are spread over the whole part: one that is ahead waits for the others. */
    private Target kill(Target target, Map<Target, Integer> plan) throws InterruptedException {
        Victim victim = victims.get(target);
        while (plan.keySet().stream().anyMatch(any -> progress(any, plan) < 1)) {
            load.requireRunning();
            double own = progress(target, plan);
            if (own >= 1 || plan.keySet().stream().anyMatch(other -> progress(other, plan) < own - 0.25)) {
                victim.running();
                Thread.sleep(200);
            } else if (target == Target.BROKER) {
                killBroker(victim, own, plan);
            } else {
                victim.killAndRestart();
            }
        }
        return target;
    }

    /** Nothing works without the broker, so it lives until the others have had their turns. */
    private void killBroker(Victim broker, double own, Map<Target, Integer> plan) throws InterruptedException {
        if (plan.keySet().stream().anyMatch(other -> progress(other, plan) < own)) {
            Thread.sleep(200);
            return;
        }
        brokerBack = Instant.MAX;
        broker.killAndRestart();
        while (broker.running() && !broker.process().err().contains("Started.")) {
            if (own + 1.5 / plan.get(Target.BROKER) < 1 && random.nextInt(60) == 0) {
                return;
            }
            Thread.sleep(200);
        }
        brokerBack = Instant.now();
    }

    private double progress(Target target, Map<Target, Integer> plan) {
        return victims.get(target).kills().all() / (double) plan.get(target);
    }

    private Victim startAllInOne() {
        Victim all = add(
                Target.RUN,
                () -> product.start(
                        folder, Main.class, "run", "--port=0", "--partitions=" + PARTITIONS, "--kafka-port=" + port),
                (process, since) -> load.heardSince(Topic.MARKET_DAYS, since));
        awaitMessage(all, "Kafka: ");
        load = new Workload(kafka, random.nextLong());
        return all;
    }

    private Victim startServices() {
        Victim broker = add(
                Target.BROKER,
                () -> product.start(folder, LoneBroker.class, port),
                (process, since) ->
                        load.heardSince(Topic.MARKET_DAYS, since) || load.heardSince(Topic.RECOMMENDATIONS, since));
        awaitMessage(broker, "Started.");
        load = new Workload(kafka, random.nextLong());
        add(
                Target.MONITOR,
                () -> service(Target.MONITOR),
                (process, since) -> load.heardSince(Topic.MARKET_DAYS, since));
        add(
                Target.SIMULATOR,
                () -> service(Target.SIMULATOR),
                (process, since) -> load.heardSince(Topic.RECOMMENDATIONS, since));
        return add(
                Target.CONSOLE,
                () -> service(Target.CONSOLE),
                (process, since) -> get(process, "/health/ready").isPresent());
    }

    private Product service(Target target) {
        return product.start(folder, Main.class, target, "--port=0", "--bootstrap-servers=" + kafka.bootstrapServers());
    }

    private Victim add(Target target, Supplier<Product> launch, BiPredicate<Product, Instant> hasWorked) {
        victims.put(
                target, new Victim(target, launch, hasWorked, since -> brokerBack.isAfter(since), random.nextLong()));
        return victims.get(target);
    }

    private static void awaitMessage(Victim victim, String message) {
        await().atMost(Workload.PATIENCE)
                .until(() -> victim.running() && victim.process().err().contains(message));
    }

    /** The body of a console's answer, if it has started and answers with 200. */
    private static Optional<byte[]> get(Product console, String path) {
        return CONSOLE_ADDRESS.matcher(console.err()).results().findFirst().flatMap(address -> {
            try {
                HttpResponse<byte[]> answer = HTTP.send(
                        HttpRequest.newBuilder(URI.create(address.group(1) + path))
                                .timeout(Duration.ofSeconds(30))
                                .build(),
                        HttpResponse.BodyHandlers.ofByteArray());
                return answer.statusCode() == 200 ? Optional.of(answer.body()) : Optional.empty();
            } catch (IOException e) {
                return Optional.empty();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                return Optional.empty();
            }
        });
    }

    /** Below the ports that the system hands out, one of which another program could take while the broker is down. */
    private static int steadyPort() {
        while (true) {
            int port = 20_000 + new Random().nextInt(10_000);
            try {
                Ports.requireFree(EmbeddedBroker.HOST, port, "");
                return port;
            } catch (IllegalStateException taken) {
                // Another is drawn.
            }
        }
    }
}
