package io.regimewatch.model.internal.backtest;

import java.util.Arrays;
import java.util.function.IntFunction;

/**
 * A saver's money over some days. Nobody deals on a day without a price: a switch, and the free daily return to a
 * split's shares, wait for the next day on which every fund that they touch has one.
 */
public final class Account {
    private final double[] returns;
    private int switches;
    private int alarms;
    private int alarmsThatPaid;

    private Account(int days) {
        returns = new double[days];
    }

    /**
     * Walks from the saver's own fund.
     *
     * @param wanted where the money should be during each day; it is dealt at the close before, at the earliest
     * @param cost the share of the money dealt that a switch takes
     */
    public static Account of(FundMoves fund, WalkedDays days, IntFunction<Allocation> wanted, double cost) {
        return of(fund, days, Allocation.home(fund), wanted, cost);
    }

    /** Keeps one split throughout. */
    public static Account fixed(FundMoves fund, WalkedDays days, Allocation split) {
        return of(fund, days, split, day -> split, 0);
    }

    private static Account of(
            FundMoves fund, WalkedDays days, Allocation start, IntFunction<Allocation> wanted, double cost) {
        Account account = new Account(days.count());
        Allocation held = start;
        double moved = held.moved();
        double leadOverFund = 0;
        for (int day = days.first(); day <= days.last(); day++) {
            Allocation next = wanted.apply(day);
            double charge = 0;
            if (fund.hasPrice(day - 1) && held.destination().hasPrice(day - 1)) {
                if (held.turnoverTo(next) > 0 && next.destination().hasPrice(day - 1)) {
                    charge = StrictMath.log1p(-cost * held.turnoverTo(next));
                    leadOverFund = (held.moved() == 0 ? 0 : leadOverFund) + charge;
                    account.countSwitch(held, next, leadOverFund);
                    held = next;
                }
                moved = held.moved();
            }
            FundMoves other = held.destination();
            double gain;
            if (moved == 0 || moved == 1) {
                gain = (moved == 0 ? fund : other).logReturn(day);
            } else {
                double simple = (1 - moved) * fund.simpleReturn(day) + moved * other.simpleReturn(day);
                gain = StrictMath.log1p(simple);
                moved *= (1 + other.simpleReturn(day)) / (1 + simple);
            }
            account.returns[day - days.first()] = gain + charge;
            leadOverFund += gain - fund.logReturn(day);
        }
        return account;
    }

    private void countSwitch(Allocation from, Allocation to, double leadOverFund) {
        switches++;
        alarms += from.moved() == 0 ? 1 : 0;
        alarmsThatPaid += to.moved() == 0 && leadOverFund > 0 ? 1 : 0;
    }

    /** Each day's log return, after costs. */
    public double[] returns() {
        return returns.clone();
    }

    /** The log return over all the days. */
    public double total() {
        return Arrays.stream(returns).sum();
    }

    public int switches() {
        return switches;
    }

    /** The times that money left the saver's own fund. */
    public int alarms() {
        return alarms;
    }

    /** The times that it came back worth more, after costs, than if it had stayed. One that is still out has not paid. */
    public int alarmsThatPaid() {
        return alarmsThatPaid;
    }
}
