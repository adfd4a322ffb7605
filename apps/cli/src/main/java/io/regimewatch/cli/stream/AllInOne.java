package io.regimewatch.cli.stream;

import io.regimewatch.cli.terminal.Output;
import io.regimewatch.cli.terminal.Progress;
import io.regimewatch.console.ConsoleService;
import io.regimewatch.console.ConsoleSettings;
import io.regimewatch.kit.KafkaSettings;
import io.regimewatch.kit.Ops;
import io.regimewatch.kit.Service;
import io.regimewatch.kit.Shutdown;
import io.regimewatch.kit.StreamsSettings;
import io.regimewatch.kit.TopicReader;
import io.regimewatch.kit.TopicSetup;
import io.regimewatch.kit.internal.UnavailableException;
import io.regimewatch.loader.internal.Publisher;
import io.regimewatch.monitor.MonitorService;
import io.regimewatch.notifier.internal.NotifierService;
import io.regimewatch.schemas.Topic;
import io.regimewatch.simulator.SimulatorService;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** The monitor, the simulator and the console in one process. They still meet only through topics. */
record AllInOne(
        KafkaSettings kafka,
        @Nullable String address,
        Service monitor,
        Service simulator,
        @Nullable NotifierService notifier,
        Publisher publisher,
        Shutdown shutdown,
        Output output) {
    private static final Duration LOOK = Duration.ofMillis(100);

    /** Starts the services: the console only if it has settings, and the notifier only if one is made. */
    static AllInOne start(
            StreamsSettings streams,
            @Nullable ConsoleSettings page,
            BiFunction<@Nullable String, Ops, Optional<NotifierService>> notifying,
            Shutdown shutdown,
            Output output) {
        KafkaSettings kafka = streams.kafka();
        Ops ops = shutdown.open(Ops::new);
        TopicSetup.ensure(kafka);
        String address = page == null
                ? null
                : shutdown.open(() -> ConsoleService.start(page, kafka, ops)).address();
        // Before the services, so that a new notifier does not take what they catch up on for the past.
        NotifierService notifier = notifying.apply(address, ops).orElse(null);
        Service monitor = shutdown.open(() -> MonitorService.start(streams, ops));
        monitor.onFailure(shutdown::fail);
        Service simulator = shutdown.open(() -> SimulatorService.start(streams, ops));
        simulator.onFailure(shutdown::fail);
        if (address != null) {
            output.message("Console: " + address);
            output.message("Kafka:   " + kafka.bootstrapServers());
        }
        return new AllInOne(
                kafka,
                address,
                monitor,
                simulator,
                notifier,
                shutdown.open(() -> new Publisher(kafka)),
                shutdown,
                output);
    }

    /** Waits until the monitor has answered all input so far; false if the process is to stop. */
    boolean awaitMonitor() {
        return await("Finding regimes", monitor);
    }

    /** Answers all input, stops the services, and prints where one market stands, or with null every market. */
    void finish(@Nullable String market) {
        if (awaitMonitor()) {
            // Closing commits, so the simulator is not taken for idle before the last request has reached it.
            monitor.close();
            if (await("Simulating", simulator)) {
                simulator.close();
                MarketSummary summary = MarketSummary.read(kafka, market);
                summary.print(output);
                if (notifier != null
                        && await("Notifying", notifier)
                        && !notifier.undelivered().isEmpty()) {
                    throw new UnavailableException("could not notify " + String.join(", ", notifier.undelivered())
                            + "; the next run tries again");
                }
                summary.requireAnswers();
            }
        }
    }

    /** Prints where the markets stand, then repeats a step and tells of regime changes and confirmed crises until the process stops. */
    void follow(Duration period, Runnable step) {
        // The second look at the simulator covers what the monitor had sent, but not yet committed, at the first.
        if (!(awaitMonitor()
                && await("Simulating", simulator)
                && !shutdown.await(LOOK.multipliedBy(3))
                && await("Simulating", simulator)
                && !shutdown.await(LOOK))) {
            return;
        }
        TopicReader changes = shutdown.open(() -> TopicReader.open(kafka, Topic.REGIME_CHANGES, Topic.SIGNAL_CHANGES));
        changes.readToEnd(known -> {});
        MarketSummary.read(kafka, null).print(output);
        output.message("Running. The console is at " + address + " and Ctrl-C stops.");
        while (!shutdown.await(period)) {
            step.run();
            // Of a history that is loaded meanwhile, only the latest change is worth a line.
            Map<String, String> latest = new LinkedHashMap<>();
            changes.poll(
                    Duration.ZERO,
                    entry -> ChangeLine.of(entry.event(), true)
                            .ifPresent(line -> latest.put(line.subject(), line.text())));
            latest.values().forEach(output::message);
        }
    }

    private boolean await(String task, Service service) {
        try (Progress progress = Progress.start(task, -1)) {
            while (!service.idle()) {
                if (shutdown.await(LOOK)) {
                    return false;
                }
                progress.step();
            }
            return true;
        }
    }
}
