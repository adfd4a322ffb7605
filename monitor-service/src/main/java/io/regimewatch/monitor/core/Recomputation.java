package io.regimewatch.monitor.core;

import io.regimewatch.kit.Publication;
import io.regimewatch.kit.internal.StoredJson;
import io.regimewatch.model.internal.prices.Doubt;
import io.regimewatch.model.market.DayEstimate;
import io.regimewatch.model.market.Outlook;
import io.regimewatch.monitor.internal.PriceCheckMapper;
import io.regimewatch.schemas.Finding;
import io.regimewatch.schemas.Json;
import io.regimewatch.schemas.Limits;
import io.regimewatch.schemas.MarketDefinition;
import io.regimewatch.schemas.MarketStatus;
import io.regimewatch.schemas.Topic;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One pass through a market's pending work: check the new prices, compute the days again, and say what has changed. */
final class Recomputation {
    private final String market;
    private final MarketStore store;
    private final boolean mayRequest;
    private final PendingWork work;
    private final PublishedState published;

    private final DayArchive archive;
    private final ChangeEmitter changes;
    private final SignalEmitter signals;
    private final List<Publication> out = new ArrayList<>();
    private final List<Computation.Judged> unarchived = new ArrayList<>();
    private @Nullable DayEstimate latest;
    private SignalEmitter.@Nullable Signals latestSignals;

    Recomputation(String market, MarketStore store, boolean mayRequest) {
        this.mayRequest = mayRequest;
        this.market = market;
        this.store = store;
        work = PendingWork.load(market, store);
        published = PublishedState.load(market, store);

        archive = new DayArchive(market, store, published, out::add);
        changes = new ChangeEmitter(market, published, work, out::add);
        signals = new SignalEmitter(market, published, work, changes, out::add);
    }

    /** Settles a market, or with no definition withdraws it. */
    List<Publication> run(@Nullable MarketDefinition definition, BooleanSupplier outOfTime) {
        if (definition == null) {
            withdrawDays();
            SuspectPriceCheck.forget(market, store, work.extent());
            published.lastTradingDay(null);
            publishStatus(null);
            work.clear();
        } else {
            PriceBook book = new PriceBook(market, AliasedStore.of(store, definition));
            SuspectPriceCheck.Result prices = checkPrices(definition, book);
            changes.begin(definition, prices.lastPrices());
            compute(definition, book, prices, outOfTime);
        }
        work.save(market, store);
        published.save(market, store);
        return out;
    }

    PendingWork work() {
        return work;
    }

    @Nullable
    LocalDate lastTradingDay() {
        return published.lastTradingDay();
    }

    private SuspectPriceCheck.Result checkPrices(MarketDefinition definition, PriceBook book) {
        LocalDate known = published.lastTradingDay();
        if (!SuspectPriceCheck.isCurrent(market, store)) {
            work.input().noteUpgrade(known != null);
            work.priceChanged(definition.stock(), Limits.FIRST_DATE);
        }
        LocalDate changed = definition.instruments().stream()
                .flatMap(instrument -> work.takeUnchecked(instrument).stream())
                .reduce(Limits.LAST_DATE, (one, other) -> one.isBefore(other) ? one : other);
        SuspectPriceCheck.Result result = new SuspectPriceCheck(definition, store, book).from(changed, work.extent());
        LocalDate revised = result.changedFrom();
        if (revised != null) {
            work.recomputeFrom(revised);
            if (result.indexRevised() && known != null && !revised.isAfter(known)) {
                work.input().noteAmendment();
            }
        }
        result.suspects().forEach(suspect -> out.add(Publication.of(suspect)));
        return result;
    }

