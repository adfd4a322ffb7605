package io.regimewatch.kit;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import io.micrometer.core.instrument.binder.kafka.KafkaStreamsMetrics;
import io.regimewatch.kit.internal.InputProgress;
import io.regimewatch.kit.internal.UnavailableException;
import io.regimewatch.schemas.Json;
import io.regimewatch.schemas.Topic;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.common.errors.FencedInstanceIdException;
import org.apache.kafka.streams.CloseOptions;
import org.apache.kafka.streams.KafkaStreams;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.errors.StreamsUncaughtExceptionHandler.StreamThreadExceptionResponse;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A running Kafka Streams application: exactly once, with its health checks and metrics. */
public final class StreamsService implements Service {
    private static final Logger LOG = LoggerFactory.getLogger(StreamsService.class);
    private static final Duration CLOSING = Duration.ofSeconds(20);

    private final String name;
    private final KafkaSettings kafka;
    private final KafkaStreams streams;
    private final StateFolder folder;
    private final Backlog backlog;
    private final LagWatch lag;
    private final ClusterProgress progress;
    private final IntSupplier deferred;
    private final AtomicBoolean closing = new AtomicBoolean();
    private final AtomicReference<@Nullable RuntimeException> failure = new AtomicReference<>();
    private final Queue<Consumer<RuntimeException>> listeners = new ConcurrentLinkedQueue<>();
    private @Nullable KafkaStreamsMetrics metrics;

    /** Makes the service's own topics fit its input, and says whether they had to change. */
    private BooleanSupplier prepare = () -> false;

    private StreamsService(
            String name,
            KafkaSettings kafka,
            KafkaStreams streams,
            StateFolder folder,
            Backlog backlog,
            ClusterProgress progress,
            IntSupplier deferred,
            Ops ops) {
        this.name = name;
        this.deferred = deferred;
        this.kafka = kafka;
        this.streams = streams;
        this.folder = folder;
        this.backlog = backlog;
        this.progress = progress;
        this.lag = new LagWatch(name, backlog, kafka, ops.registry());
    }

    /**
     * Creates any missing topics and starts a topology. It returns before the service is {@linkplain #running running}.
     *
     * @param name the service, such as {@code monitor}
     * @param deferred counts the pieces of work that the topology's processors have put off until later
     * @throws IllegalStateException with one sentence, if the cluster or the state folder cannot be used
     */
    public static StreamsService start(
            String name, Topology topology, IntSupplier deferred, StreamsSettings settings, Ops ops) {
        KafkaSettings kafka = settings.kafka();
        Cluster cluster = Cluster.connect(kafka);
        StateFolder folder = null;
        StreamsService service = null;
        try {
            TopicSetup.ensure(cluster, kafka);
            String applicationId = kafka.applicationId(name);
            folder = StateFolder.open(settings.stateFolder(), cluster.id(), applicationId);
            folder.loadRocksDb();
            int replication = replication(cluster, kafka);

            TopicSetup.ensureForService(cluster, kafka, name, replication);
            Properties properties = StreamsProperties.of(
                    name, settings, folder.root(), folder.identify(settings.instanceId()), replication);
            Backlog backlog = new Backlog(cluster, kafka, applicationId, Backlog.inputs(name, topology, kafka));
            ClusterProgress progress = ClusterProgress.of(name, backlog);
            properties.put(InputProgress.CONFIG, progress);
            service = new StreamsService(
                    name, kafka, new KafkaStreams(topology, properties), folder, backlog, progress, deferred, ops);
            service.prepare = () -> TopicSetup.ensureForService(cluster, kafka, name, replication);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write to the state folder " + settings.stateFolder() + ": " + e, e);
        } finally {
            if (service == null) {
                cluster.close();
                Optional.ofNullable(folder).ifPresent(StateFolder::close);
            }
        }
        service.run(ops);
        return service;
    }

    /** Whether this instance has its partitions, has restored their state, and is processing them. */
    public boolean running() {
        return streams.state() == KafkaStreams.State.RUNNING;
    }

    @Override
    public boolean idle() {
        return running() && deferred.getAsInt() == 0 && backlog.isEmpty() && deferred.getAsInt() == 0 && running();
    }

