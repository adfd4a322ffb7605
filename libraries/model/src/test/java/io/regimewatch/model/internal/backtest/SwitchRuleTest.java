package io.regimewatch.model.internal.backtest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.regimewatch.model.internal.calendar.YearLength;
import io.regimewatch.model.risk.Estimate;
import io.regimewatch.model.risk.Sample;
import io.regimewatch.model.scenario.Trading;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SwitchRuleTest {
    private static final int DAYS = 400;
    private static final List<LocalDate> DATES = dates(DAYS);
    private static final IntPredicate ALARM = day -> day >= 100 && day < 120;
    private static final Trading FREE = new Trading(2, 0);

    private final double[] bold = noise(new Random(1), DAYS, 0.01);
    private final FundMoves cash = FundMoves.of(new double[DAYS]);

    @Property(tries = 200, seed = "1")
    void holdingEarnsWhatTheFirstAndLastPricesSayOnAnyCalendar(@ForAll long seed) {
        Random random = new Random(seed);
        int restDays = random.nextInt(3);
        List<LocalDate> dates = dates(2 * DAYS).stream()
                .filter(date -> date.getDayOfWeek().getValue() > restDays && random.nextInt(30) > 0)
                .limit(DAYS)
                .toList();
        double[] logPrices = logPrices(random);
        FundMoves fund = moves(logPrices);
        FundMoves safe = moves(logPrices(random));

        StrategyRun run =
                new SwitchRule(ALARM, 1, FREE).walk(fund, safe, safe, 50, dates).orElseThrow();

        int start = run.days().first() - 1;
        int end = run.days().last();
        assertThat(run.annualReturn(run.hold()) * YearLength.yearsBetween(dates.get(start), dates.get(end)))
                .isCloseTo(logPrices[end] - logPrices[start], within(1e-12));
        assertThat(IntStream.range(start + 1, 50).allMatch(day -> Double.isNaN(logPrices[day])))
                .isTrue();
        assertThat(start).isLessThan(50);
        assertThat(end).isEqualTo(DAYS - 1);
    }

    @Test
    void aSaverCannotLeaveASuspendedFundAndTakesItsWholeFall() {
        double[] suspended = bold.clone();
        Arrays.fill(suspended, 95, 110, Double.NaN);
        suspended[110] = -0.4;

        Account account = walk(FundMoves.of(suspended), cash, 1, FREE).strategy();

        assertThat(account.total()).isCloseTo(sum(bold, 1, 95) - 0.4 + sum(bold, 122, DAYS), within(1e-12));
    }

    @Test
    void aSwitchWaitsForTheDestinationsPriceBothWays() {
        double[] safe = new double[DAYS];
        safe[101] = Double.NaN;
        safe[121] = Double.NaN;

        Account account = walk(FundMoves.of(bold), FundMoves.of(safe), 1, FREE).strategy();

        assertThat(account.total()).isCloseTo(sum(bold, 1, 103) + sum(bold, 123, DAYS), within(1e-12));
    }

    @Test
    void aLatePriceGivesNoHeadStart() {
        double[] late = new double[DAYS];
        System.arraycopy(bold, 0, late, 2, DAYS - 2);

        StrategyRun onTime = walk(FundMoves.of(bold), cash, 1, FREE);
        StrategyRun delayed = walk(FundMoves.of(late, 1, 2), cash, 1, FREE);

        assertThat(delayed.strategy().total() - delayed.hold().total())
                .isCloseTo(onTime.strategy().total() - onTime.hold().total(), within(1e-12));
    }

    @Test
    void halfOutKeepsItsSharesAndPaysOnTheHalfThatMoves() {
        StrategyRun half = walk(FundMoves.of(bold), cash, 0.5, new Trading(2, 100));

        double whileOut = Arrays.stream(bold, 102, 122)
                .map(r -> Math.log1p(Math.expm1(r) / 2))
                .sum();
        assertThat(half.strategy().total())
                .isCloseTo(sum(bold, 1, 102) + whileOut + sum(bold, 122, DAYS) + 2 * Math.log(0.995), within(1e-12));
        assertThat(Sample.of(half.mix().returns()).sd())
                .isCloseTo(Sample.of(half.strategy().returns()).sd(), within(1e-9));
    }

    @Test
    void anAlarmPaysOnlyIfTheMoneyIsBackAndRicherAfterCosts() {
        double[] falls = new double[DAYS];
        falls[110] = -0.05;
        falls[210] = -0.001;
        falls[390] = -0.3;
        SwitchRule rule =
                new SwitchRule(day -> (day >= 100 && day % 100 < 20 && day < 300) || day > 380, 1, new Trading(2, 10));

        Account account = rule.walk(FundMoves.of(falls), cash, cash, 1, DATES)
                .orElseThrow()
                .strategy();

        assertThat(List.of(account.switches(), account.alarms(), account.alarmsThatPaid()))
                .containsExactly(5, 3, 1);
    }

    @Test
    void theWalkEndsWhereTheSafestFundClosedAndIsNotMadeOnTooFewDays() {
        double[] closed = new double[DAYS];
        Arrays.fill(closed, 300, DAYS, Double.NaN);
        FundMoves safe = FundMoves.of(closed);
        SwitchRule rule = new SwitchRule(ALARM, 1, FREE);

        assertThat(walk(FundMoves.of(bold), safe, 1, FREE).days().last()).isEqualTo(299);
        assertThat(rule.walk(FundMoves.of(bold), safe, safe, 241, DATES)).isEmpty();
        assertThat(rule.walk(FundMoves.of(bold), safe, safe, 240, DATES)).isPresent();
    }

    @Test
    void theRecentRecordIsTheLastFifteenYearsAndForesightIsAhead() {
        int days = 20 * 365;
        double[] returns = noise(new Random(2), days, 0.01);
        FundMoves safe = FundMoves.of(new double[days]);
        SwitchRule foresight = new SwitchRule(day -> returns[day] < -0.01, 1, Trading.INSTANT);

        SwitchingRecord record = SwitchingRecord.of(foresight, FundMoves.of(returns), safe, safe, 1, dates(days))
                .orElseThrow();

        assertThat(record.whole().days().years()).isCloseTo(20, within(0.02));
        assertThat(record.recent().days().years()).isCloseTo(15, within(0.01));
        assertThat(record.whole().verdict()).isEqualTo(Verdict.AHEAD);
    }

    @Test
    void aRuleThatNeverMovesProvesNothing() {
        StrategyRun run = new SwitchRule(day -> false, 1, FREE)
                .walk(FundMoves.of(bold), cash, cash, 1, DATES)
                .orElseThrow();

        assertThat(run.leadOverMix()).isEqualTo(new Estimate(0, 0));
        assertThat(run.verdict()).isEqualTo(Verdict.UNPROVEN);
        assertThat(Verdict.of(new Estimate(-0.021, 0.01))).isEqualTo(Verdict.BEHIND);
        assertThat(Verdict.of(new Estimate(0.019, 0.01))).isEqualTo(Verdict.UNPROVEN);
    }

    @Test
    void theErrorAllowsForDaysThatRepeatEachOther() {
        double[] weeks = noise(new Random(3), 10_000, 1);
        double[] days =
                IntStream.range(0, 50_000).mapToDouble(day -> weeks[day / 5]).toArray();

        // Ten thousand independent values give an error of 0.01; taking all the days as independent would give 0.0045.
        assertThat(BlockMeans.yearly(days, 252).error() / 252).isCloseTo(0.01, within(0.0007));
    }

    private static StrategyRun walk(FundMoves fund, FundMoves safe, double depth, Trading trading) {
        return new SwitchRule(ALARM, depth, trading)
                .walk(fund, safe, safe, 1, DATES)
                .orElseThrow();
    }

    /** Log prices with holidays and a suspension, and none missing on the first and the last day. */
    private static double[] logPrices(Random random) {
        double[] prices = noise(random, DAYS, 0.02);
        Arrays.parallelPrefix(prices, Double::sum);
        int suspension = 1 + random.nextInt(DAYS - 60);
        Arrays.fill(prices, suspension, suspension + random.nextInt(50), Double.NaN);
        random.ints(30, 1, DAYS - 1).forEach(day -> prices[day] = Double.NaN);
        return prices;
    }

    private static FundMoves moves(double[] logPrices) {
        double[] returns = new double[DAYS];
        Arrays.fill(returns, Double.NaN);
        List<Integer> priced = new ArrayList<>(List.of(0));
        for (int day = 1; day < DAYS; day++) {
            if (!Double.isNaN(logPrices[day])) {
                returns[day] = logPrices[day] - logPrices[priced.get(priced.size() - 1)];
                priced.add(day);
            }
        }
        return FundMoves.of(returns, priced.get(1), 0);
    }

    private static double[] noise(Random random, int days, double sd) {
        return DoubleStream.generate(() -> sd * random.nextGaussian())
                .limit(days)
                .toArray();
    }

    private static double sum(double[] values, int from, int to) {
        return Arrays.stream(values, from, to).sum();
    }

    private static List<LocalDate> dates(int count) {
        return IntStream.range(0, count)
                .mapToObj(LocalDate.of(2001, 1, 1)::plusDays)
                .toList();
    }
}
