package io.regimewatch.monitor.core;

import io.regimewatch.kit.Publication;
import io.regimewatch.model.market.DayEstimate;
import io.regimewatch.model.market.Outlook;
import io.regimewatch.schemas.Json;
import io.regimewatch.schemas.MarketDay;
import io.regimewatch.schemas.MarketDefinition;
import io.regimewatch.schemas.MarketStatus;
import io.regimewatch.schemas.Topic;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** One pass through a market's backlog: screen the new prices, compute the days again, and say what has changed. */
final class Settlement {
    private final String market;
    private final Shelf shelf;
    private final Backlog backlog;
    private final Journal journal;
    private final PriceBook book;
    private final DayArchive archive;
    private final Announcer announcer;
    private final List<Publication> out = new ArrayList<>();
    private final List<MarketDay> unarchived = new ArrayList<>();
    private @Nullable DayEstimate latest;

    Settlement(String market, Shelf shelf) {
        this.market = market;
        this.shelf = shelf;
        backlog = Backlog.load(market, shelf);
        journal = Journal.load(market, shelf);
        book = new PriceBook(market, shelf);
        archive = new DayArchive(market, shelf, journal, out::add);
        announcer = new Announcer(market, journal, backlog, out::add);
    }

    /** Settles a market, or with no definition withdraws it. */
    List<Publication> run(@Nullable MarketDefinition definition, BooleanSupplier outOfTime) {
        if (definition == null) {
            withdrawDays();
            journal.lastTradingDay(null);
            publishStatus(null);
            backlog.clear();
        } else {
            definition.instruments().forEach(instrument -> screen(definition, instrument));
            compute(definition, outOfTime);
        }
        backlog.save(market, shelf);
        journal.save(market, shelf);
        return out;
    }

    Backlog backlog() {
        return backlog;
    }

    @Nullable
    LocalDate lastTradingDay() {
        return journal.lastTradingDay();
    }

    private void screen(MarketDefinition definition, String instrument) {
        backlog.takeUnscreened(instrument).ifPresent(changed -> {
            Screen.Findings findings = new Screen(definition, instrument, book).from(changed, backlog.extent());
            Optional.ofNullable(findings.changedFrom()).ifPresent(backlog::recomputeFrom);
            Optional.ofNullable(findings.lastPrice()).ifPresent(journal::lastPrice);
            findings.suspects().forEach(suspect -> out.add(Publication.of(suspect)));
        });
    }

    private void compute(MarketDefinition definition, BooleanSupplier outOfTime) {
        Extent extent = backlog.extent();
        Checkpoint tip = archive.checkpointBefore(backlog.resumeFrom(), extent);
        LocalDate start = tip == null ? Blocks.date(extent.first(), 0) : tip.date();
        Computation computation = Computation.from(tip, definition, archive, extent);
        TradingDays tradingDays = new TradingDays(definition, book, start);
        Requests requests = new Requests(definition, shelf, journal);
        latest = tip == null ? null : computation.model().today();
        int firstUnarchived = Blocks.of(start);
        for (int block = firstUnarchived; block <= extent.last(); block++) {
            for (TradingDays.Returns returns : tradingDays.in(block)) {
                computation.advance(returns, (estimate, day) -> {
                    judged(estimate, day);
                    if (requests.covers(day.date())) {
                        backlog.requestDigest(computation.digest());
                    }
                });
            }
            DayEstimate last = latest;
            // The warm-up's days are judged all at once, so its blocks wait for its end.
            if (last != null) {
                archive(firstUnarchived, block, tip);
                firstUnarchived = block + 1;
                tip = computation.checkpoint(last.date());
                LocalDate next = Blocks.date(block + 1, 0);
                if (block < extent.last() && next.isAfter(backlog.resumeFrom()) && outOfTime.getAsBoolean()) {
                    archive.tip(tip);
                    backlog.pauseAt(next);
                    return;
                }
            }
        }
        journal.lastTradingDay(tradingDays.last());
        conclude(definition, computation, tip, requests);
    }

    private void judged(DayEstimate estimate, MarketDay day) {
        if (latest != null && !estimate.warmUp()) {
            announcer.day(latest, estimate);
        }
        latest = estimate;
        unarchived.add(day);
    }

    private void archive(int firstBlock, int lastBlock, @Nullable Checkpoint before) {
        LocalDate known = journal.lastTradingDay();
        for (int block = firstBlock; block <= lastBlock; block++) {
            int number = block;
            List<MarketDay> days = unarchived.stream()
                    .filter(day -> Blocks.of(day.date()) == number)
                    .toList();
            archive.replace(block, before, days)
                    .filter(changed -> known != null && !changed.isAfter(known))
                    .ifPresent(changed -> backlog.mark(Backlog.Mark.DAYS_REVISED));
        }
        unarchived.clear();
    }

    private void conclude(
            MarketDefinition definition, Computation computation, @Nullable Checkpoint tip, Requests requests) {
        List<MarketStatus.LastPrice> lastPrices = journal.lastPrices(definition);
        if (tip == null) {
            withdrawDays();
            publishStatus(
                    MarketStatus.waiting(definition, journal.lastTradingDay(), computation.tradingDays(), lastPrices));
        } else {
            Outlook outlook = computation.model().outlook();
            archive.tip(tip);
            announcer.close(outlook.today());
            publishStatus(ModelWords.status(definition, outlook, tip.days(), lastPrices));
            requests.due(outlook, tip, backlog).ifPresent(request -> out.add(Publication.of(request)));
        }
        backlog.clear();
    }

    private void withdrawDays() {
        if (Requests.forget(market, shelf, journal)) {
            out.add(Publication.tombstone(Topic.SCENARIO_REQUESTS, market));
        }
        archive(backlog.extent().first(), backlog.extent().last(), null);
        archive.tip(null);
    }

    private void publishStatus(@Nullable MarketStatus status) {
        Slot slot = Slot.of(Slot.Kind.STATUS, market);
        byte[] json = status == null ? null : Json.write(status);
        if (!Arrays.equals(json, shelf.get(slot))) {
            shelf.put(slot, json);
            out.add(new Publication(Topic.MARKET_STATUS, market, status));
        }
    }
}
