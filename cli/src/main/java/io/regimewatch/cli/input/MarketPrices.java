package io.regimewatch.cli.input;

import io.regimewatch.cli.terminal.Output;
import io.regimewatch.files.Names;
import io.regimewatch.files.PriceSet;
import io.regimewatch.schemas.InvalidEventException;
import io.regimewatch.schemas.MarketDefinition;
import io.regimewatch.schemas.Price;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Picks a market's prices from what files hold. */
public final class MarketPrices {
    private static final int TOLD = 10;

    private MarketPrices() {}

    /**
     * The prices of the market's instruments, under the definition's spelling, oldest first. Within a date the funds
     * come first, so that a day is whole when its indices complete it. Prices that the monitor would reject for their
     * date are told and left out.
     */
    public static List<Price> of(MarketDefinition definition, PriceSet found, Output output) {
        List<String> instruments = new ArrayList<>(definition.instruments());
        Collections.rotate(instruments, -2);
        Instant now = Instant.now();
        List<Price> prices = new ArrayList<>();
        List<String> refused = new ArrayList<>();
        for (String instrument : instruments) {
            found.find(instrument).ifPresent(series -> {
                List<LocalDate> dates = series.dates();
                double[] values = series.prices();
                for (int i = 0; i < values.length; i++) {
                    try {
                        Price price = new Price(
                                definition.market(), instrument, dates.get(i), values[i], definition.synthetic());
                        if (price.liesAfter(now)) {
                            refused.add("Left out " + instrument + " on " + price.date() + ", which has not come yet.");
                        } else {
                            prices.add(price);
                        }
                    } catch (InvalidEventException e) {
                        refused.add("Left out a price of " + instrument + ": " + e.getMessage() + ".");
                    }
                }
            });
        }
        tellFirstFew(refused, output);
        prices.sort(Comparator.comparing(Price::date));
        return prices;
    }

    /** Files match names loosely, so two spellings of one name would give one series two roles. */
    static void requireDistinct(MarketDefinition definition) {
        for (List<String> names : List.of(List.of(definition.stock(), definition.bond()), definition.allFunds())) {
            Map<String, String> seen = new HashMap<>();
            for (String name : names) {
                String other = seen.put(Names.key(name), name);
                if (other != null) {
                    throw new IllegalArgumentException(
                            "\"" + other + "\" and \"" + name + "\" name the same instrument");
                }
            }
        }
    }

    static void tellFirstFew(List<String> sentences, Output output) {
        sentences.stream().limit(TOLD).forEach(output::message);
        if (sentences.size() > TOLD) {
            output.message("... and " + (sentences.size() - TOLD) + " more like these.");
        }
    }
}
