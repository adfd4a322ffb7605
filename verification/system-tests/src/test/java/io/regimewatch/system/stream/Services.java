package io.regimewatch.system.stream;

import static org.awaitility.Awaitility.await;

import io.regimewatch.kit.KafkaSettings;
import io.regimewatch.kit.Ops;
import io.regimewatch.kit.Service;
import io.regimewatch.kit.StreamsSettings;
import io.regimewatch.monitor.MonitorService;
import io.regimewatch.simulator.SimulatorService;
import io.regimewatch.system.Product;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;

/** The monitor and the simulator in this process, on the test broker, to be stopped and started at will. */
final class Services implements AutoCloseable {
    private final KafkaSettings kafka;
    private final Path state;
    private Ops ops;
    private Service monitor;
    private Service simulator;

    Services(KafkaSettings kafka, Path state) {
        this.kafka = kafka;
        this.state = state;
    }

    Services start() {
        if (ops == null) {
            ops = new Ops();
            monitor = MonitorService.start(StreamsSettings.of(kafka, state), ops);
            simulator = SimulatorService.start(StreamsSettings.of(kafka, state), ops);
        }
        return this;
    }

    /** Waits until all input so far is answered, and the answers are committed. */
    void awaitIdle() {
        for (Service service : List.of(monitor, simulator)) {
            await().pollInterval(Duration.ofMillis(20))
                    .during(Duration.ofMillis(100))
                    .atMost(Product.PATIENCE)
                    .until(service::idle);
        }
    }

    String metrics() {
        return ops.scrape();
    }

    @Override
    public void close() {
        if (ops != null) {
            Stream.of(monitor, simulator).parallel().forEach(Service::close);
            ops.close();
            ops = null;
        }
    }
}
