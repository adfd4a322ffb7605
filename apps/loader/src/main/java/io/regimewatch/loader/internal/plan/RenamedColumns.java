package io.regimewatch.loader.internal.plan;

import io.regimewatch.files.Names;
import io.regimewatch.files.PriceSeries;
import io.regimewatch.files.PriceSet;
import io.regimewatch.schemas.MarketDefinition;
import io.regimewatch.schemas.Price;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Notices that a file has stopped naming one of a market's instruments, and which of its other columns that may be. */
final class RenamedColumns {
    /** A fund's price lies within this log distance of its last one, unless weeks have passed. */
    private static final double NEAR = 0.1;

    private RenamedColumns() {}

    /**
     * A sentence for each instrument that the file lacks while it has an unused column much like it: by its name, or by
     * having its very price on a stored date. An instrument whose prices come by another way is no concern.
     */
    static List<String> in(PriceSet file, MarketDefinition market, List<Price> stored) {
        Set<PriceSeries> used = market.instruments().stream()
                .flatMap(name -> FilePrices.series(market, name, file).stream())
                .collect(Collectors.toSet());
        List<String> sentences = new ArrayList<>();
        for (String instrument : market.instruments()) {
            if (!FilePrices.series(market, instrument, file).isEmpty()) {
                continue;
            }
            NavigableMap<LocalDate, Double> known = new TreeMap<>();
            stored.stream()
                    .filter(price -> market.instrumentOf(price.instrument()).equals(instrument))
                    .forEach(price -> known.put(price.date(), price.price()));
            file.series().stream()
                    .filter(series -> !known.isEmpty() && !used.contains(series) && isLike(series, instrument, known))
                    .findFirst()
                    .ifPresent(series -> sentences.add("it has no prices of " + instrument + ", but has \""
                            + series.name() + "\"; if that is its new name, say so: regimewatch load --market "
                            + PriceBatch.quoted(market.market()) + " --alias "
                            + PriceBatch.quoted(instrument + "=" + series.name())));
        }
        return sentences;
    }

    private static boolean isLike(PriceSeries series, String instrument, NavigableMap<LocalDate, Double> known) {
        List<LocalDate> dates = series.dates();
        double[] prices = series.prices();
        if (!dates.get(dates.size() - 1).isAfter(known.lastKey())) {
            return false;
        }
        String own = letters(instrument);
        String other = letters(series.name());
        int[] shared = IntStream.range(0, prices.length)
                .filter(i -> known.containsKey(dates.get(i)))
                .toArray();
        if (shared.length > 0 && !own.equals(other)) {
            int last = shared[shared.length - 1];
            return Objects.equals(known.get(dates.get(last)), prices[last]);
        }
        return own.equals(other)
                || (Math.min(own.length(), other.length()) > 2
                        && (own.contains(other) || other.contains(own))
                        && Math.abs(Math.log(prices[0] / known.lastEntry().getValue())) < NEAR);
    }

    private static String letters(String name) {
        return Names.key(name).replaceAll("[^\\p{L}\\p{N}]", "");
    }
}
