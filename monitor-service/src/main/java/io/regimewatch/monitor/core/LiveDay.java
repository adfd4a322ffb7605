package io.regimewatch.monitor.core;

import io.regimewatch.schemas.MarketDefinition;
import java.time.LocalDate;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** Tells a live trading day, which is worth computing at once, from a backfill or a correction. */
final class LiveDay {

    /** Trading days that arrive closer together than this are a backfill. */
    private static final long BACKFILL_MILLIS = 100;

    private final MarketDefinition definition;
    private final MarketStore store;
    private final InputHistory input;

    LiveDay(MarketDefinition definition, MarketStore store, InputHistory input) {
        this.definition = definition;
        this.store = store;
        this.input = input;
    }

    /**
     * Notes an index price that has just been stored, and says whether it completes a live day: the next weekday, which
     * came on its own, with no correction or new definition beside it.
     */
    boolean isCompletedBy(LocalDate date, @Nullable LocalDate lastTradingDay) {
        if (input.noteIndexPrice(date, lastTradingDay) || input.backfill()) {
            return false;
        }
        OptionalLong completed = completion(date);
        if (completed.isEmpty()) {
            return false;
        }
        if (lastTradingDay == null
                || input.newDayWaits()
                || completed.getAsLong() - completion(lastTradingDay).orElse(0) < BACKFILL_MILLIS) {
            input.noteBackfill();
            return false;
        }
        input.noteNewDay();
        // A day that skips a weekday may be ahead of others that are still on their way.
        boolean skips = lastTradingDay
                .plusDays(1)
                .datesUntil(date)
                .anyMatch(day -> day.getDayOfWeek().getValue() <= 5);
        return !(skips || input.amended() || input.redefined());
    }

    /** When the second of a date's two index prices arrived. */
    private OptionalLong completion(LocalDate date) {
        PriceBook joined = new PriceBook(definition.market(), AliasedStore.of(store, definition));
        OptionalLong stock = joined.arrival(definition.stock(), date);
        OptionalLong bond = joined.arrival(definition.bond(), date);
        return stock.isPresent() && bond.isPresent()
                ? OptionalLong.of(Math.max(stock.getAsLong(), bond.getAsLong()))
                : OptionalLong.empty();
    }
}
