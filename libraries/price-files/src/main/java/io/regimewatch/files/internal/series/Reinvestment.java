package io.regimewatch.files.internal.series;

import io.regimewatch.files.Remark;
import io.regimewatch.files.internal.cells.Text;
import io.regimewatch.files.internal.layout.ReadLog;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import org.jspecify.annotations.Nullable;

/**
 * Turns prices into the value of one unit, held from the first price, whose payouts buy more units.
 *
 * <p>A payout d on a day with the price p multiplies the units by 1 + d/p, so that day's return is (p + d) over the
 * price before. Nothing looks at a later day, so a longer history leaves the earlier values as they were.
 */
final class Reinvestment {
    /** A money-market fund pays less than this share of its price each day. */
    private static final double DAILY_INTEREST = 0.001;
    /** A payout of more than the price that is left is in another unit, or the whole fund's. */
    private static final double LARGEST_SHARE = 1;
    /** So many usual moves cannot be missed in the price. */
    private static final double PLAIN_TO_SEE = 6;

    private final String instrument;
    private final int[] days;
    private final double[] prices;
    private final List<LocalDate> reinvested = new ArrayList<>();
    private final Map<String, List<LocalDate>> ignored = new LinkedHashMap<>();

    Reinvestment(String instrument, int[] days, double[] prices) {
        this.instrument = instrument;
        this.days = days;
        this.prices = prices;
    }

    double[] of(Payouts payouts, ReadLog log) {
        NavigableMap<Integer, Payouts.Payout> byDay = payouts.byDay();
        double[] values = prices.clone();
        double units = 1;
        boolean paidBefore = days.length > 0 && byDay.containsKey(days[0]);
        for (int i = 1; i < days.length; i++) {
            double share = 0;
            for (Payouts.Payout payout :
                    byDay.subMap(days[i - 1], false, days[i], true).values()) {
                share += share(payout, i);
            }
            if (share > 0) {
                String doubt =
                        Double.isFinite(prices[i] * units * (1 + share)) ? doubt(share, i, paidBefore) : "too large";
                units *= doubt == null ? 1 + share : 1;
                (doubt == null ? reinvested : ignored.computeIfAbsent(doubt, unseen -> new ArrayList<>()))
                        .add(LocalDate.ofEpochDay(days[i]));
            }
            paidBefore = share > 0;
            values[i] = Math.min(prices[i] * units, Double.MAX_VALUE);
        }
        tell(payouts, log);
        return values;
    }

    /** A price may be in cents too without saying so; then the fall of the price tells. */
    private double share(Payouts.Payout payout, int i) {
        double share = payout.amount() / prices[i];
        return payout.inCents() && Math.abs(share / 100 - fall(i)) < Math.abs(share - fall(i)) ? share / 100 : share;
    }

    private double fall(int i) {
        return prices[i - 1] / prices[i] - 1;
    }

    /** Why a payout should not be believed, or null. */
    private @Nullable String doubt(double share, int i, boolean paidBefore) {
        boolean large = share > Math.max(PLAIN_TO_SEE * UsualMove.before(prices, i), 10 * DAILY_INTEREST);
        boolean seen = fall(i) > share / 3;
        if (large && seen) {
            return null;
        }
        if (paidBefore && share > DAILY_INTEREST) {
            return "given day after day, as a yield or the latest payout would be";
        }
        if (share > LARGEST_SHARE) {
            return "larger than the price";
        }
        return large ? "without a fall in the price, which may hold them already or fall on another day" : null;
    }

    private void tell(Payouts payouts, ReadLog log) {
        if (!reinvested.isEmpty()) {
            log.remark(remark(
                    Remark.Kind.PAYOUTS_REINVESTED,
                    reinvested,
                    "",
                    "payouts are reinvested, so later prices are above those in the file",
                    "give the history from its first day in each load, or --payout-column none to leave them out"));
        }
        ignored.forEach((doubt, dates) -> log.remark(remark(
                Remark.Kind.PAYOUTS_IGNORED,
                dates,
                ", " + doubt,
                "these are not reinvested, and any real ones count as losses",
                "give each payout for one unit on its ex-date, or a total-return column")));
        payouts.sumsEnd()
                .map(LocalDate::ofEpochDay)
                .ifPresent(date -> log.remark(new Remark(
                        Remark.Kind.PAYOUTS_IGNORED,
                        List.of(instrument),
                        date,
                        date,
                        instrument + ": the accumulated value is not the price plus its payouts from " + date + " on",
                        "later payouts count as losses",
                        "give a total-return column, or pick the accumulated value with --price-column")));
    }

    private Remark remark(Remark.Kind kind, List<LocalDate> dates, String doubt, String action, String remedy) {
        LocalDate first = dates.get(0);
        LocalDate last = dates.get(dates.size() - 1);
        return new Remark(
                kind,
                List.of(instrument),
                first,
                last,
                instrument + ": " + Text.count(dates.size(), "payout")
                        + (first.equals(last) ? " on " + first : " from " + first + " to " + last) + doubt,
                action,
                remedy);
    }
}
