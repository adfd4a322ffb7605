package io.regimewatch.advice.internal.backtest;

import io.regimewatch.advice.internal.days.DaySeries;
import io.regimewatch.model.internal.backtest.FundMoves;
import io.regimewatch.model.internal.backtest.SwitchRule;
import io.regimewatch.model.internal.backtest.SwitchingRecord;
import io.regimewatch.model.internal.backtest.WalkedDays;
import io.regimewatch.model.internal.fund.FundFit;
import io.regimewatch.model.internal.fund.FundSteps;
import io.regimewatch.model.internal.fund.IndexReturns;
import io.regimewatch.model.internal.signal.SignalTracker;
import io.regimewatch.model.regime.Regime;
import io.regimewatch.model.risk.Sample;
import io.regimewatch.model.scenario.Trading;
import io.regimewatch.schemas.MarketDay;
import io.regimewatch.schemas.ScenarioSettings.Trigger;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/**
 * One market's history, ready to be walked: both triggers as they stood each day, and each fund's real prices. The
 * backtest and the advice's evidence share it, so they cannot disagree. Thread-safe.
 */
public final class MarketBacktest {
    /** A fund that swings less a day may truly keep its price for a week, where that has few digits. */
    private static final double QUIET_SD = 0.0015;

    private final List<MarketDay> days;
    private final List<LocalDate> dates;
    private final int firstLiveDay;
    private final Trading trading;
    private final IndexReturns indices;
    private final boolean[] turbulent;
    private final boolean[] confirmed;
    private final Map<String, FundMoves> funds = new ConcurrentHashMap<>();

    private MarketBacktest(List<MarketDay> days, int firstLiveDay, Trading trading) {
        this.days = days;
        this.firstLiveDay = firstLiveDay;
        this.trading = trading;
        dates = days.stream().map(MarketDay::date).toList();
        double[] stock = days.stream().mapToDouble(MarketDay::stockReturn).toArray();
        indices = DaySeries.indices(days);
        turbulent = new boolean[stock.length];
        for (int day = 0; day < stock.length; day++) {
            turbulent[day] = Regime.of(days.get(day).regime()).stockCrisis();
        }
        confirmed = SignalTracker.confirmed(stock, turbulent);
    }

    /**
     * Takes a market's days, in order of date.
     *
     * @param firstLiveDay the place of the first day after the warm-up
     */
    public static MarketBacktest of(List<MarketDay> days, int firstLiveDay, Trading trading) {
        return new MarketBacktest(List.copyOf(days), firstLiveDay, trading);
    }

    /**
     * What it was worth to move a share of a fund to a destination while a trigger was on; empty if they have too few
     * days in common.
     *
     * @param safest the other part of the fixed mix
     */
    public Optional<SwitchingRecord> record(
            String fund, String destination, String safest, Trigger trigger, double depth) {
        return SwitchingRecord.of(
                rule(trigger, depth), moves(fund), moves(destination), moves(safest), firstLiveDay, dates);
    }

    /** The days after the warm-up on which a fund and some others all exist; empty if they are too few. */
    public Optional<WalkedDays> daysOf(String fund, List<String> others) {
        return WalkedDays.of(moves(fund), others.stream().map(this::moves).toList(), firstLiveDay, dates);
    }

    public SwitchRule rule(Trigger trigger, double depth) {
        boolean[] alarm = trigger == Trigger.CONFIRMED ? confirmed : turbulent;
        return new SwitchRule(day -> alarm[day], depth, trading);
    }

    /** Each market day's date. */
    public List<LocalDate> dates() {
        return dates;
    }

    Trading trading() {
        return trading;
    }

    /** A fund's prices; the same object each time. */
    public FundMoves moves(String fund) {
        return funds.computeIfAbsent(fund, this::read);
    }

    private FundMoves read(String fund) {
        FundSteps steps = DaySeries.steps(days, fund);
        double[] returns = new double[days.size()];
        Arrays.fill(returns, Double.NaN);
        if (steps.size() < 2) {
            return FundMoves.of(returns);
        }
        // A price that a file repeats through a suspension is none at which a saver could have left.
        double sd = Sample.of(IntStream.range(0, steps.size())
                        .mapToDouble(steps::logReturn)
                        .toArray())
                .sd();
        FundSteps dealt = sd < QUIET_SD ? steps : steps.joiningStalePrices();
        for (int step = 0; step < dealt.size(); step++) {
            returns[dealt.lastDay(step)] = dealt.logReturn(step);
        }
        return FundMoves.of(returns, dealt.length(0), FundFit.of(dealt, indices).delayDays());
    }
}
