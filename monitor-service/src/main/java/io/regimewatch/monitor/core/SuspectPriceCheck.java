package io.regimewatch.monitor.core;

import io.regimewatch.kit.Packer;
import io.regimewatch.kit.Unpacker;
import io.regimewatch.model.internal.prices.Doubt;
import io.regimewatch.model.internal.prices.PriceCheck;
import io.regimewatch.model.internal.prices.PriceRules;
import io.regimewatch.model.internal.prices.PriceUse;
import io.regimewatch.monitor.internal.PriceCheckMapper;
import io.regimewatch.schemas.Json;
import io.regimewatch.schemas.MarketDefinition;
import io.regimewatch.schemas.MarketStatus;
import io.regimewatch.schemas.Price;
import io.regimewatch.schemas.Rejection;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Runs the {@link PriceCheck} over a market's stored prices, and stores what it makes of each. The check's state is
 * kept at the start of every block, so a change costs the days from its block on, and a new day at most one block.
 */
final class SuspectPriceCheck {
    /**
     * The version of the stored state, and of the rules: it rises when they would judge stored prices differently. A
     * market with an older version, or with none as in release 0.1.0, is checked and computed again from its first price.
     */
    private static final int FORMAT = 1;

    /** The place of the value that says up to which block the stored states hold. */
    private static final int HEAD = Integer.MIN_VALUE;

    /**
     * What a pass found.
     *
     * @param changedFrom the earliest date whose price is now used differently, if any
     * @param indexRevised whether an index price that had been checked before is among those
     * @param suspects reports on the prices that were not suspect before
     */
    record Result(
            @Nullable LocalDate changedFrom,
            boolean indexRevised,
            List<Rejection> suspects,
            List<MarketStatus.LastPrice> lastPrices,
            List<Doubt> doubts) {}

    private final MarketDefinition definition;
    private final List<String> instruments;
    private final MarketStore store;
    private final PriceBook book;
    private final @Nullable LocalDate[] lastDates;
    private final Map<Integer, Draft[]> drafts = new TreeMap<>();

    /** One instrument's prices in one block, with the statuses that this pass has given so far. */
    private static final class Draft {
        final PriceBlock stored;
        final @Nullable PriceStatus[] statuses = new PriceStatus[Blocks.DAYS];

        Draft(PriceBlock stored) {
            this.stored = stored;
        }
    }

    SuspectPriceCheck(MarketDefinition definition, MarketStore store, PriceBook book) {
        this.definition = definition;
        this.instruments = definition.instruments();
        this.store = store;
        this.book = book;
        this.lastDates = new LocalDate[instruments.size()];
    }

    /** Whether a market's prices were last checked by today's rules. */
    static boolean isCurrent(String market, MarketStore store) {
        byte[] head = store.get(slot(market, HEAD));
        return head != null && new Unpacker(head, FORMAT).version() == FORMAT;
    }

    /** Drops the stored states of a market that has been removed. */
    static void forget(String market, MarketStore store, Extent extent) {
        store.put(slot(market, HEAD), null);
        for (int block = extent.first(); block <= extent.last(); block++) {
            store.put(slot(market, block), null);
        }
    }

    /** Judges again every price that a change on the given date can affect. */
    Result from(LocalDate changed, Extent extent) {
        int first = firstBlock(changed, extent);
        PriceCheck check = open(first > extent.first() ? store.get(slot(definition.market(), first)) : null);
        for (int block = first; block <= extent.last(); block++) {
            Slot slot = slot(definition.market(), block);
            boolean empty = Stream.of(drafts(block)).allMatch(draft -> draft.stored.isEmpty());
            // A block without prices needs no state of its own, unless the next pass would start there.
            boolean kept = !empty || block == extent.last();
            if (block > first && (kept || store.get(slot) != null)) {
                store.put(slot, kept ? save(check) : null);
            }
            if (empty) {
                drafts.remove(block);
            } else {
                advance(check, block);
            }
        }
        store.put(
                slot(definition.market(), HEAD),
                new Packer(FORMAT).putInt(extent.last()).toBytes());
        return conclude(
                Stream.concat(check.mistakes(definition.funds()).stream(), check.doubts().stream())
                        .toList(),
                extent);
    }

    private int firstBlock(LocalDate changed, Extent extent) {
        byte[] head = store.get(slot(definition.market(), HEAD));
        int valid = head == null ? extent.first() : new Unpacker(head, FORMAT).getInt();
        int block = Math.min(Blocks.of(changed), Math.min(valid, extent.last()));
        while (block > extent.first() && store.get(slot(definition.market(), block)) == null) {
            block--;
        }
        return Math.max(block, extent.first());
    }

    private PriceCheck open(byte @Nullable [] state) {
        PriceRules rules = PriceCheckMapper.rules(definition);
        if (state == null) {
            return new PriceCheck(rules, this::used);
        }
        Unpacker in = new Unpacker(state, FORMAT);
        for (int column = 0; column < lastDates.length; column++) {
            lastDates[column] = in.getOptional(in::getDate);
        }
        return PriceCheck.resume(rules, in.getBytes(), this::used);
    }

