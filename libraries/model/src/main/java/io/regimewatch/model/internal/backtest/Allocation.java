package io.regimewatch.model.internal.backtest;

/**
 * Where a saver's money is: a share of it in another fund, and the rest in the saver's own.
 *
 * @param moved from 0 to 1
 */
public record Allocation(FundMoves destination, double moved) {
    /** All of it in the saver's own fund. */
    public static Allocation home(FundMoves fund) {
        return new Allocation(fund, 0);
    }

    /** The share of the money that is dealt to get from this allocation to another. */
    double turnoverTo(Allocation next) {
        return destination.equals(next.destination) ? Math.abs(moved - next.moved) : Math.max(moved, next.moved);
    }
}
