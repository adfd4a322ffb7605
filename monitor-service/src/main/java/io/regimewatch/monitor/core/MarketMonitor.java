package io.regimewatch.monitor.core;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.regimewatch.kit.Packer;
import io.regimewatch.kit.Publication;
import io.regimewatch.kit.Unpacker;
import io.regimewatch.kit.internal.StoredJson;
import io.regimewatch.schemas.Json;
import io.regimewatch.schemas.Limits;
import io.regimewatch.schemas.MarketDefinition;
import io.regimewatch.schemas.MarketStatus;
import io.regimewatch.schemas.Price;
import io.regimewatch.schemas.Rejection;
import io.regimewatch.schemas.Withdrawal;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * One market's monitor: input changes the state in its store, and settling turns the change into events. The Kafka
 * processor and {@link Replay} both drive this class, so they cannot disagree.
 *
 * <p>The days and the status are a function of the definition and the set of prices. Input only records what has
 * changed since when; settling recomputes from the checkpoint before that, which for a new day is yesterday.
 */
public final class MarketMonitor {
    private static final int DEFINITION_FORMAT = 1;

    private final String market;
    private final MarketStore store;
    private final PriceBook book;
    private final Withdrawals withdrawals;
    private PendingWork work;
    private @Nullable MarketDefinition definition;
    private Set<String> instruments = Set.of();
    private long definitionArrival = Long.MIN_VALUE;
    private @Nullable LocalDate lastTradingDay;

    /** Whether an earlier release computed the market, and this one has yet to go over it. */
    private boolean outdated;

    /** Opens a market as the store holds it. Only one monitor at a time may work on a market. */
    public MarketMonitor(String market, MarketStore store) {
        this.market = market;
        this.store = store;
        this.book = new PriceBook(market, store);
        this.withdrawals = new Withdrawals(market, store);
        this.work = PendingWork.load(market, store);
        byte[] stored = store.get(Slot.of(Slot.Kind.DEFINITION, market));
        if (stored != null) {
            Unpacker in = new Unpacker(stored, DEFINITION_FORMAT);
            definitionArrival = in.getLong();
            adopt(in.getOptional(() -> Json.read(in.getBytes(), MarketDefinition.class)));
            lastTradingDay = PublishedState.load(market, store).lastTradingDay();
            outdated = definition != null && !SuspectPriceCheck.isCurrent(market, store);
        }
    }

    /**
     * Opens a market on a store of the first interface.
     *
     * @deprecated pass a {@link MarketStore}
     */
    @Deprecated
    @SuppressWarnings("InlineMeSuggester")
    public MarketMonitor(String market, Shelf shelf) {
        this(market, (MarketStore) shelf);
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
        store.put(Slot.of(Slot.Kind.DEFINITION, market), out.toBytes());
        if (Objects.equals(newer, definition)) {
            return Urgency.NONE;
        }
        adopt(newer);
        work.input().noteRedefinition();
        work.extent(work.stored());
        work.recomputeFrom(Limits.FIRST_DATE);
        instruments.forEach(instrument -> work.priceChanged(instrument, Limits.FIRST_DATE));
        return changed(Urgency.AFTER_BURST);
    }

    /**
     * Takes a price.
     *
     * @param arrival when the record reached the broker, in milliseconds; the newest wins
     */
    public Urgency accept(Price price, long arrival) {
        if (withdrawals.cover(price, arrival)) {
            return Urgency.NONE;
        }
        MarketDefinition known = definition;
        String instrument = known == null ? price.instrument() : known.instrumentOf(price.instrument());
        // A repeat under one of an instrument's names can still overtake another price under the other.
        if (!book.enter(price, arrival) && (known == null || !known.aliases().containsKey(instrument))) {
            return Urgency.NONE;
        }
        work.priceStored(price.date(), instruments.contains(instrument));
        if (known == null || !instruments.contains(instrument)) {
            work.save(market, store);
            return Urgency.UNUSED;
        }
        work.priceChanged(instrument, price.date());
        boolean live = isIndex(known, instrument)
                && new LiveDay(known, store, work.input()).isCompletedBy(price.date(), lastTradingDay);
        return changed(live ? Urgency.NOW : Urgency.AFTER_BURST);
    }

    /**
     * Takes prices back. The store must be able to {@linkplain MarketStore#slots list} its slots.
     *
     * @param arrival when the record reached the broker, in milliseconds; prices that came later stay
     */
    public Urgency withdraw(Withdrawal withdrawal, long arrival) {
        return removed(withdrawals.apply(withdrawal, arrival, book));
    }

