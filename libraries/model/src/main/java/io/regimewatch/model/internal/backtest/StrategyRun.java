package io.regimewatch.model.internal.backtest;

import io.regimewatch.model.risk.Drawdowns;
import io.regimewatch.model.risk.Estimate;
import io.regimewatch.model.risk.Sample;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * One way of switching, beside its rivals on the same days.
 *
 * @param hold the saver's fund, never left
 * @param safest the safest fund, never left
 * @param mix the fair rival: the fixed mix of the two, restored daily at no cost, whose volatility is nearest the
 *     strategy's
 * @param mixFundShare the saver's fund's share of that mix
 */
public record StrategyRun(
        WalkedDays days, Account strategy, Account hold, Account safest, Account mix, double mixFundShare) {
    /**
     * Walks the days.
     *
     * @param wanted where the money should be during each day
     * @param cost the share of the money dealt that a switch takes
     */
    public static StrategyRun of(
            FundMoves fund, FundMoves safestFund, WalkedDays days, IntFunction<Allocation> wanted, double cost) {
        Account strategy = Account.of(fund, days, wanted, cost);
        Account hold = Account.fixed(fund, days, Allocation.home(fund));
        Account safest = Account.fixed(fund, days, new Allocation(safestFund, 1));
        double volatility = sd(strategy);
        if (strategy.switches() == 0 || sd(hold) <= volatility) {
            return new StrategyRun(days, strategy, hold, safest, hold, 1);
        }
        UnivariateFunction excess =
                share -> sd(Account.fixed(fund, days, new Allocation(safestFund, 1 - share))) - volatility;
        // Volatility is convex in the share, so the largest share that stays within it lies right of the calmest mix.
        double calmest = calmestShare(Sample.of(hold.returns()), Sample.of(safest.returns()));
        double share = excess.value(calmest) >= 0 ? calmest : new BrentSolver(1e-9).solve(100, excess, calmest, 1);
        return new StrategyRun(
                days, strategy, hold, safest, Account.fixed(fund, days, new Allocation(safestFund, 1 - share)), share);
    }

    /** An account's mean log return a year, by the calendar. */
    public double annualReturn(Account account) {
        return account.total() / days.years();
    }

    /** The strategy's log return a year less the mix's, with an error from blocks of time. */
    public Estimate leadOverMix() {
        return leadOver(mix);
    }

    /** The same against holding; what switching has cost is its opposite. */
    public Estimate leadOverHold() {
        return leadOver(hold);
    }

    public Verdict verdict() {
        return Verdict.of(leadOverMix());
    }

    /** An account's deepest fall below its peak, as a share of the peak. */
    public static double worstFall(Account account) {
        return Drawdowns.of(account.returns()).maximum();
    }

    /** The mean of an account's simple returns over the safest fund's, divided by their SD, for a year; NaN if that is 0. */
    public double sharpeOverSafest(Account account) {
        double[] excess = account.returns();
        double[] safe = safest.returns();
        Arrays.setAll(excess, day -> StrictMath.expm1(excess[day]) - StrictMath.expm1(safe[day]));
        Sample sample = Sample.of(excess);
        return sample.sd() > 0 ? StrictMath.sqrt(days.daysAYear()) * sample.mean() / sample.sd() : Double.NaN;
    }

    private Estimate leadOver(Account rival) {
        double[] gaps = strategy.returns();
        double[] other = rival.returns();
        Arrays.setAll(gaps, day -> gaps[day] - other[day]);
        return BlockMeans.yearly(gaps, days.daysAYear());
    }

    private static double calmestShare(Sample bold, Sample safe) {
        double covariance = bold.sd() > 0 && safe.sd() > 0 ? bold.correlation(safe) * bold.sd() * safe.sd() : 0;
        double spread = bold.sd() * bold.sd() + safe.sd() * safe.sd() - 2 * covariance;
        return spread > 0 ? Math.max(0, Math.min(1, (safe.sd() * safe.sd() - covariance) / spread)) : 1;
    }

    private static double sd(Account account) {
        return Sample.of(account.returns()).sd();
    }
}
