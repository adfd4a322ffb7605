package io.regimewatch.model.internal.prices;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** A synthetic market of two indices and two funds, whose prices a test can spoil. */
final class SyntheticLadder {
    static final List<String> NAMES = List.of("Stocks", "Bonds", "Safe", "Bold");
    static final int STOCKS = 0;
    static final int BONDS = 1;
    static final int SAFE = 2;
    static final int BOLD = 3;
    static final int DAYS = 400;

    final TreeMap<LocalDate, double[]> rows = new TreeMap<>();
    final List<LocalDate> dates = new ArrayList<>();
    List<String> names = NAMES;
    List<PriceRules.Declared> unitChanges = List.of();
    List<PriceRules.Declared> realMoves = List.of();

    SyntheticLadder(long seed) {
        this(seed, Set.of(DayOfWeek.SATURDAY, DayOfWeek.SUNDAY));
    }

    SyntheticLadder(long seed, Set<DayOfWeek> weekend) {
        Random random = new Random(seed);
        double[] prices = {100, 100, 10, 10};
        for (LocalDate date = LocalDate.of(2020, 1, 1); dates.size() < DAYS; date = date.plusDays(1)) {
            if (!weekend.contains(date.getDayOfWeek())) {
                double stocks = 0.009 * random.nextGaussian();
                double bonds = 0.002 * random.nextGaussian();
                prices[STOCKS] *= Math.exp(stocks);
                prices[BONDS] *= Math.exp(bonds);
                prices[SAFE] *= Math.exp(0.1 * stocks + 0.8 * bonds + 0.0003 * random.nextGaussian());
                prices[BOLD] *= Math.exp(0.9 * stocks + 0.1 * bonds + 0.001 * random.nextGaussian());
                rows.put(date, prices.clone());
                dates.add(date);
            }
        }
    }

    /** Multiplies some instruments' prices from one day up to, and without, another. */
    SyntheticLadder times(double factor, int from, int to, int... instruments) {
        for (LocalDate date : dates.subList(from, to)) {
            Arrays.stream(instruments).forEach(instrument -> rows.get(date)[instrument] *= factor);
        }
        return this;
    }

    SyntheticLadder without(int from, int to, int... instruments) {
        return times(Double.NaN, from, to, instruments);
    }

    /** Gives every other date the prices of the day before, times a day's interest on the bond index. */
    SyntheticLadder filled(double interest) {
        for (LocalDate date = rows.firstKey(); date.isBefore(rows.lastKey()); date = date.plusDays(1)) {
            if (!rows.containsKey(date)) {
                double[] last = rows.lowerEntry(date).getValue().clone();
                last[BONDS] *= 1 + interest;
                rows.put(date, last);
            }
        }
        return this;
    }

    PriceRules rules() {
        return new PriceRules(names, true, PriceRules.USUAL_LIMIT, unitChanges, realMoves);
    }

    CleanPrices clean() {
        return CleanPrices.of(
                rules(), IntStream.range(0, names.size()).mapToObj(this::series).toList());
    }

    /** The check after the prices up to and with a day. */
    PriceCheck upTo(int day) {
        PriceCheck check = new PriceCheck(rules(), (instrument, date, use) -> {});
        rows.headMap(dates.get(day), true).forEach(check::advance);
        return check;
    }

    /** The cleaned log return that ends on a day. */
    double returnOn(int day, int instrument) {
        CleanPrices.Series series = clean().series().get(instrument);
        return series.returns()[series.dates().indexOf(dates.get(day)) - 1];
    }

    CleanPrices.Series series(int instrument) {
        List<LocalDate> priced = rows.keySet().stream()
                .filter(date -> !Double.isNaN(rows.get(date)[instrument]))
                .toList();
        return new CleanPrices.Series(
                names.get(instrument),
                priced,
                priced.stream().mapToDouble(date -> rows.get(date)[instrument]).toArray());
    }
}