    private void compute(
            MarketDefinition definition, PriceBook book, SuspectPriceCheck.Result prices, BooleanSupplier outOfTime) {
        Extent extent = work.extent();
        Checkpoint tip = archive.checkpointBefore(work.resumeFrom(), extent);
        Computation computation = new Computation(tip, definition, book, archive, extent);
        RequestPolicy requests = new RequestPolicy(definition, store, published);
        latest = tip == null ? null : computation.model().today();
        latestSignals = tip == null ? null : computation.signals(tip.date());

        int firstUnarchived = tip == null ? extent.first() : Blocks.of(tip.date());
        for (int block = firstUnarchived; block <= extent.last(); block++) {
            computation.advance(block, day -> {
                judged(day);
                if (requests.covers(day.day().date())) {
                    work.requestDigest(computation.digest());
                }
            });
            DayEstimate last = latest;
            // The warm-up's days are judged all at once, so its blocks wait for its end.
            if (last != null) {
                archive(firstUnarchived, block, tip);
                firstUnarchived = block + 1;
                // A pause goes on from the last day, so one in a stretch without days would start that stretch anew.
                if (tip != null && tip.date().equals(last.date())) {
                    continue;
                }
                tip = computation.checkpoint(last.date());
                LocalDate next = Blocks.date(block + 1, 0);
                if (block < extent.last() && next.isAfter(work.resumeFrom()) && outOfTime.getAsBoolean()) {
                    archive.tip(tip);
                    work.pauseAt(next);
                    return;
                }
            }
        }
        published.lastTradingDay(computation.lastTradingDay());
        conclude(definition, book, prices, computation, tip, requests);
    }

    private void judged(Computation.Judged day) {
        if (latest != null && latestSignals != null && !day.estimate().warmUp()) {
            changes.day(latest, day.estimate());
            signals.day(latestSignals, day.signals());
        }
        latestSignals = day.signals();
        latest = day.estimate();
        unarchived.add(day);
    }

    private void archive(int firstBlock, int lastBlock, @Nullable Checkpoint before) {
        LocalDate known = published.lastTradingDay();
        for (int block = firstBlock; block <= lastBlock; block++) {
            int number = block;
            List<Computation.Judged> days = unarchived.stream()
                    .filter(judged -> Blocks.of(judged.day().date()) == number)
                    .toList();
            archive.replace(block, before, days)
                    .filter(changed -> known != null && !changed.isAfter(known))
                    .ifPresent(changed -> work.reasons().noteRevisedDays());
        }
        unarchived.clear();
    }

    private void conclude(
            MarketDefinition definition,
            PriceBook book,
            SuspectPriceCheck.Result prices,
            Computation computation,
            @Nullable Checkpoint tip,
            RequestPolicy requests) {
        List<Finding> findings = Stream.concat(
                        tip == null ? Stream.<Doubt>empty() : computation.poorFits(tip.date()).stream(),
                        prices.doubts().stream())
                .map(PriceCheckMapper::finding)
                .toList();
        MarketStatus.NextPrices next = PriceSchedule.after(published.lastTradingDay(), definition, book);
        Outlook outlook = null;
        if (tip == null) {
            withdrawDays();
            publishStatus(MarketStatus.waiting(
                    definition,
                    published.lastTradingDay(),
                    computation.tradingDays(),
                    prices.lastPrices(),
                    findings,
                    next));
        } else {
            outlook = computation.model().outlook();
            archive.tip(tip);
            changes.close(outlook.today());
            signals.close(computation.signals(tip.date()));
            MarketStatus status = ContractMapper.status(definition, outlook)
                    .tradingDays(tip.days())
                    .lastPrices(prices.lastPrices())
                    .stockSignal(computation.signals(tip.date()).stocks())
                    .bondSignal(computation.signals(tip.date()).bonds())
                    .findings(findings)
                    .nextPrices(next)
                    .build();
            publishStatus(status);
        }
        // The days beyond the prices are withdrawn by now, so no later computation need go there.
        work.extent(book.narrowed(work.extent(), definition.instruments()));
        requests.weigh(findings, work);
        if (tip == null || !requests.due(tip, work)) {
            work.clear();
        } else if (mayRequest) {
            requests.send(Objects.requireNonNull(outlook), tip, work)
                    .ifPresent(request -> out.add(Publication.of(request)));
            work.clear();
        } else {
            work.putRequestOff(requests.reasons(tip, work), tip.date());
        }
    }

    private void withdrawDays() {
        if (RequestPolicy.forget(market, store, published)) {
            out.add(Publication.tombstone(Topic.SCENARIO_REQUESTS, market));
        }
        archive(work.extent().first(), work.extent().last(), null);
        archive.tip(null);
    }

    private void publishStatus(@Nullable MarketStatus status) {
        Slot slot = Slot.of(Slot.Kind.STATUS, market);
        byte[] stored = store.get(slot);
        if (!Arrays.equals(
                status == null ? null : Json.write(status), stored == null ? null : StoredJson.json(stored))) {
            store.put(slot, status == null ? null : StoredJson.pack(status));
            out.add(new Publication(Topic.MARKET_STATUS, market, status));
        }
    }
}
