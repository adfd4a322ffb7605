package io.regimewatch.model.internal.backtest;

import io.regimewatch.model.internal.calendar.YearLength;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The market days from one of a fund's prices to a later one.
 *
 * @param first the day after the starting price
 * @param last the day of the final price
 * @param years the time between the two prices
 */
public record WalkedDays(int first, int last, double years) {
    /** Fewer days are not walked. */
    public static final int FEWEST = 60;

    /** A fund whose latest price is at most so many days behind another's is late or on holiday, and not closed. */
    private static final int GRACE_DAYS = 5;

    /**
     * The days on which a fund, and all the others that its saver may hold, exist.
     *
     * @param firstDay no return before this day counts
     * @param dates each market day's
     */
    public static Optional<WalkedDays> of(FundMoves fund, List<FundMoves> others, int firstDay, List<LocalDate> dates) {
        return of(fund, others, firstDay, day -> {
            LocalDate date = day < 0 ? dates.get(0).minusDays(1) : dates.get(day);
            return YearLength.yearsBetween(dates.get(0), date);
        });
    }

    /** The same, by any clock that gives each day's time in years. */
    public static Optional<WalkedDays> of(
            FundMoves fund, List<FundMoves> others, int firstDay, IntToDoubleFunction clock) {
        int earliest = fund.firstPrice();
        int end = fund.lastPrice();
        for (FundMoves other : others) {
            earliest = Math.max(earliest, other.firstPrice());
            end = other.lastPrice() + GRACE_DAYS < fund.lastPrice() ? Math.min(end, other.lastPrice()) : end;
        }
        int[] prices =
                IntStream.rangeClosed(earliest, end).filter(fund::hasPrice).toArray();
        // A move that spans the first day counts whole, so the walk starts at the last price before that day.
        int start = Math.max(
                0, (int) IntStream.of(prices).filter(day -> day < firstDay).count() - 1);
        if (prices.length - 1 - start < FEWEST) {
            return Optional.empty();
        }
        int last = prices[prices.length - 1];
        return Optional.of(new WalkedDays(
                prices[start] + 1, last, clock.applyAsDouble(last) - clock.applyAsDouble(prices[start])));
    }

    public int count() {
        return last - first + 1;
    }

    public double daysAYear() {
        return count() / years;
    }
}
