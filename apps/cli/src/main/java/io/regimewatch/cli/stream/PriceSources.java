package io.regimewatch.cli.stream;

import io.regimewatch.cli.internal.feed.FeedSettings;
import io.regimewatch.cli.terminal.Output;
import io.regimewatch.kit.KafkaSettings;
import io.regimewatch.kit.Shutdown;
import io.regimewatch.kit.internal.UnavailableException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The watched folders and the feeds of a command that goes on loading, for all of its markets. */
final class PriceSources {
    private final List<Loader> watchers = new ArrayList<>();
    private final List<FeedPoller> pollers = new ArrayList<>();
    private final List<String> faults = new ArrayList<>();
    private final Shutdown shutdown;
    private final FeedReporter reporter;

    /** Publishes each market's definition and files, and starts its feeds. */
    PriceSources(List<Load> loads, KafkaSettings kafka, Publisher publisher, Shutdown shutdown, Output output) {
        this.shutdown = shutdown;
        reporter = new FeedReporter(kafka, publisher, output);
        for (Load load : loads) {
            Supplier<Loader> loaders = () -> new Loader(load, true, kafka, publisher, output);
            Loader loader = shutdown.open(loaders);
            faults.addAll(loader.start());
            reporter.keepOnly(
                    load.market(),
                    Stream.concat(
                                    load.feeds().stream().map(FeedSettings::name),
                                    Stream.ofNullable(load.watch()).map(folder -> FeedReporter.WATCHED))
                            .toList());
            if (load.watch() == null) {
                loader.close();
            } else {
                watchers.add(loader);
            }
            load.feeds()
                    .forEach(feed -> pollers.add(
                            shutdown.open(() -> new FeedPoller(load, feed, loaders, reporter, shutdown, output))));
        }
    }

    /** Waits until every feed has been fetched once, or for at most so long. */
    void awaitFeeds(Duration limit) {
        Instant end = Instant.now().plus(limit);
        boolean stopping = false;
        while (!stopping
                && !pollers.stream().allMatch(FeedPoller::hasFetched)
                && Instant.now().isBefore(end)) {
            stopping = shutdown.await(Duration.ofMillis(50));
        }
    }

    /** Loads what has been dropped in the watched folders since. */
    void poll() {
        watchers.forEach(loader -> loader.poll(reporter));
    }

    /** Fails if a file or a feed has not brought all that it should, so that a script does not take old prices for new. */
    void requireWell() {
        List<String> failing = pollers.stream()
                .filter(FeedPoller::isFailing)
                .map(FeedPoller::name)
                .toList();
        if (!failing.isEmpty()) {
            throw new UnavailableException(
                    "not all prices came in from " + String.join(", ", failing) + "; the messages above say why");
        }
        Loader.requireNone(faults);
    }

    /** Tells what the named files seem to have renamed. */
    void warn(Output output) {
        faults.forEach(fault -> output.message("Warning about a named file: " + fault));
    }

    /** Tells what the monitor will make of each watched market. */
    void tellState() {
        watchers.forEach(Loader::tellState);
    }
}