    /**
     * Removes and reports a real market's prices that came before their day had begun. Such a price passes as
     * synthetic, and may come before the definition that says whether the market is.
     */
    public List<Publication> refuseFuturePrices(Instant now) {
        MarketDefinition known = definition;
        if (known == null || known.synthetic()) {
            return List.of();
        }
        List<Price> early = new ArrayList<>();
        List<String> names = known.instruments().stream()
                .flatMap(one -> known.namesOf(one).stream())
                .toList();
        int current = Blocks.of(
                LocalDate.ofEpochDay(Duration.between(Instant.EPOCH, now).toDays()));
        for (int block = current - 1; block <= work.extent().last(); block++) {
            for (String name : names) {
                early.addAll(book.remove(
                        name,
                        block,
                        (date, arrival) -> TimeUnit.DAYS.toMillis(date.toEpochDay()) > arrival
                                && new Price(market, name, date, 1).liesAfter(Instant.ofEpochMilli(arrival))));
            }
        }
        removed(early);
        return early.stream()
                .map(price -> Publication.of(Rejection.of(
                        market,
                        Rejection.Reason.FUTURE_DATE,
                        "date is " + price.date() + ", which has not come yet, and the market is not synthetic",
                        null,
                        Json.write(new Price(market, price.instrument(), price.date(), price.price(), true)))))
                .toList();
    }

    /** Whether all that is left of the {@linkplain #pending pending} work is a request that was put off. */
    public boolean requestWaiting() {
        return work.requestWaiting();
    }

    /** Whether input awaits its events. */
    public boolean pending() {
        return outdated || work.pending();
    }

    /**
     * Computes what the input so far changes. Once time is up it stops at the next checkpoint and stays
     * {@linkplain #pending pending}; where it pauses makes no difference to the events. If it throws, it has changed
     * nothing.
     */
    public List<Publication> settle(BooleanSupplier outOfTime) {
        return settle(outOfTime, true);
    }

    /**
     * The same as {@link #settle(BooleanSupplier)}, for a caller who may know of more input.
     *
     * @param mayRequest false to put off a request that is due, with its reasons, until a later call allows it
     */
    public List<Publication> settle(BooleanSupplier outOfTime, boolean mayRequest) {
        if (!pending()) {
            return List.of();
        }
        BufferedStore draft = new BufferedStore(store);
        Recomputation recomputation = new Recomputation(market, draft, mayRequest);
        List<Publication> publications = recomputation.run(definition, outOfTime);
        draft.commit();
        outdated = false;
        work = recomputation.work();
        lastTradingDay = recomputation.lastTradingDay();
        return publications;
    }

    /** Reports that settling threw: once, until new input gives it another try. */
    public List<Publication> fail(RuntimeException failure) {
        if (!work.fail()) {
            return List.of();
        }

        work.save(market, store);
        String message = "the market could not be computed (" + failure
                + "); its prices are kept, and its next input tries again";
        return List.of(
                Publication.of(Rejection.of(market, Rejection.Reason.MARKET_FAILED, message, null, new byte[0])));
    }

    /**
     * All that is stored of a market, for a person who is debugging. Its shape may change with any release.
     *
     * @param entries keys and values as the changelog holds them; those of other markets are passed over
     */
    public static JsonNode describe(String market, Map<ByteBuffer, byte[]> entries, boolean withPrices) {
        MarketStore store = new InMemoryStore();
        entries.forEach((key, value) -> {
            byte[] bytes = new byte[key.remaining()];
            key.duplicate().get(bytes);
            Slot.ofKey(bytes).ifPresent(slot -> store.put(slot, value));
        });
        MarketDefinition definition = new MarketMonitor(market, store).definition;
        ObjectNode tree = (ObjectNode) Json.tree(StoredState.of(market, store, withPrices));
        return definition == null ? tree : tree.set("definition", Json.tree(definition));
    }

    /** The status that was last published. */
    public Optional<MarketStatus> status() {
        return Optional.ofNullable(store.get(Slot.of(Slot.Kind.STATUS, market)))
                .map(stored -> StoredJson.unpack(stored, MarketStatus.class));
    }

    private Urgency removed(List<Price> prices) {
        MarketDefinition known = definition;
        Urgency urgency = Urgency.NONE;
        for (Price price : prices) {
            String instrument = known == null ? price.instrument() : known.instrumentOf(price.instrument());
            if (known != null && instruments.contains(instrument)) {
                work.priceChanged(instrument, price.date());
                if (isIndex(known, instrument)) {
                    work.input().noteIndexPrice(price.date(), lastTradingDay);
                }
                urgency = Urgency.AFTER_BURST;
            }
        }
        return urgency == Urgency.NONE ? urgency : changed(urgency);
    }

    private static boolean isIndex(MarketDefinition known, String instrument) {
        return instrument.equals(known.stock()) || instrument.equals(known.bond());
    }

    private Urgency changed(Urgency urgency) {
        work.reopen();
        work.save(market, store);
        return urgency;
    }

    private void adopt(@Nullable MarketDefinition newer) {
        definition = newer;
        instruments = newer == null ? Set.of() : Set.copyOf(newer.instruments());
    }
}
