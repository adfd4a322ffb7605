package io.regimewatch.loader.internal;

import io.regimewatch.kit.KafkaSettings;
import io.regimewatch.kit.Shutdown;
import io.regimewatch.kit.internal.UnavailableException;
import io.regimewatch.loader.internal.source.FeedSettings;
import io.regimewatch.model.InputException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/** Loads the markets of one command, and goes on with their watched folders and their feeds. */
public final class LoaderService {

    private final List<MarketLoader> watchers = new ArrayList<>();
    private final List<FeedPoller> pollers = new ArrayList<>();
    private final List<String> renamed = new ArrayList<>();
    private final Shutdown shutdown;
    private final Clock clock;
    private final LoadObserver observer;
    private final FeedReporter reporter;

    private LoaderService(FeedReporter reporter, Shutdown shutdown, Clock clock, LoadObserver observer) {
        this.reporter = reporter;
        this.shutdown = shutdown;
        this.clock = clock;
        this.observer = observer;
    }

    /** Publishes each market's definition and files in full, whatever they have said before. */
    public static void loadOnce(
            List<Load> loads, KafkaSettings kafka, Publisher publisher, Clock clock, LoadObserver observer) {
        List<String> renamed = new ArrayList<>();
        try (InputTopics inputs = InputTopics.open(kafka, markets(loads), observer::message)) {
            for (Load load : loads) {
                MarketLoader loader = new MarketLoader(load, inputs, null, publisher, clock, observer);
                renamed.addAll(loader.start());
                loader.tellState();
                inputs.forget(load.market());
            }
        }
        requireNone(renamed);
    }

    /** Publishes what has changed in each market's definition and files since the last start, and starts its feeds. */
    public static LoaderService start(
            List<Load> loads,
            KafkaSettings kafka,
            Publisher publisher,
            Shutdown shutdown,
            Clock clock,
            LoadObserver observer) {
        LoaderService service = new LoaderService(
                new FeedReporter(kafka, publisher, clock, observer::message), shutdown, clock, observer);
        if (loads.isEmpty()) {
            return service;
        }
        CheckpointTopic checkpoints =
                shutdown.open(() -> new CheckpointTopic(kafka, markets(loads), publisher, observer::message));
        InputTopics inputs = shutdown.open(() -> InputTopics.open(kafka, markets(loads), observer::message));
        inputs.onRereading(checkpoints::rewind);
        for (Load load : loads) {
            service.add(load, new MarketLoader(load, inputs, checkpoints, publisher, clock, observer));
            if (!load.goesOn()) {
                inputs.forget(load.market());
                checkpoints.forget(load.market());
            }
        }
        if (loads.stream().noneMatch(Load::goesOn)) {
            inputs.close();
            checkpoints.close();
        }
        return service;
    }

    /** Waits until every feed has been fetched once, or for at most so long. */
    public void awaitFeeds(Duration limit) {
        Instant end = clock.instant().plus(limit);
        boolean stopping = false;
        while (!stopping
                && !pollers.stream().allMatch(FeedPoller::hasFetched)
                && clock.instant().isBefore(end)) {
            stopping = shutdown.await(Duration.ofMillis(50));
        }
    }

    /** Loads what has been dropped in the watched folders since. */
    public void poll() {
        watchers.forEach(loader -> loader.poll(reporter));
    }

    /** Fails if a file or a feed has not brought all that it should, so that a script does not take old prices for new. */
    public void requireWell() {
        List<String> failing = pollers.stream()
                .filter(FeedPoller::isFailing)
                .map(FeedPoller::name)
                .toList();
        if (!failing.isEmpty()) {
            throw new UnavailableException(
                    "not all prices came in from " + String.join(", ", failing) + "; the messages above say why");
        }
        requireNone(renamed);
    }

    /** Tells what the named files seem to have renamed. */
    public void warn() {
        renamed.forEach(fault -> observer.message("Warning about a named file: " + fault));
    }

    /** Shows the observer each watched market. */
    public void tellState() {
        watchers.forEach(MarketLoader::tellState);
    }

    private void add(Load load, MarketLoader loader) {
        renamed.addAll(loader.start());
        List<String> sources =
                new ArrayList<>(load.feeds().stream().map(FeedSettings::name).toList());
        if (load.watch() != null) {
            sources.add(FeedReporter.WATCHED);
            watchers.add(loader);
        }
        reporter.keepOnly(load.market(), sources);
        for (FeedSettings feed : load.feeds()) {
            pollers.add(
                    shutdown.open(() -> new FeedPoller(feed, loader, reporter, shutdown, clock, observer::message)));
        }
    }

    private static List<String> markets(List<Load> loads) {
        return loads.stream().map(Load::market).toList();
    }

    /** Fails, once all else is loaded, if a named file seems to have renamed an instrument. */
    private static void requireNone(List<String> renamed) {
        if (!renamed.isEmpty()) {
            throw new InputException("the rest of the file was loaded, but " + String.join("; and ", renamed));
        }
    }
}
