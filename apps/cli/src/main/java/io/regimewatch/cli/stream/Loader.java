package io.regimewatch.cli.stream;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.regimewatch.cli.input.MarketPrices;
import io.regimewatch.cli.internal.feed.FeedException;
import io.regimewatch.cli.internal.feed.FeedSettings;
import io.regimewatch.cli.terminal.Output;
import io.regimewatch.cli.terminal.Progress;
import io.regimewatch.console.tables.StatusWords;
import io.regimewatch.console.tables.Words;
import io.regimewatch.kit.KafkaSettings;
import io.regimewatch.model.InputException;
import io.regimewatch.monitor.core.Replay;
import io.regimewatch.schemas.FeedStatus;
import io.regimewatch.schemas.Finding;
import io.regimewatch.schemas.InvalidEventException;
import io.regimewatch.schemas.Limits;
import io.regimewatch.schemas.MarketDefinition;
import io.regimewatch.schemas.Price;
import io.regimewatch.schemas.SignalChange;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Publishes what a command names, beside what the market has already. A command that may be restarted, as {@code run}
 * and {@code --watch} are, sends only what has changed in its files and flags since it last ran.
 */
final class Loader implements AutoCloseable {
    private static final String DEFINE = "; --stock and --bond, or --config, define a new one";

    private final String market;
    private final Load load;
    private final Publisher publisher;
    private final Output output;
    private final StoredMarket stored;
    private final @Nullable LoadedFiles notes;
    private final Set<Finding> told = new HashSet<>();
    private @Nullable LocalDate knownUpTo;

    Loader(Load load, boolean restartable, KafkaSettings kafka, Publisher publisher, Output output) {
        this.market = load.market();
        this.load = load;
        this.publisher = publisher;
        this.output = output;
        notes = restartable ? LoadedFiles.read(kafka, market, output) : null;
        stored = StoredMarket.open(kafka, market, output);
    }

    /**
     * Publishes the definition, the named files and those that wait in the watched folder, as one load.
     *
     * @return what the named files seem to have renamed
     */
    List<String> start() {
        WatchedFolder watch = load.watch();
        List<PriceFile> dropped = List.of();
        if (watch != null) {
            output.message("Watching " + watch.path() + " for price files.");
            watch.awaitFirst();
            dropped = watch.ready(output);
        }
        MarketDefinition before = stored.definition().orElse(null);
        WrittenMarket written = load.definition();
        if (before == null && (written == null || !written.isWhole())) {
            throw stored.unknown(
                    written == null
                            ? DEFINE
                            : "; a new market needs its two indices: give --stock NAME and --bond NAME, or stock and"
                                    + " bond in --config FILE");
        }
        boolean again = written != null && isRepeated(written);
        MarketDefinition target = written == null || (again && before != null)
                ? Objects.requireNonNull(before)
                : changed(written, before);
        if (before == null && again && !namedFilesChanged(target)) {
            output.message("The market " + market + " was removed after this command first ran, and stays so."
                    + " 'regimewatch load' with the same files and settings brings it back.");
            return List.of();
        }
        if (written != null && before != null) {
            tell(
                    "The market keeps what was changed by other commands: ",
                    WrittenMarket.differences(target, written.over(before)));
        }
        boolean loadedBefore = !stored.prices().isEmpty();
        // An explicit load always sends its definition, in case the monitor has rejected the topic's last one.
        List<String> faults = publish(target, notes == null && written != null, load.files(), dropped);
        if (notes != null) {
            notes.noteStart(written == null ? null : written.tree(), loadedBefore);
            notes.save(publisher);
        }
        return faults;
    }

    /** Loads what has been dropped in the watched folder since. */
    void poll(FeedReporter reporter) {
        WatchedFolder watch = Objects.requireNonNull(load.watch());
        List<PriceFile> dropped = watch.ready(output);
        if (!dropped.isEmpty()) {
            stored.refresh();
            Optional<MarketDefinition> target = stored.definition();
            if (target.isEmpty()) {
                dropped.forEach(file -> skipped(file, stored.unknown(DEFINE)));
            } else {
                publish(target.get(), false, List.of(), dropped);
                Objects.requireNonNull(notes).save(publisher);
                tellState();
            }
        }
        reporter.report(market, FeedReporter.WATCHED, watch.fault());
    }

