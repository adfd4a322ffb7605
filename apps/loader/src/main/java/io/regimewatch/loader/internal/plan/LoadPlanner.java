package io.regimewatch.loader.internal.plan;

import io.regimewatch.loader.internal.plan.LoadPlan.Fault;
import io.regimewatch.model.InputException;
import io.regimewatch.schemas.FeedStatus;
import io.regimewatch.schemas.MarketDefinition;
import io.regimewatch.schemas.Price;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out one {@link LoadPlan}. */
final class LoadPlanner {

    private final StoredMarket stored;
    private final @Nullable MarketDefinition before;
    private final @Nullable SourceCheckpoints checkpoints;
    private final @Nullable DefinitionPatch patch;
    private final MarketDefinition target;
    private final boolean repeated;
    private final Instant now;

    private final PriceBatch batch;
    private final List<String> remarks = new ArrayList<>();
    private final List<Fault> faults = new ArrayList<>();

    /** The target, with the changes of currency that the files so far show. */
    private MarketDefinition definition;

    private boolean namedFileChanged;
    private boolean refused;

    LoadPlanner(
            StoredMarket stored,
            @Nullable SourceCheckpoints checkpoints,
            @Nullable DefinitionPatch patch,
            Instant now) {
        TargetDefinition wanted = TargetDefinition.of(stored, checkpoints, patch);
        target = wanted.definition();
        repeated = wanted.repeated();
        definition = target;
        before = stored.definition().orElse(null);
        this.stored = stored.withAliasesOf(target);
        this.checkpoints = checkpoints == null ? null : checkpoints.copy();
        this.patch = patch;
        this.now = now;
        batch = new PriceBatch(this.stored);
    }

    LoadPlan plan(List<PriceFile> files) {
        if (patch != null && before != null) {
            remarks.addAll(sentence(
                    "The market keeps what was changed by other commands: ",
                    DefinitionPatch.differences(target, patch.over(before))));
        }
        for (PriceFile file : files) {
            offer(file);
            if (refused) {
                return nothing(remarks, faults.subList(faults.size() - 1, faults.size()));
            }
        }
        if (before == null && repeated && !namedFileChanged) {
            return nothing(
                    List.of("The market " + stored.market() + " was removed after this command first ran, and stays so."
                            + " 'regimewatch load' with the same files and settings brings it back."),
                    List.of());
        }
        List<Price> prices = batch.toSend();
        boolean fetched = files.stream().anyMatch(file -> file.origin() instanceof PriceFile.Fetched);
        // A feed is asked again and again, so with no price to send it changes nothing and says nothing.
        boolean silent = fetched && prices.isEmpty();
        boolean sendsDefinition = !silent && (definesAnyway() || !definition.equals(before));
        if (checkpoints != null) {
            checkpoints.noteStart(
                    patch == null ? null : patch.tree(), !stored.prices().isEmpty(), now);
        }
        return new LoadPlan(
                List.copyOf(remarks),
                sendsDefinition ? definition : null,
                prices,
                checkpoints == null ? Map.of() : checkpoints.changes(),
                silent ? List.of() : report(files, prices, fetched),
                List.copyOf(faults),
                MissingPrices.lastOfBothIndices(target, stored.prices()));
    }

    /** A command that runs once always sends its definition, in case the monitor has rejected the topic's last one. */
    private boolean definesAnyway() {
        return checkpoints == null && patch != null;
    }

    private void offer(PriceFile file) {
        try {
            List<Price> prices = file.of(target, now, remarks::add);
            Predicate<Price> said = saidBefore(file);
            boolean changed = !prices.stream().allMatch(said);
            namedFileChanged |= changed && file.origin() instanceof PriceFile.Named;
            if (changed || isPurged(file)) {
                definition = FilePrices.withCurrencyChanges(definition, file.prices());
            }
            batch.add(prices, isPurged(file) ? price -> false : said);
            RenamedColumns.in(file.prices(), target, stored.prices())
                    .forEach(why -> fault(file, FeedStatus.Problem.MISSING_INSTRUMENT, why));
            if (file.origin() instanceof PriceFile.Fetched feed) {
                checkFeed(file, feed, prices);
            } else if (checkpoints != null) {
                checkpoints.note(file.names(), target.instruments(), prices);
            }
        } catch (InputException e) {
            fault(file, FeedStatus.Problem.UNREADABLE, String.valueOf(e.getMessage()));
        }
    }

