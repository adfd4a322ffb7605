package io.regimewatch.loader.internal.plan;

import io.regimewatch.files.Names;
import io.regimewatch.files.PriceSeries;
import io.regimewatch.files.PriceSet;
import io.regimewatch.model.InputException;
import io.regimewatch.schemas.DeclaredMove;
import io.regimewatch.schemas.InvalidEventException;
import io.regimewatch.schemas.MarketDefinition;
import io.regimewatch.schemas.MarketSettings;
import io.regimewatch.schemas.Price;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Picks a market's prices from what files hold. */
public final class FilePrices {
    private static final int TOLD = 10;

    private FilePrices() {}

    /**
     * The prices of the market's instruments, under the definition's spelling, oldest first. Within a date the funds
     * come first, so that a day is whole when its indices complete it. Prices that the monitor would reject for their
     * date are told and left out.
     */
    public static List<Price> of(MarketDefinition definition, PriceSet found, Instant now, Consumer<String> messages) {
        List<String> instruments = new ArrayList<>(definition.instruments());
        Collections.rotate(instruments, -2);

        List<Price> prices = new ArrayList<>();
        List<String> refused = new ArrayList<>();
        for (String instrument : instruments) {
            Set<LocalDate> priced = new HashSet<>();
            series(definition, instrument, found).forEach(series -> {
                List<LocalDate> dates = series.dates();
                double[] values = series.prices();
                for (int i = 0; i < values.length; i++) {
                    try {
                        Price price = new Price(
                                definition.market(), instrument, dates.get(i), values[i], definition.synthetic());
                        if (price.liesAfter(now)) {
                            refused.add("Left out " + instrument + " on " + price.date() + ", which has not come yet.");
                        } else if (priced.add(price.date())) {
                            prices.add(price);
                        }
                    } catch (InvalidEventException e) {
                        refused.add("Left out a price of " + instrument + ": " + e.getMessage() + ".");
                    }
                }
            });
        }
        tellFirstFew(refused, messages);
        prices.sort(Comparator.comparing(Price::date));
        return prices;
    }

    /** What some files hold of an instrument, under its own name first and then under its aliases. */
    public static List<PriceSeries> series(MarketDefinition definition, String instrument, PriceSet found) {
        return definition.namesOf(instrument).stream()
                .flatMap(name -> found.find(name).stream())
                .distinct()
                .toList();
    }

    /** A definition that also declares each change of currency that the files show in its instruments. */
    public static MarketDefinition withCurrencyChanges(MarketDefinition definition, PriceSet found) {
        MarketSettings settings = definition.settings();
        List<DeclaredMove> changes = new ArrayList<>(settings.unitChanges());
        for (String instrument : definition.instruments()) {
            series(definition, instrument, found).stream()
                    .flatMap(series -> series.currencyChanges().stream())
                    .forEach(change -> changes.add(new DeclaredMove(change.date(), instrument)));
        }
        return definition.with(settings.withMoves(changes, settings.realMoves()));
    }

    /** Files match names loosely, so two spellings of one name would give one series two roles. */
    public static void requireDistinct(MarketDefinition definition) {
        for (List<String> names : List.of(List.of(definition.stock(), definition.bond()), definition.allFunds())) {
            Map<String, String> seen = new HashMap<>();
            for (String name : names) {
                String other = seen.put(Names.key(name), name);
                if (other != null) {
                    throw new InputException("\"" + other + "\" and \"" + name + "\" name the same instrument");
                }
            }
        }
    }

    /** Tells the first of many sentences, and counts the rest. */
    public static void tellFirstFew(List<String> sentences, Consumer<String> messages) {
        sentences.stream().limit(TOLD).forEach(messages);
        if (sentences.size() > TOLD) {
            messages.accept("... and " + (sentences.size() - TOLD) + " more like these.");
        }
    }
}
