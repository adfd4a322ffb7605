package io.regimewatch.files.internal.series;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** What one instrument paid for a unit, by day. A payout that two files give is one payout. */
final class Payouts {
    /** Less than this is the rounding of two prices. */
    private static final double ROUNDING = 1.5e-3;

    private final NavigableMap<Integer, Payout> byDay = new TreeMap<>();
    private final NavigableMap<Integer, Double> paidSoFar = new TreeMap<>();

    /** An amount, which may be in hundredths of the price's unit if its heading speaks of cents. */
    record Payout(double amount, boolean inCents) {}

    void add(int day, double amount, boolean inCents) {
        // Income and gains may stand in a row each; a row that stands twice has the same amount.
        byDay.merge(
                day,
                new Payout(amount, inCents),
                (one, other) -> one.equals(other) ? one : new Payout(one.amount() + amount, inCents));
    }

    void addPaidSoFar(int day, double sum) {
        paidSoFar.put(day, sum);
    }

    void addAll(Payouts other) {
        byDay.putAll(other.byDay);
        paidSoFar.putAll(other.paidSoFar);
    }

    boolean isEmpty() {
        return byDay.isEmpty() && paidSoFar.isEmpty();
    }

    /** The payouts as given, and as the sums so far imply them up to {@link #sumsEnd}. */
    NavigableMap<Integer, Payout> byDay() {
        NavigableMap<Integer, Payout> all = new TreeMap<>(byDay);
        paidSoFar.headMap(sumsEnd().orElse(Integer.MAX_VALUE)).keySet().stream()
                .filter(day -> rise(day) > ROUNDING)
                .forEach(day -> all.putIfAbsent(day, new Payout(rise(day), false)));
        return all;
    }

    /** The day on which the sum first falls, as it does once units were split, and from which it tells nothing. */
    Optional<Integer> sumsEnd() {
        return paidSoFar.keySet().stream().filter(day -> rise(day) < -ROUNDING).findFirst();
    }

    private double rise(int day) {
        Map.Entry<Integer, Double> before = paidSoFar.lowerEntry(day);
        return before == null ? 0 : paidSoFar.getOrDefault(day, 0.0) - before.getValue();
    }
}