    /**
     * Loads what is new or changed in a feed's file. A feed may serve a window of days, so what it once said stays noted.
     *
     * @throws FeedException if nothing was loaded, or an instrument has gone from a file that was
     */
    void feed(FeedSettings feed, PriceFile file) throws FeedException {
        MarketDefinition target = stored.definition().orElse(null);
        if (target == null) {
            throw new FeedException(FeedStatus.Problem.UNREADABLE, "the market has been removed");
        }
        List<Price> prices;
        try {
            prices = file.of(target, output);
        } catch (InputException e) {
            throw new FeedException(
                    FeedStatus.Problem.UNREADABLE, feed.address().redact(String.valueOf(e.getMessage())));
        }
        LoadedFiles kept = Objects.requireNonNull(notes);
        stored.useAliasesOf(target);
        List<Price> before = kept.pricesOf(file.names().get(0));
        List<String> missing = new ArrayList<>(RenamedColumns.in(file.prices(), target, stored.prices()));
        FeedCheck.dropped(target, prices, before, stored.prices())
                .forEach(name -> missing.add("the file no longer has " + name));
        PriceBatch batch = new PriceBatch(stored);
        boolean purged = stored.prices().isEmpty();
        batch.add(prices, purged ? price -> false : before.isEmpty() ? stored::everHad : saidBefore(file, target));
        if (!purged) {
            FeedCheck.requireNoShorter(
                    prices,
                    before.stream()
                            .filter(price -> stored.current(price).isPresent())
                            .toList());
        }
        List<Price> toSend = batch.toSend();
        FeedCheck.requireFewChanges(feed, prices, toSend, stored);
        if (!toSend.isEmpty()) {
            MarketDefinition definition = MarketPrices.withCurrencyChanges(target, file.prices());
            publisher.load(definition.equals(target) ? null : definition, toSend, () -> {});
            batch.loaded(market).forEach(output::message);
        }
        kept.note(
                file.names(),
                target.instruments(),
                List.copyOf(Stream.concat(before.stream(), prices.stream())
                        .collect(Collectors.toMap(
                                price -> List.of(price.instrument(), price.date()),
                                price -> price,
                                (old, newer) -> newer,
                                LinkedHashMap::new))
                        .values()));
        kept.save(publisher);
        if (!missing.isEmpty()) {
            throw new FeedException(
                    FeedStatus.Problem.MISSING_INSTRUMENT, feed.address().redact(missing.get(0)));
        }
    }

    /** Fails, once all else is loaded, if a named file seems to have renamed an instrument. */
    static void requireNone(List<String> faults) {
        if (!faults.isEmpty()) {
            throw new InputException("the rest of the file was loaded, but " + String.join("; and ", faults));
        }
    }

    /** Tells what the monitor will make of the prices as they now stand: each doubt once, and the news of the new days. */
    void tellState() {
        stored.refresh();
        MarketDefinition definition = stored.definition().orElse(null);
        if (definition == null) {
            return;
        }
        Replay replay = Replay.of(definition, stored.prices());
        MarketPrices.tell(
                replay.status().findings().stream()
                        .filter(Finding::serious)
                        .filter(told::add)
                        .toList(),
                output);
        LocalDate known = knownUpTo;
        if (known != null) {
            Stream.concat(
                            replay.regimeChanges().stream()
                                    .filter(change -> change.date().isAfter(known))
                                    .map(change -> ChangeLines.of(change.withHistory(false))),
                            replay.signalChanges().stream()
                                    .filter(change -> change.date().isAfter(known)
                                            && change.kind() != SignalChange.Kind.INTENSITY)
                                    .map(ChangeLines::of))
                    .sorted()
                    .forEach(output::message);
        }
        if (replay.status().regime() != null) {
            output.message(Words.market(definition) + " on " + replay.status().date() + ": "
                    + StatusWords.summary(replay.status()));
        }
    }

    @Override
    public void close() {
        stored.close();
    }

    /** Whether a restartable command's definition is the one that it had before. */
    private boolean isRepeated(WrittenMarket written) {
        if (notes == null) {
            return false;
        }
        return notes.written()
                .map(before -> before.equals(written.tree()))
                .orElseGet(() -> stored.everDefined().stream()
                        .anyMatch(old -> written.over(old).equals(old)));
    }

    private MarketDefinition changed(WrittenMarket written, @Nullable MarketDefinition before) {
        ObjectNode last = notes == null ? null : notes.written().orElse(null);
        try {
            return last == null || before == null
                    ? written.over(before)
                    : written.since(new WrittenMarket(last), before);
        } catch (InvalidEventException clash) {
            // The change does not fit what other commands have made of the market, so the whole definition counts.
            return written.over(before);
        }
    }

    private boolean namedFilesChanged(MarketDefinition target) {
        return load.files().stream()
                .anyMatch(file -> !file.of(target, output).stream().allMatch(saidBefore(file, target)));
    }

    private Predicate<Price> saidBefore(PriceFile file, MarketDefinition target) {
        if (notes == null) {
            return price -> false;
        }
        return notes.said(file.names())
                .<Predicate<Price>>map(said -> price -> target.namesOf(price.instrument()).stream()
                        .anyMatch(name -> said.test(new Price(market, name, price.date(), price.price()))))
                .orElse(notes.predates(file.modified()) ? stored::everHad : price -> false);
    }