    private void checkFeed(PriceFile file, PriceFile.Fetched feed, List<Price> prices) {
        SourceCheckpoints kept = Objects.requireNonNull(checkpoints);
        List<Price> earlier = kept.pricesOf(file.name());
        FeedCheck.dropped(target, prices, earlier, stored.prices())
                .forEach(name -> fault(file, FeedStatus.Problem.MISSING_INSTRUMENT, "the file no longer has " + name));
        FeedCheck.shorter(prices, earlier, stored)
                .map(why -> new Fault(file, FeedStatus.Problem.UNREADABLE, why))
                .or(() -> FeedCheck.rewrites(feed.mostChangedDays(), prices, batch.toSend(), stored)
                        .map(why -> new Fault(file, FeedStatus.Problem.REWRITES_HISTORY, why)))
                .ifPresent(refusal -> {
                    faults.add(refusal);
                    refused = true;
                });
        kept.extend(file.name(), target.instruments(), prices);
    }

    /** After a purge a file counts in full, whatever it has said before. A feed also refills a market that was defined anew. */
    private boolean isPurged(PriceFile file) {
        return stored.prices().isEmpty() && (before == null || file.origin() instanceof PriceFile.Fetched);
    }

    /** Which prices this file had when it was last loaded. Those stay unsent, so that they undo no correction. */
    private Predicate<Price> saidBefore(PriceFile file) {
        if (checkpoints == null) {
            return price -> false;
        }
        // With no checkpoint to go by, a price that was ever sent may have come from this source.
        boolean unrecorded = file.origin() instanceof PriceFile.Fetched || checkpoints.predates(file.modified());
        return checkpoints
                .said(file.names())
                .<Predicate<Price>>map(said -> price -> target.namesOf(price.instrument()).stream()
                        .anyMatch(name -> said.test(new Price(stored.market(), name, price.date(), price.price()))))
                .orElse(unrecorded ? stored::everHad : price -> false);
    }

    private void fault(PriceFile file, FeedStatus.Problem problem, String why) {
        boolean unreadable = problem == FeedStatus.Problem.UNREADABLE;
        faults.add(new Fault(
                file,
                problem,
                file.origin() instanceof PriceFile.Fetched feed ? feed.redact().apply(why) : why));
        refused |= unreadable && !(file.origin() instanceof PriceFile.Dropped);
    }

    private List<String> report(List<PriceFile> files, List<Price> sent, boolean fetched) {
        String market = stored.market();
        List<String> lines = new ArrayList<>();
        if (files.stream().noneMatch(file -> file.origin() instanceof PriceFile.Named)
                && (before == null || definesAnyway())) {
            lines.add("Defined the market " + market + ".");
        }
        if (before != null) {
            lines.addAll(
                    sentence("Changed the market " + market + ": ", DefinitionPatch.differences(definition, before)));
        }
        lines.addAll(fetched ? batch.loaded(market) : batch.report(market));
        List<Price> all = Stream.concat(stored.prices().stream(), sent.stream()).toList();
        if (!definition.equals(before)) {
            lines.addAll(MissingPrices.unpriced(definition, all));
        } else if (!sent.isEmpty()) {
            lines.addAll(MissingPrices.heldUp(
                    definition, all, sent.get(sent.size() - 1).date()));
        }
        return List.copyOf(lines);
    }

    private static LoadPlan nothing(List<String> remarks, List<Fault> faults) {
        return new LoadPlan(List.copyOf(remarks), null, List.of(), Map.of(), List.of(), List.copyOf(faults), null);
    }

    private static List<String> sentence(String lead, List<String> differences) {
        return differences.isEmpty() ? List.of() : List.of(lead + String.join("; ", differences) + ".");
    }
}
