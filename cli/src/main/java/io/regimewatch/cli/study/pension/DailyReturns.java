package io.regimewatch.cli.study.pension;

import io.regimewatch.files.PriceSeries;
import io.regimewatch.presentation.Numbers;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;

/** One fund's log returns between the consecutive days of a calendar; NaN where it lacks a price at either end. */
final class DailyReturns {
    private static final int TRADING_YEAR = 252;

    /** As in the monitor, a larger move is taken for a misprint or a split. */
    private static final double LARGEST_MOVE = 0.4;

    private static final int LONGEST_GAP = 14;

    private final String fund;
    private final double[] values;
    private final int daysAYear;

    private DailyReturns(String fund, double[] values, int daysAYear) {
        this.fund = fund;
        this.values = values;
        this.daysAYear = daysAYear;
    }

    /** The returns that end on each day of a calendar but the first. Says what it leaves out. */
    static DailyReturns of(PriceSeries series, List<LocalDate> calendar, Consumer<String> notes) {
        double[] prices = series.prices();
        double[] values = new double[Math.max(0, calendar.size() - 1)];
        Arrays.fill(values, Double.NaN);
        List<LocalDate> jumps = new ArrayList<>();
        List<LocalDate> gaps = new ArrayList<>();
        long covered = 0;
        int kept = 0;
        int before = -1;
        for (int day = 0; day < calendar.size(); day++) {
            int now = Collections.binarySearch(series.dates(), calendar.get(day));
            if (before >= 0 && now >= 0) {
                double move = Math.log(prices[now] / prices[before]);
                long length = ChronoUnit.DAYS.between(calendar.get(day - 1), calendar.get(day));
                if (length > LONGEST_GAP) {
                    gaps.add(calendar.get(day));
                } else if (Math.abs(move) > LARGEST_MOVE) {
                    jumps.add(calendar.get(day));
                } else {
                    values[day - 1] = move;
                    covered += length;
                    kept++;
                }
            }
            before = now;
        }
        leftOut(series, jumps, "beyond ±" + LARGEST_MOVE + " in log terms, as from a misprint or a split", notes);
        leftOut(series, gaps, "over more than " + LONGEST_GAP + " days", notes);
        // Some funds are priced on every day of the week, and some weekly.
        long pace = kept == 0 ? TRADING_YEAR : Math.round(365.25 * kept / covered);
        return new DailyReturns(series.name(), values, pace >= 230 && pace <= 275 ? TRADING_YEAR : (int) pace);
    }

    String fund() {
        return fund;
    }

    /** A value for each day; not to be changed. */
    double[] values() {
        return values;
    }

    /** The returns that there are. */
    double[] known() {
        return Arrays.stream(values).filter(value -> !Double.isNaN(value)).toArray();
    }

    /** 252, unless the prices come at a clearly different pace. */
    int daysAYear() {
        return daysAYear;
    }

    private static void leftOut(PriceSeries series, List<LocalDate> days, String why, Consumer<String> notes) {
        if (!days.isEmpty()) {
            notes.accept(series.name() + ": left out " + Numbers.count(days.size(), "return") + " " + why
                    + (days.size() == 1 ? ", on " : ", the first on ") + days.get(0) + ".");
        }
    }
}