    private byte[] save(PriceCheck check) {
        Packer out = new Packer(FORMAT);
        for (LocalDate date : lastDates) {
            out.putOptional(date, out::putDate);
        }
        return out.putBytes(check.snapshot()).toBytes();
    }

    private void advance(PriceCheck check, int block) {
        Draft[] columns = drafts(block);
        double[] row = new double[columns.length];
        for (int offset = 0; offset < Blocks.DAYS; offset++) {
            LocalDate date = null;
            for (int column = 0; column < row.length; column++) {
                PriceBlock prices = columns[column].stored;
                row[column] = prices.has(offset) ? prices.price(offset) : Double.NaN;
                if (prices.has(offset)) {
                    date = date == null ? Blocks.date(block, offset) : date;
                    lastDates[column] = date;
                }
            }
            if (date != null) {
                check.advance(date, row);
            }
        }
    }

    private Draft[] drafts(int block) {
        return drafts.computeIfAbsent(
                block,
                number -> instruments.stream()
                        .map(name -> new Draft(book.block(name, number)))
                        .toArray(Draft[]::new));
    }

    private void used(int column, LocalDate date, PriceUse use) {
        Draft draft = drafts(Blocks.of(date))[column];
        int offset = Blocks.offset(date);
        PriceStatus before = draft.statuses[offset];
        draft.statuses[offset] = (before == null ? draft.stored.status(offset) : before).after(use);
    }

    /** A definition lists its two indices before its funds. */
    private static boolean isIndex(int column) {
        return column < 2;
    }

    private Result conclude(List<Doubt> doubts, Extent extent) {
        LocalDate changedFrom = null;
        boolean indexRevised = false;
        List<Price> suspects = new ArrayList<>();
        for (Map.Entry<Integer, Draft[]> block : drafts.entrySet()) {
            for (int column = 0; column < instruments.size(); column++) {
                Draft draft = block.getValue()[column];
                for (int offset = 0; offset < Blocks.DAYS; offset++) {
                    PriceStatus now = draft.statuses[offset];
                    PriceStatus was = draft.stored.status(offset);
                    if (now != null && (now.usable() != was.usable() || now.startsUnit() != was.startsUnit())) {
                        LocalDate date = Blocks.date(block.getKey(), offset);
                        changedFrom = changedFrom == null || date.isBefore(changedFrom) ? date : changedFrom;
                        indexRevised |= isIndex(column) && was != PriceStatus.UNCHECKED;
                    }
                    if (now != null && now.reported() && !was.reported()) {
                        suspects.add(price(column, Blocks.date(block.getKey(), offset), draft.stored));
                    }
                }
                PriceBlock checked = draft.stored.with(draft.statuses);
                if (!Arrays.equals(checked.toBytes(), draft.stored.toBytes())) {
                    book.put(instruments.get(column), block.getKey(), checked);
                }
            }
        }
        List<Rejection> reports =
                suspects.stream().map(suspect -> report(suspect, extent)).toList();
        return new Result(changedFrom, indexRevised, reports, lastPrices(), doubts);
    }

    private List<MarketStatus.LastPrice> lastPrices() {
        List<MarketStatus.LastPrice> prices = new ArrayList<>();
        for (int column = 0; column < lastDates.length; column++) {
            LocalDate date = lastDates[column];
            if (date != null) {
                PriceBlock block = book.block(instruments.get(column), Blocks.of(date));
                int offset = Blocks.offset(date);
                prices.add(new MarketStatus.LastPrice(
                        instruments.get(column),
                        date,
                        block.price(offset),
                        block.status(offset) == PriceStatus.SUSPECT));
            }
        }
        return prices;
    }

    private Rejection report(Price suspect, Extent extent) {
        String message =
                "%s is %s on %s, too far from %s; it is skipped unless later prices or other instruments bear it out"
                        .formatted(
                                suspect.instrument(), suspect.price(), suspect.date(), acceptedBefore(suspect, extent));
        return Rejection.of(definition.market(), Rejection.Reason.SUSPECT_PRICE, message, null, Json.write(suspect));
    }

    private String acceptedBefore(Price suspect, Extent extent) {
        for (LocalDate date = suspect.date().minusDays(1);
                Blocks.of(date) >= extent.first();
                date = date.minusDays(1)) {
            PriceBlock block = book.block(suspect.instrument(), Blocks.of(date));
            PriceStatus status = block.status(Blocks.offset(date));
            if (status.usable() && !status.reported()) {
                return block.price(Blocks.offset(date)) + " on " + date;
            }
        }
        return "the prices before it";
    }

    private Price price(int column, LocalDate date, PriceBlock block) {
        return new Price(
                definition.market(),
                instruments.get(column),
                date,
                block.price(Blocks.offset(date)),
                definition.synthetic());
    }

    private static Slot slot(String market, int block) {
        return new Slot(Slot.Kind.PRICE_CHECK, market, "", block);
    }
}