    /** Gives what the named files seem to have renamed. */
    private List<String> publish(
            MarketDefinition target, boolean define, List<PriceFile> named, List<PriceFile> dropped) {
        stored.useAliasesOf(target);
        knownUpTo = lastTradingDay(target);
        List<String> faults = new ArrayList<>();
        MarketDefinition before = stored.definition().orElse(null);
        boolean purged = before == null && stored.prices().isEmpty();
        MarketDefinition definition = target;
        PriceBatch batch = new PriceBatch(stored);
        for (PriceFile file : Stream.concat(named.stream(), dropped.stream()).toList()) {
            try {
                List<Price> prices = file.of(target, output);
                Predicate<Price> said = purged ? price -> false : saidBefore(file, target);
                if (!prices.stream().allMatch(said)) {
                    definition = MarketPrices.withCurrencyChanges(definition, file.prices());
                }
                batch.add(prices, said);
                for (String fault : RenamedColumns.in(file.prices(), target, stored.prices())) {
                    if (named.contains(file)) {
                        faults.add(fault);
                    } else {
                        faulty(file, FeedStatus.Problem.MISSING_INSTRUMENT, "Warning about ", ": ", fault);
                    }
                }
                Optional.ofNullable(notes).ifPresent(kept -> kept.note(file.names(), target.instruments(), prices));
            } catch (InputException e) {
                if (named.contains(file)) {
                    throw e;
                }
                skipped(file, e);
            }
        }
        List<Price> prices = batch.toSend();
        boolean redefined = !definition.equals(before);
        try (Progress progress = Progress.start("Loading prices", prices.size())) {
            publisher.load(define || redefined ? definition : null, prices, progress::step);
        }
        if (named.isEmpty() && (before == null || define)) {
            output.message("Defined the market " + market + ".");
        }
        if (before != null) {
            tell("Changed the market " + market + ": ", WrittenMarket.differences(definition, before));
        }
        batch.report(market).forEach(output::message);
        if (redefined) {
            tellUnpriced(definition, prices);
        } else if (!prices.isEmpty()) {
            tellHeldUp(definition, prices);
        }
        return faults;
    }

    /** The last date on which the market has both indices; null if there is none. */
    private @Nullable LocalDate lastTradingDay(MarketDefinition definition) {
        LocalDate last = Stream.of(definition.stock(), definition.bond())
                .map(index -> lastDate(definition, index, stored.prices()))
                .min(Comparator.naturalOrder())
                .orElseThrow();
        return last.equals(Limits.FIRST_DATE) ? null : last;
    }

    private static LocalDate lastDate(MarketDefinition definition, String instrument, List<Price> prices) {
        return prices.stream()
                .filter(price -> definition.instrumentOf(price.instrument()).equals(instrument))
                .map(Price::date)
                .max(Comparator.naturalOrder())
                .orElse(Limits.FIRST_DATE);
    }

    /** A day counts only with both indices, so prices that lack one move nothing. */
    private void tellHeldUp(MarketDefinition definition, List<Price> sent) {
        List<Price> all = Stream.concat(stored.prices().stream(), sent.stream()).toList();
        LocalDate newest = sent.get(sent.size() - 1).date();
        for (String index : List.of(definition.stock(), definition.bond())) {
            LocalDate last = lastDate(definition, index, all);
            if (last.isBefore(newest) && !last.equals(Limits.FIRST_DATE)) {
                output.message("Warning: " + index + " has no price after " + last + ", so " + market
                        + " stays on that day until it has.");
            }
        }
    }

    /** Only the columns that a definition names are ever sent, so a new name starts with no history. */
    private void tellUnpriced(MarketDefinition definition, List<Price> sent) {
        Set<String> priced = Stream.concat(stored.prices().stream(), sent.stream())
                .map(price -> definition.instrumentOf(price.instrument()))
                .collect(Collectors.toSet());
        List<String> missing = definition.instruments().stream()
                .filter(name -> !priced.contains(name))
                .toList();
        if (!priced.isEmpty() && !missing.isEmpty()) {
            boolean index = missing.contains(definition.stock()) || missing.contains(definition.bond());
            output.message("Warning: " + market + " has no prices of " + String.join(", ", missing)
                    + (index ? ", and so no regime and no advice" : "")
                    + ". Only the instruments that it named were loaded; load its files again: regimewatch load FILE"
                    + " --market "
                    + PriceBatch.quoted(market) + ". If one was only renamed, --alias OLD=NEW keeps its history.");
        }
    }

    private void tell(String lead, List<String> differences) {
        if (!differences.isEmpty()) {
            output.message(lead + String.join("; ", differences) + ".");
        }
    }

    private void skipped(PriceFile file, InputException why) {
        faulty(
                file,
                FeedStatus.Problem.UNREADABLE,
                "Skipped ",
                " until it changes: ",
                String.valueOf(why.getMessage()));
    }

    private void faulty(PriceFile file, FeedStatus.Problem problem, String before, String after, String why) {
        String name = file.names().get(0).replaceFirst("^watched:", "");
        output.message(before + name + after + why);
        Objects.requireNonNull(load.watch()).fault(name, problem, why);
    }
}
