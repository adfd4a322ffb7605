package io.regimewatch.loader.internal.plan;

import io.regimewatch.presentation.Numbers;
import io.regimewatch.schemas.Limits;
import io.regimewatch.schemas.MarketDefinition;
import io.regimewatch.schemas.Price;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Refuses a feed's file that would do harm, since nobody is there to look at it. */
final class FeedCheck {
    /** A source corrects a few recent days; more is a restatement, another currency or another fund. */
    private static final int MOST_CHANGED_DAYS = 10;

    /** From so many on, changing most of the days that a short file shares with the market is too much as well. */
    private static final int FEW_DAYS = 3;

    private FeedCheck() {}

    /**
     * Why a file that ends before the last one did is refused: it may be cut off between two rows.
     *
     * @param before what the feed has said so far; a price that has been withdrawn since does not count
     */
    static Optional<String> shorter(List<Price> prices, List<Price> before, StoredMarket stored) {
        LocalDate last = lastDate(prices);
        LocalDate earlier = lastDate(before.stream()
                .filter(price -> stored.current(price).isPresent())
                .toList());
        return last.isBefore(earlier)
                ? Optional.of("the file ends on " + last + " and an earlier one went to " + earlier
                        + ", so it is cut off or old")
                : Optional.empty();
    }

    /**
     * Why a file that changes many stored prices of an instrument is refused.
     *
     * @param most the feed's own limit, if it has one
     * @param toSend those of its prices that would be sent
     */
    static Optional<String> rewrites(
            @Nullable Integer most, List<Price> prices, List<Price> toSend, StoredMarket stored) {
        Map<String, Long> changed = count(
                toSend,
                price -> stored.current(price)
                        .filter(now -> now.price() != price.price())
                        .isPresent());
        Map<String, Long> shared = count(prices, price -> stored.current(price).isPresent());
        for (Map.Entry<String, Long> one : changed.entrySet()) {
            long days = one.getValue();
            long of = shared.getOrDefault(one.getKey(), 0L);
            if (most == null ? days > MOST_CHANGED_DAYS || (days >= FEW_DAYS && 2 * days > of) : days > most) {
                return Optional.of("the file would change " + days + " of the " + Numbers.count(of, "stored price")
                        + " of " + one.getKey()
                        + " that it covers; if it is right, load it once with 'regimewatch load URL'");
            }
        }
        return Optional.empty();
    }

    /** The instruments that a feed used to bring, now leaves out, and that have had no price by any way for a week. */
    static List<String> dropped(MarketDefinition market, List<Price> prices, List<Price> before, List<Price> stored) {
        Set<String> present = prices.stream().map(Price::instrument).collect(Collectors.toSet());
        LocalDate recent = lastDate(prices).minusWeeks(1);
        return before.stream()
                .map(price -> market.instrumentOf(price.instrument()))
                .distinct()
                .filter(name -> market.instruments().contains(name) && !present.contains(name))
                .filter(name -> lastDate(stored.stream()
                                .filter(price ->
                                        market.instrumentOf(price.instrument()).equals(name))
                                .toList())
                        .isBefore(recent))
                .toList();
    }

    private static LocalDate lastDate(List<Price> prices) {
        return prices.stream().map(Price::date).max(Comparator.naturalOrder()).orElse(Limits.FIRST_DATE);
    }

    private static Map<String, Long> count(List<Price> prices, Predicate<Price> counted) {
        return prices.stream()
                .filter(counted)
                .collect(Collectors.groupingBy(Price::instrument, TreeMap::new, Collectors.counting()));
    }
}
