package io.regimewatch.model.internal.prices;

import java.nio.ByteBuffer;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/**
 * Learns on which weekdays a market rests although its prices are published, from the last eight weeks of each.
 *
 * <p>A repeat alone proves nothing: prices with few digits repeat by chance on a trading day. So a day is a rest day
 * when both indices repeat and that weekday has mostly done so, or has not been seen yet; or when one index all but
 * stands still on that weekday week after week while it moves on others, as where interest accrues over the weekend.
 */
final class RestDays {
    private static final int WEEK = 7;
    private static final int WEEKS = Byte.SIZE;
    private static final int BOTH = 2;
    private static final int FEWEST_WEEKS = 4;
    private static final int FEWEST_MOVING_DAYS = 3;

    /** From the fourth day in a row on which both indices repeat, the market is closed or its feed is stuck. */
    private static final int LONGEST_CHANCE_RUN = 3;

    /** What an index did on a day. */
    enum Move {
        REPEATED,
        /** It moved by under a tenth of its usual swing. */
        BARELY,
        MOVED
    }

    /** What a day with both indices' prices is. */
    enum Day {
        TRADING,
        WEEKLY_REST,
        CLOSED
    }

    /** For the stock index, the bond index and both, and each weekday: a bit a week, set if it stood still. */
    private final byte[] still = new byte[(BOTH + 1) * WEEK];

    private final byte[] seen = new byte[WEEK];
    private int repeatsInARow;

    /** Judges a day by the weeks before it, and learns from it. */
    Day take(LocalDate date, Move stock, Move bond) {
        int weekday = date.getDayOfWeek().getValue() - 1;
        boolean both = stock == Move.REPEATED && bond == Move.REPEATED;
        boolean rests = (both && bothRest(weekday))
                || restsAlone(PriceRules.STOCK, weekday, stock)
                || restsAlone(PriceRules.BOND, weekday, bond);
        learn(PriceRules.STOCK, weekday, stock != Move.MOVED);
        learn(PriceRules.BOND, weekday, bond != Move.MOVED);
        learn(BOTH, weekday, both);
        seen[weekday] = (byte) Math.min(WEEKS, seen[weekday] + 1);
        if (rests) {
            return Day.WEEKLY_REST;
        }
        repeatsInARow = both ? repeatsInARow + 1 : 0;
        return repeatsInARow > LONGEST_CHANCE_RUN ? Day.CLOSED : Day.TRADING;
    }

    /** The weekdays on which prices are published but the market has lately rested. A stray row is no habit. */
    List<DayOfWeek> weekdays() {
        List<DayOfWeek> days = new ArrayList<>();
        for (DayOfWeek day : DayOfWeek.values()) {
            int weekday = day.getValue() - 1;
            if (seen[weekday] >= FEWEST_WEEKS
                    && (!moves(BOTH, weekday)
                            || restsAlone(PriceRules.STOCK, weekday, Move.BARELY)
                            || restsAlone(PriceRules.BOND, weekday, Move.BARELY))) {
                days.add(day);
            }
        }
        return days;
    }

    /** Two weeks running are enough, so that a market that changes its weekend is soon followed. */
    private boolean bothRest(int weekday) {
        return !moves(BOTH, weekday) || (still[BOTH * WEEK + weekday] & 3) == 3;
    }

    private boolean restsAlone(int index, int weekday, Move today) {
        if (today == Move.MOVED) {
            return false;
        }
        int weeksMoved = seen[weekday] - weeksStill(index, weekday);
        if (seen[weekday] < FEWEST_WEEKS) {
            return today == Move.REPEATED && weeksMoved == 0 && weekday >= DayOfWeek.SATURDAY.getValue() - 1;
        }
        int movingDays = 0;
        for (int other = 0; other < WEEK; other++) {
            // Three weeks in four: an index with coarse prices stands still on any weekday by chance.
            movingDays += seen[other] > 0 && 4 * weeksStill(index, other) <= seen[other] ? 1 : 0;
        }
        return weeksMoved <= seen[weekday] / WEEKS && movingDays >= FEWEST_MOVING_DAYS;
    }

    private boolean moves(int series, int weekday) {
        return 2 * weeksStill(series, weekday) < seen[weekday];
    }

    private int weeksStill(int series, int weekday) {
        return Integer.bitCount(Byte.toUnsignedInt(still[series * WEEK + weekday]));
    }

    private void learn(int series, int weekday, boolean stoodStill) {
        still[series * WEEK + weekday] = (byte) (still[series * WEEK + weekday] << 1 | (stoodStill ? 1 : 0));
    }

    void write(ByteBuffer out) {
        out.put(still).put(seen).putInt(repeatsInARow);
    }

    void read(ByteBuffer in) {
        repeatsInARow = in.get(still).get(seen).getInt();
    }
}
