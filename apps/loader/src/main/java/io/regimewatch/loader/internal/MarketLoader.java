package io.regimewatch.loader.internal;

import io.regimewatch.loader.internal.plan.DefinitionPatch;
import io.regimewatch.loader.internal.plan.LoadPlan;
import io.regimewatch.loader.internal.plan.PriceFile;
import io.regimewatch.loader.internal.plan.StoredMarket;
import io.regimewatch.loader.internal.source.FeedException;
import io.regimewatch.loader.internal.source.WatchedFolder;
import io.regimewatch.model.InputException;
import io.regimewatch.schemas.FeedStatus;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Loads one market: it reads what is stored, has a {@link LoadPlan} made, and carries that out. Its watched folder and
 * its feeds take turns.
 */
final class MarketLoader {

    private static final String DEFINE = "; --stock and --bond, or --config, define a new one";
    private static final String BOTH_INDICES =
            "; a new market needs its two indices: give --stock NAME and --bond NAME, or stock and"
                    + " bond in --config FILE";

    private final Load load;
    private final InputTopics inputs;
    private final @Nullable CheckpointTopic checkpoints;
    private final Publisher publisher;
    private final Clock clock;
    private final LoadObserver observer;
    private @Nullable LocalDate knownUpTo;

    /** With checkpoints, it sends only what has changed in the files and flags since the command last ran. */
    MarketLoader(
            Load load,
            InputTopics inputs,
            @Nullable CheckpointTopic checkpoints,
            Publisher publisher,
            Clock clock,
            LoadObserver observer) {
        this.load = load;
        this.inputs = inputs;
        this.checkpoints = checkpoints;
        this.publisher = publisher;
        this.clock = clock;
        this.observer = observer;
    }

    String market() {
        return load.market();
    }

    /**
     * Publishes the definition, the named files and those that wait in the watched folder, as one load.
     *
     * @return what the named files seem to have renamed
     */
    synchronized List<String> start() {
        List<PriceFile> files = new ArrayList<>(load.files());
        WatchedFolder watch = load.watch();
        if (watch != null) {
            observer.message("Watching " + watch.path() + " for price files.");
            watch.awaitFirst();
            files.addAll(watch.ready(observer::message));
        }
        StoredMarket stored = inputs.read(market());
        DefinitionPatch patch = load.definition();
        if (stored.definition().isEmpty() && (patch == null || !patch.isWhole())) {
            throw inputs.unknown(market(), patch == null ? DEFINE : BOTH_INDICES);
        }
        List<String> renamed = new ArrayList<>();
        for (LoadPlan.Fault fault : publish(stored, patch, files)) {
            if (fault.problem() == FeedStatus.Problem.UNREADABLE) {
                throw new InputException(fault.why());
            }
            renamed.add(fault.why());
        }
        return renamed;
    }

    /** Loads what has been dropped in the watched folder since. */
    synchronized void poll(FeedReporter reporter) {
        WatchedFolder watch = Objects.requireNonNull(load.watch());
        List<PriceFile> dropped = watch.ready(observer::message);
        if (!dropped.isEmpty()) {
            StoredMarket stored = inputs.read(market());
            if (stored.definition().isEmpty()) {
                String why = String.valueOf(inputs.unknown(market(), DEFINE).getMessage());
                dropped.forEach(file -> noteInFolder(new LoadPlan.Fault(file, FeedStatus.Problem.UNREADABLE, why)));
            } else {
                publish(stored, null, dropped);
                tellState();
            }
        }
        reporter.report(market(), FeedReporter.WATCHED, watch.fault());
    }

    /**
     * Loads what is new or changed in a feed's file.
     *
     * @throws FeedException if nothing was loaded, or an instrument has gone from a file that was
     */
    synchronized void feed(PriceFile file) throws FeedException {
        StoredMarket stored = inputs.read(market());
        if (stored.definition().isEmpty()) {
            throw new FeedException(FeedStatus.Problem.UNREADABLE, "the market has been removed");
        }
        List<LoadPlan.Fault> faults = publish(stored, null, List.of(file));
        if (!faults.isEmpty()) {
            throw new FeedException(faults.get(0).problem(), faults.get(0).why());
        }
    }

    /** Shows the observer the market as it now stands. */
    synchronized void tellState() {
        StoredMarket stored = inputs.read(market());
        stored.definition().ifPresent(definition -> observer.loaded(definition, stored.prices(), knownUpTo));
    }

    /** Gives the faults of named files and feeds. Those of dropped files stay with their folder. */
    private List<LoadPlan.Fault> publish(StoredMarket stored, @Nullable DefinitionPatch patch, List<PriceFile> files) {
        LoadPlan plan = LoadPlan.of(
                stored, checkpoints == null ? null : checkpoints.read(market()), patch, files, clock.instant());
        plan.remarks().forEach(observer::message);
        Predicate<LoadPlan.Fault> dropped = fault -> fault.file().origin() instanceof PriceFile.Dropped;
        plan.faults().stream().filter(dropped).forEach(this::noteInFolder);

        Consumer<Runnable> send = eachSent -> publisher.load(plan.definition(), plan.prices(), eachSent);
        if (files.stream().anyMatch(file -> file.origin() instanceof PriceFile.Fetched)) {
            send.accept(() -> {});
        } else {
            observer.sending(plan.prices().size(), send);
            knownUpTo = plan.knownUpTo();
        }
        plan.report().forEach(observer::message);
        if (checkpoints != null) {
            checkpoints.write(plan.checkpoints());
        }
        return plan.faults().stream().filter(dropped.negate()).toList();
    }

    private void noteInFolder(LoadPlan.Fault fault) {
        String name = fault.file().name();
        observer.message(
                fault.problem() == FeedStatus.Problem.UNREADABLE
                        ? "Skipped " + name + " until it changes: " + fault.why()
                        : "Warning about " + name + ": " + fault.why());
        Objects.requireNonNull(load.watch()).fault(name, fault.problem(), fault.why());
    }
}
