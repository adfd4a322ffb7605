package io.regimewatch.model.internal.prices;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Whole histories after the {@link PriceCheck}, for work that does not run day by day.
 *
 * @param series in the order given, without rest days and wrong prices. After a change of unit they go on in the old
 *     unit, so the step is a return of zero.
 * @param doubts every incident, oldest first
 * @param restDays the weekdays that lately had prices, and yet were no trading days
 */
public record CleanPrices(List<Series> series, List<Doubt> doubts, List<DayOfWeek> restDays) {
    /** One instrument's positive prices, in rising order of date. */
    public static final class Series {
        private final String name;
        private final List<LocalDate> dates;
        private final double[] prices;

        public Series(String name, List<LocalDate> dates, double[] prices) {
            this.name = name;
            this.dates = List.copyOf(dates);
            this.prices = prices.clone();
        }

        public String name() {
            return name;
        }

        public List<LocalDate> dates() {
            return dates;
        }

        public double[] prices() {
            return prices.clone();
        }

        /** The log return that ends on each date but the first. */
        public double[] returns() {
            return IntStream.range(1, prices.length)
                    .mapToDouble(i -> StrictMath.log(prices[i] / prices[i - 1]))
                    .toArray();
        }

        private long moves() {
            return IntStream.range(1, prices.length)
                    .filter(i -> prices[i] != prices[i - 1])
                    .count();
        }
    }

    /**
     * Checks instruments that have no roles. The two whose prices move on most days stand in for the indices: they
     * give the calendar, and the others' jumps are weighed against theirs.
     */
    public static CleanPrices of(List<Series> series) {
        List<String> names = series.stream()
                .sorted(Comparator.comparingLong(Series::moves).reversed().thenComparing(Series::name))
                .map(Series::name)
                .toList();
        return of(new PriceRules(names, false, PriceRules.USUAL_LIMIT, List.of(), List.of()), series);
    }

    /** Checks series that the rules name. An instrument of the rules that has no series has no prices. */
    public static CleanPrices of(PriceRules rules, List<Series> series) {
        if (series.isEmpty()) {
            return new CleanPrices(List.of(), List.of(), List.of());
        }
        Series[] columns = new Series[rules.instruments().size()];
        Arrays.setAll(columns, column -> new Series(rules.instruments().get(column), List.of(), new double[0]));
        series.forEach(one -> columns[rules.instruments().indexOf(one.name)] = one);
        PriceUse[][] uses = new PriceUse[columns.length][];
        Arrays.setAll(uses, column -> new PriceUse[columns[column].prices.length]);
        int[] next = new int[columns.length];
        PriceCheck check = new PriceCheck(rules, (column, date, use) -> {
            List<LocalDate> dates = columns[column].dates;
            int last = next[column] - 1;
            uses[column][dates.get(last).equals(date) ? last : Collections.binarySearch(dates, date)] = use;
        });
        TreeSet<LocalDate> dates = new TreeSet<>();
        series.forEach(one -> dates.addAll(one.dates));
        double[] row = new double[columns.length];
        for (LocalDate date : dates) {
            for (int column = 0; column < columns.length; column++) {
                Series one = columns[column];
                boolean priced = next[column] < one.prices.length
                        && one.dates.get(next[column]).equals(date);
                row[column] = priced ? one.prices[next[column]++] : Double.NaN;
            }
            check.advance(date, row);
        }
        return new CleanPrices(
                series.stream()
                        .map(one -> kept(one, uses[rules.instruments().indexOf(one.name)]))
                        .toList(),
                check.allDoubts(),
                check.restDays());
    }

    private static Series kept(Series raw, PriceUse[] uses) {
        List<LocalDate> dates = new ArrayList<>();
        double[] prices = new double[uses.length];
        double scale = 1;
        for (int i = 0; i < uses.length; i++) {
            if (uses[i] == PriceUse.NEW_UNIT) {
                scale = prices[dates.size() - 1] / raw.prices[i];
            }
            if (uses[i] == PriceUse.NEW_UNIT || uses[i] == PriceUse.COUNTED) {
                prices[dates.size()] = scale * raw.prices[i];
                dates.add(raw.dates.get(i));
            }
        }
        return new Series(raw.name, dates, Arrays.copyOf(prices, dates.size()));
    }
}
