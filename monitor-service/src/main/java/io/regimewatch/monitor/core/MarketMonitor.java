package io.regimewatch.monitor.core;

import io.regimewatch.kit.Packer;
import io.regimewatch.kit.Publication;
import io.regimewatch.kit.Unpacker;
import io.regimewatch.schemas.Json;
import io.regimewatch.schemas.Limits;
import io.regimewatch.schemas.MarketDefinition;
import io.regimewatch.schemas.MarketStatus;
import io.regimewatch.schemas.Price;
import io.regimewatch.schemas.Rejection;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * One market's monitor: input changes the state on its shelf, and settling turns the change into events. The Kafka
 * processor and {@link Replay} both drive this class, so they cannot disagree.
 *
 * <p>The days and the status are a function of the definition and the set of prices. Input only records what has
 * changed since when; settling recomputes from the checkpoint before that, which for a new day is yesterday.
 */
public final class MarketMonitor {
    private static final int DEFINITION_FORMAT = 1;

    /** Trading days that arrive closer together than this are a backfill. */
    private static final long BACKFILL_MILLIS = 100;

    /** A day that follows a longer gap may be ahead of others that are still on their way. */
    private static final int USUAL_GAP_DAYS = 7;

    private final String market;
    private final Shelf shelf;
    private final PriceBook book;
    private Backlog backlog;
    private @Nullable MarketDefinition definition;
    private Set<String> instruments = Set.of();
    private long definitionArrival = Long.MIN_VALUE;
    private @Nullable LocalDate lastTradingDay;

    /** Opens a market as the shelf holds it. Only one monitor at a time may work on a market. */
    public MarketMonitor(String market, Shelf shelf) {
        this.market = market;
        this.shelf = shelf;
        this.book = new PriceBook(market, shelf);
        this.backlog = Backlog.load(market, shelf);
        byte[] stored = shelf.get(Slot.of(Slot.Kind.DEFINITION, market));
        if (stored != null) {
            Unpacker in = new Unpacker(stored, DEFINITION_FORMAT);
            definitionArrival = in.getLong();
            adopt(in.getOptional(() -> Json.read(in.getBytes(), MarketDefinition.class)));
            lastTradingDay = Journal.load(market, shelf).lastTradingDay();
        }
    }

    /**
     * Defines the market, or with null removes it. Its prices stay either way.
     *
     * @param arrival when the record reached the broker, in milliseconds; the newest wins
     */
    public Urgency define(@Nullable MarketDefinition newer, long arrival) {
        if (arrival < definitionArrival) {
            return Urgency.NONE;
        }
        definitionArrival = arrival;
        Packer out = new Packer(DEFINITION_FORMAT).putLong(arrival);
        out.putOptional(newer, value -> out.putBytes(Json.write(value)));
        shelf.put(Slot.of(Slot.Kind.DEFINITION, market), out.toBytes());
        if (Objects.equals(newer, definition)) {
            return Urgency.NONE;
        }
        adopt(newer);
        backlog.mark(Backlog.Mark.REDEFINED);
        backlog.recomputeFrom(Limits.FIRST_DATE);
        instruments.forEach(instrument -> backlog.priceChanged(instrument, Limits.FIRST_DATE));
        return changed(Urgency.AFTER_BURST);
    }

    /**
     * Takes a price.
     *
     * @param arrival when the record reached the broker, in milliseconds; the newest wins
     */
    public Urgency accept(Price price, long arrival) {
        if (!book.enter(price, arrival)) {
            return Urgency.NONE;
        }
        backlog.extendTo(price.date());
        MarketDefinition known = definition;
        if (known == null || !instruments.contains(price.instrument())) {
            backlog.save(market, shelf);
            return Urgency.UNUSED;
        }
        backlog.priceChanged(price.instrument(), price.date());
        boolean index =
                price.instrument().equals(known.stock()) || price.instrument().equals(known.bond());
        return changed(index ? indexPrice(known, price.date()) : Urgency.AFTER_BURST);
    }

    /** Whether input awaits its events. */
    public boolean pending() {
        return backlog.pending();
    }

    /**
     * Computes what the input so far changes. Once time is up it stops at the next checkpoint and stays
     * {@linkplain #pending pending}; where it pauses makes no difference to the events. If it throws, it has changed
     * nothing.
     */
    public List<Publication> settle(BooleanSupplier outOfTime) {
        if (!pending()) {
            return List.of();
        }
        DraftShelf draft = new DraftShelf(shelf);
        Settlement settlement = new Settlement(market, draft);
        List<Publication> publications = settlement.run(definition, outOfTime);
        draft.commit();
        backlog = settlement.backlog();
        lastTradingDay = settlement.lastTradingDay();
        return publications;
    }

    /** Reports that settling threw: once, until new input gives it another try. */
    public List<Publication> fail(RuntimeException failure) {
        if (backlog.has(Backlog.Mark.FAILED)) {
            return List.of();
        }
        backlog.mark(Backlog.Mark.FAILED);
        backlog.save(market, shelf);
        String message = "the market could not be computed (" + failure
                + "); its prices are kept, and its next input tries again";
        return List.of(
                Publication.of(Rejection.of(market, Rejection.Reason.MARKET_FAILED, message, null, new byte[0])));
    }

    /** The status that was last published. */
    public Optional<MarketStatus> status() {
        return Optional.ofNullable(shelf.get(Slot.of(Slot.Kind.STATUS, market)))
                .map(json -> Json.read(json, MarketStatus.class));
    }

    private Urgency indexPrice(MarketDefinition known, LocalDate date) {
        LocalDate yesterday = lastTradingDay;
        if (yesterday != null && !date.isAfter(yesterday)) {
            backlog.mark(Backlog.Mark.INDEX_AMENDED);
            return Urgency.AFTER_BURST;
        }
        OptionalLong completed = backlog.has(Backlog.Mark.BACKFILL) ? OptionalLong.empty() : completion(known, date);
        if (completed.isEmpty()) {
            return Urgency.AFTER_BURST;
        }
        if (yesterday == null
                || backlog.has(Backlog.Mark.DAY_WAITING)
                || completed.getAsLong() - completion(known, yesterday).orElse(0) < BACKFILL_MILLIS) {
            backlog.mark(Backlog.Mark.BACKFILL);
            return Urgency.AFTER_BURST;
        }
        backlog.mark(Backlog.Mark.DAY_WAITING);
        boolean amending = backlog.has(Backlog.Mark.INDEX_AMENDED) || backlog.has(Backlog.Mark.REDEFINED);
        return amending || date.isAfter(yesterday.plusDays(USUAL_GAP_DAYS)) ? Urgency.AFTER_BURST : Urgency.NOW;
    }

    /** When the second of a date's two index prices arrived. */
    private OptionalLong completion(MarketDefinition known, LocalDate date) {
        OptionalLong stock = book.arrival(known.stock(), date);
        OptionalLong bond = book.arrival(known.bond(), date);
        return stock.isPresent() && bond.isPresent()
                ? OptionalLong.of(Math.max(stock.getAsLong(), bond.getAsLong()))
                : OptionalLong.empty();
    }

    private Urgency changed(Urgency urgency) {
        backlog.set(Backlog.Mark.FAILED, false);
        backlog.save(market, shelf);
        return urgency;
    }

    private void adopt(@Nullable MarketDefinition newer) {
        definition = newer;
        instruments = newer == null ? Set.of() : Set.copyOf(newer.instruments());
    }
}
