package io.regimewatch.loader.internal.plan;

import io.regimewatch.presentation.Numbers;
import io.regimewatch.schemas.Price;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The prices of one load, beside those that the market has: what must be sent, and what the user should hear. */
final class PriceBatch {
    private static final int SHOWN = 20;

    /** A longer step from one date to the next is no holiday. */
    private static final int FAR_DAYS = 14;

    /** A gap that more dates than this follow is no slip of the finger. */
    private static final int FEW_DATES = 5;

    private final StoredMarket stored;
    private final Map<Key, Price> offered = new LinkedHashMap<>();
    private final Map<Key, Price> unchanged = new LinkedHashMap<>();

    private record Key(String instrument, LocalDate date) {}

    PriceBatch(StoredMarket stored) {
        this.stored = stored;
    }

    /** Adds a file's prices, which go before those of earlier files unless the file has said them before. */
    void add(List<Price> prices, Predicate<Price> saidBefore) {
        prices.forEach(price ->
                (saidBefore.test(price) ? unchanged : offered).put(new Key(price.instrument(), price.date()), price));
    }

    /** Oldest first, and within a date in the files' order. */
    List<Price> toSend() {
        return offered.values().stream()
                .filter(stored::lacks)
                .sorted(Comparator.comparing(Price::date))
                .toList();
    }

    /** What to tell the user. */
    List<String> report(String market) {
        List<String> lines = loaded(market);
        List<Price> rest = unchanged.entrySet().stream()
                .filter(one -> !offered.containsKey(one.getKey()))
                .map(Map.Entry::getValue)
                .toList();
        if (!rest.isEmpty()) {
            lines.add("Passed over " + Numbers.count(rest.size(), "price")
                    + " that the files had already when they were last loaded.");
            list(
                    rest.stream()
                            .filter(price -> stored.current(price).isEmpty() || differs(price))
                            .map(price -> name(price) + " stays "
                                    + stored.current(price)
                                            .map(now -> "corrected to " + plain(now))
                                            .orElse("withdrawn")
                                    + "; the file has " + plain(price) + ".")
                            .toList(),
                    lines);
        }
        return lines;
    }

    /** The part of the {@link #report} that tells of what was offered. */
    List<String> loaded(String market) {
        List<String> lines = new ArrayList<>();
        if (!offered.isEmpty()) {
            counts(market, lines);
            farDates(market, lines);
        }
        return lines;
    }

    private void counts(String market, List<String> lines) {
        List<Price> prices = offered.values().stream()
                .sorted(Comparator.comparing(Price::date))
                .toList();
        long fresh =
                prices.stream().filter(price -> stored.current(price).isEmpty()).count();
        List<Price> different = prices.stream().filter(this::differs).toList();
        lines.add(String.format(
                Locale.ROOT,
                "Loaded %s of %s into %s, from %s to %s: %,d new, %,d the same, %,d different.",
                Numbers.count(prices.size(), "price"),
                Numbers.count(prices.stream().map(Price::instrument).distinct().count(), "instrument"),
                market,
                prices.get(0).date(),
                prices.get(prices.size() - 1).date(),
                fresh,
                prices.size() - fresh - different.size(),
                different.size()));
        list(
                different.stream()
                        .map(price -> name(price) + " was "
                                + plain(stored.current(price).orElseThrow()) + ", and is now " + plain(price) + ".")
                        .toList(),
                lines);
    }

    private void farDates(String market, List<String> lines) {
        LocalDate known = stored.prices().stream()
                .filter(price -> stored.definition()
                        .filter(one -> one.instruments().contains(price.instrument()))
                        .isPresent())
                .map(Price::date)
                .max(Comparator.naturalOrder())
                .orElse(null);
        List<LocalDate> dates = Stream.concat(
                        Stream.ofNullable(known), offered.keySet().stream().map(Key::date))
                .filter(date -> known == null || !date.isBefore(known))
                .distinct()
                .sorted()
                .toList();
        for (int i = 1; i < dates.size(); i++) {
            long days = ChronoUnit.DAYS.between(dates.get(i - 1), dates.get(i));
            if (days > FAR_DAYS
                    && (dates.size() - i <= FEW_DATES || dates.get(i - 1).equals(known))) {
                lines.add("Warning: " + dates.get(i) + " is " + days + " days after the market's last date before it, "
                        + dates.get(i - 1) + ". If it is a mistake, take it back: regimewatch load --market "
                        + quoted(market) + " --withdraw " + dates.get(i));
            }
        }
    }

    /** A name as it is typed in a shell. */
    static String quoted(String name) {
        return name.matches("[\\w.-]+") ? name : "'" + name.replace("'", "'\\''") + "'";
    }

    private boolean differs(Price price) {
        return stored.current(price).filter(now -> now.price() != price.price()).isPresent();
    }

    private static void list(List<String> items, List<String> lines) {
        items.stream().limit(SHOWN).forEach(item -> lines.add("  " + item));
        if (items.size() > SHOWN) {
            lines.add("  ... and " + (items.size() - SHOWN) + " more.");
        }
    }

    private static String name(Price price) {
        return price.instrument() + " on " + price.date();
    }

    private static String plain(Price price) {
        return BigDecimal.valueOf(price.price()).stripTrailingZeros().toPlainString();
    }
}
