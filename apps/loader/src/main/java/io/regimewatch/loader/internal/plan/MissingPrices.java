package io.regimewatch.loader.internal.plan;

import io.regimewatch.schemas.Limits;
import io.regimewatch.schemas.MarketDefinition;
import io.regimewatch.schemas.Price;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Says where a market lacks the prices that it needs to move on. */
final class MissingPrices {

    private MissingPrices() {}

    /** The last date up to which both indices have prices; null if one has none. */
    static @Nullable LocalDate lastOfBothIndices(MarketDefinition definition, List<Price> prices) {
        LocalDate last = Collections.min(List.of(
                lastDate(definition, definition.stock(), prices), lastDate(definition, definition.bond(), prices)));
        return last.equals(Limits.FIRST_DATE) ? null : last;
    }

    /** A day counts only with both indices, so prices up to a date that one of them has not reached move nothing. */
    static List<String> heldUp(MarketDefinition definition, List<Price> prices, LocalDate newest) {
        List<String> warnings = new ArrayList<>();
        for (String index : List.of(definition.stock(), definition.bond())) {
            LocalDate last = lastDate(definition, index, prices);
            if (last.isBefore(newest) && !last.equals(Limits.FIRST_DATE)) {
                warnings.add("Warning: " + index + " has no price after " + last + ", so " + definition.market()
                        + " stays on that day until it has.");
            }
        }
        return warnings;
    }

    /** Only the columns that a definition names are ever sent, so a new name starts with no history. */
    static List<String> unpriced(MarketDefinition definition, List<Price> prices) {
        Set<String> priced = prices.stream()
                .map(price -> definition.instrumentOf(price.instrument()))
                .collect(Collectors.toSet());
        List<String> missing = definition.instruments().stream()
                .filter(name -> !priced.contains(name))
                .toList();
        if (priced.isEmpty() || missing.isEmpty()) {
            return List.of();
        }
        boolean index = missing.contains(definition.stock()) || missing.contains(definition.bond());
        return List.of("Warning: " + definition.market() + " has no prices of " + String.join(", ", missing)
                + (index ? ", and so no regime and no advice" : "")
                + ". Only the instruments that it named were loaded; load its files again: regimewatch load FILE"
                + " --market " + PriceBatch.quoted(definition.market())
                + ". If one was only renamed, --alias OLD=NEW keeps its history.");
    }

    private static LocalDate lastDate(MarketDefinition definition, String instrument, List<Price> prices) {
        return prices.stream()
                .filter(price -> definition.instrumentOf(price.instrument()).equals(instrument))
                .map(Price::date)
                .max(Comparator.naturalOrder())
                .orElse(Limits.FIRST_DATE);
    }
}
