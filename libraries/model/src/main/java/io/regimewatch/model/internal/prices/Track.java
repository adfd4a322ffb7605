package io.regimewatch.model.internal.prices;

import io.regimewatch.model.internal.calendar.Gaps;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** What the check remembers of one instrument. Prices are in logs, and days are epoch days. */
final class Track {
    /** A week's holiday leaves five repeats. */
    private static final int FEWEST_FROZEN_DAYS = 6;

    private static final double FROZEN_CHANCE = 1e-6;

    /** A price that moves by less than this a day is a money market's, which stands still when rates are near zero. */
    private static final double SLOW = 1.5e-4;

    private static final double REPEAT_MEMORY = 100;

    final Swings swings = new Swings();

    /** The newest price, whatever is thought of it. */
    double latest = Double.NaN;

    long latestDay;
    long firstDay;

    /** The standard deviation of the move to the newest price, as it was known before. */
    double expected;

    /** The last price that is no longer in question, with its day and the day on which it was first seen. */
    double settled = Double.NaN;

    long settledDay;
    long movedDay;

    @Nullable
    Jump jump;

    /** The last jump that was found to be real, which a fund that is priced late will follow. */
    double realJump;

    long realJumpDay;

    /** Days in a row on which the market was open and this price repeated. */
    int repeats;

    /** Market days since its last price; for an index, its own new prices since the last market day. */
    int daysApart;

    private int openDays;
    private double repeatShare;

    boolean started() {
        return !Double.isNaN(settled);
    }

    /** The trading days since the settled price last moved. */
    int elapsed(long day) {
        return Gaps.tradingDays(day - movedDay);
    }

    /** Takes a price as right, and its move as a return. */
    void accept(long day, double price) {
        if (started() && price != settled) {
            swings.add(Gaps.daily(price - settled, elapsed(day)));
        }
        rebase(day, price);
    }

    /** Takes a price as right, with no return. */
    void rebase(long day, double price) {
        firstDay = started() ? firstDay : day;
        movedDay = price == settled ? movedDay : day;
        settled = price;
        settledDay = day;
    }

    /** Counts a day on which the market was open. A run of repeats is learnt from only once it has ended. */
    void countRepeat(boolean repeated) {
        if (repeated) {
            repeats++;
            return;
        }
        for (int day = frozen() ? 0 : repeats; day >= 0; day--) {
            openDays++;
            repeatShare += ((day > 0 ? 1 : 0) - repeatShare) / Math.min(REPEAT_MEMORY, openDays);
        }
        repeats = 0;
    }

    /** Whether the price has stood still for longer than its own habit of repeating can explain. */
    boolean frozen() {
        return repeats >= FEWEST_FROZEN_DAYS
                && swings.known()
                && swings.recent() >= SLOW
                && StrictMath.pow(repeatShare, repeats) < FROZEN_CHANCE;
    }

    void write(ByteBuffer out) {
        swings.write(out);
        out.putDouble(latest)
                .putLong(latestDay)
                .putDouble(settled)
                .putLong(settledDay)
                .putLong(movedDay);
        out.putLong(firstDay).putDouble(expected).putDouble(realJump).putLong(realJumpDay);
        out.putInt(repeats).putInt(daysApart).putInt(openDays).putDouble(repeatShare);
        out.put((byte) (jump == null ? 0 : 1));
        if (jump != null) {
            jump.write(out);
        }
    }

    void read(ByteBuffer in) {
        swings.read(in);
        latest = in.getDouble();
        latestDay = in.getLong();
        settled = in.getDouble();
        settledDay = in.getLong();
        movedDay = in.getLong();
        firstDay = in.getLong();
        expected = in.getDouble();
        realJump = in.getDouble();
        realJumpDay = in.getLong();
        repeats = in.getInt();
        daysApart = in.getInt();
        openDays = in.getInt();
        repeatShare = in.getDouble();
        jump = in.get() == 0 ? null : Jump.read(in);
    }
}
