package io.regimewatch.monitor;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.regimewatch.schemas.Json;
import io.regimewatch.schemas.MarketDay;
import io.regimewatch.schemas.MarketDefinition;
import io.regimewatch.schemas.Price;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Synthetic prices of a small market: two indices and two funds, with a stock crisis from day 560 to 610. */
public final class Prices {
    public static final MarketDefinition MARKET = MarketDefinition.of("m", "stock", "bond", List.of("safe", "bold"));
    private static final LocalDate FIRST = LocalDate.of(2010, 1, 1);

    private Prices() {}

    public static LocalDate date(int day) {
        return FIRST.plusDays(day);
    }

    /** Days 0 to count − 1, each with its funds first. */
    public static List<Price> days(int count) {
        Random random = new Random(11);
        List<Price> prices = new ArrayList<>();
        double stock = 500;
        double bond = 100;
        for (int day = 0; day < count; day++) {
            boolean crisis = (day >= 150 && day < 230) || (day >= 560 && day < 610);
            stock *= Math.exp((crisis ? 0.03 : 0.006) * random.nextGaussian());
            bond *= Math.exp((day >= 300 && day < 400 ? 0.006 : 0.0015) * random.nextGaussian());
            prices.add(price("safe", day, Math.pow(stock, 0.1) * bond));
            prices.add(price("bold", day, Math.pow(stock, 0.9)));
            prices.add(price("stock", day, stock));
            prices.add(price("bond", day, bond));
        }
        return prices;
    }

    public static Price price(String instrument, int day, double value) {
        return new Price("m", instrument, date(day), value);
    }

    public static double value(List<Price> prices, String instrument, int day) {
        return prices.stream()
                .filter(price ->
                        price.instrument().equals(instrument) && price.date().equals(date(day)))
                .findAny()
                .orElseThrow()
                .price();
    }

    /** A day without its revision, which alone may depend on the order of arrival. */
    public static JsonNode content(MarketDay day) {
        return ((ObjectNode) Json.tree(day)).without("revision");
    }
}
