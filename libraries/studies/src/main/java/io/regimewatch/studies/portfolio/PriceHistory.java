package io.regimewatch.studies.portfolio;

import io.regimewatch.model.InputException;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/** An instrument's positive prices by date: at least one. */
public record PriceHistory(String instrument, NavigableMap<LocalDate, Double> prices) {
    /** A gap of up to so many calendar days is a holiday, or a price still to come. A longer one is missing history. */
    static final int LONGEST_HOLIDAY = 14;

    private static final int LONGEST_WEEKEND = 4;

    public PriceHistory {
        prices = Collections.unmodifiableNavigableMap(new TreeMap<>(prices));
        if (prices.isEmpty()) {
            throw new InputException("\"" + instrument + "\" has no prices");
        }
    }

    public LocalDate first() {
        return prices.firstKey();
    }

    public LocalDate last() {
        return prices.lastKey();
    }

    /** Whether most prices follow the one before within a long weekend. */
    public boolean isDaily() {
        long close = prices.keySet().stream()
                .filter(date -> {
                    LocalDate before = prices.lowerKey(date);
                    return before == null || ChronoUnit.DAYS.between(before, date) <= LONGEST_WEEKEND;
                })
                .count();
        return 2 * close >= prices.size();
    }

    /** Whether the prices begin by one date and last until about another. */
    public boolean spans(LocalDate from, LocalDate to) {
        return !first().isAfter(from) && !last().plusDays(LONGEST_HOLIDAY).isBefore(to);
    }

    /** Whether a date has no price only because of a holiday, or because the latest prices are still to come. */
    boolean pausesOn(LocalDate date, LocalDate end) {
        LocalDate before = prices.floorKey(date);
        if (before == null || before.equals(date)) {
            return false;
        }
        return ChronoUnit.DAYS.between(before, Objects.requireNonNullElse(prices.higherKey(date), end))
                <= LONGEST_HOLIDAY;
    }
}
