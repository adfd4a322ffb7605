package io.regimewatch.model.history;

import io.regimewatch.model.internal.backtest.FundMoves;
import io.regimewatch.model.internal.backtest.StrategyRun;
import io.regimewatch.model.internal.backtest.SwitchRule;
import io.regimewatch.model.internal.backtest.WalkedDays;
import io.regimewatch.model.regime.Regime;
import io.regimewatch.model.scenario.ByStrategy;
import io.regimewatch.model.scenario.Ladder;
import io.regimewatch.model.scenario.SwitchStrategy;
import io.regimewatch.model.scenario.Trading;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * One fund's strategies, walked through history on the labels that were known at the time.
 *
 * @param days the places, in the history, of the days walked
 * @deprecated it knows no dates and no confirmed signal; {@code regimewatch backtest} walks the rules that the advice uses
 */
@Deprecated(since = "0.3.0")
public record Backtest(String fund, List<Integer> days, ByStrategy<Run> runs) {
    /** A fund with fewer days to walk has no backtest. */
    public static final int FEWEST_DAYS = WalkedDays.FEWEST;

    /**
     * One strategy, and its fair rival: the mix of the fund and the safest fund, restored daily at no cost, whose
     * volatility is nearest the strategy's.
     *
     * @param fundShare the fund's share of that mix
     */
    public record Run(
            String crisisFund, Performance performance, int switches, double fundShare, Performance fixedMix) {}

    /**
     * Walks a fund on the stock label, over the days on which it and each fund that it may move to exist. There are no
     * dates to go by, so a year has {@link Performance#YEAR} days.
     *
     * @param regimes each day's as-of label
     * @param firstDay the first day after the warm-up
     * @param returnsOf a fund's log return since its last price on each day, NaN where it has none
     */
    public static Optional<Backtest> of(
            String fund,
            Ladder ladder,
            List<Regime> regimes,
            int firstDay,
            Function<String, double[]> returnsOf,
            Trading trading) {
        Map<String, FundMoves> known = new HashMap<>();
        Function<String, FundMoves> moves =
                name -> known.computeIfAbsent(name, unused -> FundMoves.of(returnsOf.apply(name)));
        List<FundMoves> destinations = SwitchStrategy.ALL.stream()
                .map(strategy -> moves.apply(ladder.crisisFund(fund, strategy)))
                .toList();
        FundMoves own = moves.apply(fund);
        FundMoves safest =
                moves.apply(ladder.rungs().contains(fund) ? ladder.rungs().get(0) : fund);
        SwitchRule rule = new SwitchRule(day -> regimes.get(day).stockCrisis(), 1, trading);
        return WalkedDays.of(own, destinations, firstDay, day -> (double) day / Performance.YEAR)
                .map(days -> new Backtest(
                        fund,
                        IntStream.rangeClosed(days.first(), days.last()).boxed().toList(),
                        ByStrategy.of(strategy -> {
                            String crisisFund = ladder.crisisFund(fund, strategy);
                            return summary(crisisFund, rule.walk(own, moves.apply(crisisFund), safest, days));
                        })));
    }

    private static Run summary(String crisisFund, StrategyRun run) {
        return new Run(
                crisisFund,
                Performance.of(run.strategy().returns(), Performance.YEAR),
                run.strategy().switches(),
                run.mixFundShare(),
                Performance.of(run.mix().returns(), Performance.YEAR));
    }
}