    @Override
    public void onFailure(Consumer<RuntimeException> listener) {
        listeners.add(listener);
        tellListeners();
    }

    /** Commits, and hands this instance's partitions to the others at once. */
    @Override
    public void close() {
        if (closing.getAndSet(true)) {
            return;
        }
        lag.close();
        synchronized (this) {
            if (metrics != null) {
                metrics.close();
            }
        }
        boolean closed = streams.close(CloseOptions.timeout(CLOSING)
                .withGroupMembershipOperation(CloseOptions.GroupMembershipOperation.LEAVE_GROUP));
        if (!closed && failure.get() == null) {
            LOG.warn(
                    "The {} did not stop within {} s; it will redo what it had not committed.",
                    name,
                    CLOSING.toSeconds());
        }
        progress.close();
        backlog.close();
        folder.close();
    }

    /** Internal topics are as safe as the prices that they come from, unless told otherwise. */
    private static int replication(Cluster cluster, KafkaSettings kafka) {
        return kafka.replication().orElseGet(() -> {
            String prices = kafka.topic(Topic.PRICES);
            TopicDescription topic = cluster.describe(List.of(prices)).get(prices);
            return topic == null
                    ? Math.min(cluster.brokers(), KafkaSettings.CLUSTER_REPLICATION)
                    : topic.partitions().get(0).replicas().size();
        });
    }

    private void run(Ops ops) {
        streams.setUncaughtExceptionHandler(cause -> {
            if (Cluster.rootMessage(cause).contains("has invalid partitions")) {
                return afterNewPartitions(cause);
            }
            fail(new UnavailableException("the " + name + " has stopped: " + explain(cause), cause));
            return StreamThreadExceptionResponse.SHUTDOWN_CLIENT;
        });
        streams.setStateListener((state, before) -> {
            LOG.info("The {} is {}.", name, Json.name(state));
            if (state == KafkaStreams.State.ERROR) {
                fail(new UnavailableException("the " + name + " has stopped: a stream thread died"));
            }
        });
        ops.watch(name, () -> failure.get() == null, () -> running() && lag.clusterAnswers());
        ops.beforeScrape(() -> bindMetrics(ops.registry()));
        try {
            streams.start();
        } catch (RuntimeException e) {
            close();
            throw new UnavailableException("the " + name + " cannot start: " + explain(e), e);
        }
        lag.start();
    }

    /** Kafka Streams gives up when its input gains partitions, and advises a reset, which would lose every market. */
    private StreamThreadExceptionResponse afterNewPartitions(Throwable cause) {
        try {
            if (prepare.getAsBoolean()) {
                LOG.warn("The {}'s input has gained partitions, and it goes on with them.", name);
                return StreamThreadExceptionResponse.REPLACE_THREAD;
            }
            fail(new UnavailableException(
                    "the " + name
                            + " has stopped, because its own topics do not have the partitions that its input needs."
                            + " Do not reset it; start it again, and if it stops again, run 'regimewatch doctor'",
                    cause));
        } catch (UnavailableException e) {
            fail(e);
        }
        return StreamThreadExceptionResponse.SHUTDOWN_CLIENT;
    }

    private void fail(RuntimeException cause) {
        failure.compareAndSet(null, cause);
        tellListeners();
    }

    private void tellListeners() {
        RuntimeException cause = failure.get();
        if (cause != null) {
            Stream.generate(listeners::poll).takeWhile(Objects::nonNull).forEach(listener -> listener.accept(cause));
        }
    }

    private String explain(Throwable cause) {
        for (Throwable link = cause; link != null; link = link.getCause()) {
            if (link instanceof FencedInstanceIdException) {
                return "another instance has joined with the same --instance-id";
            }
        }
        return kafka.withoutSecrets(Cluster.rootMessage(cause))
                .lines()
                .findFirst()
                .orElse("");
    }

    /** Stores have no metrics before the service runs, and a process that nobody scrapes need not pay for any. */
    private synchronized void bindMetrics(MeterRegistry registry) {
        if (metrics == null && running()) {
            metrics = new KafkaStreamsMetrics(streams, Tags.of("service", name));
            metrics.bindTo(registry);
        }
    }
}
