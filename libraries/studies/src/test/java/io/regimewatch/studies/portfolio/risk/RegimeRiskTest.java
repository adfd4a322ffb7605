package io.regimewatch.studies.portfolio.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.regimewatch.model.chain.TransitionCounts;
import io.regimewatch.model.chain.TransitionMatrix;
import io.regimewatch.model.regime.Regime;
import io.regimewatch.model.risk.Estimate;
import io.regimewatch.model.risk.Sample;
import io.regimewatch.studies.portfolio.Histories;
import io.regimewatch.studies.portfolio.Portfolio;
import io.regimewatch.studies.portfolio.RegimeHistory;
import io.regimewatch.studies.portfolio.ReturnTable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RegimeRiskTest {
    private static final int DAYS = 4000;
    private static final Portfolio ONE = Histories.portfolio(1);

    /** Every 250 days end in 50 of a stock crisis, with three times the volatility. */
    private static final RegimeHistory REGIMES = new RegimeHistory(IntStream.rangeClosed(0, DAYS)
            .mapToObj(close -> close % 250 >= 200 ? Regime.STOCK_CRISIS : Regime.CALM)
            .toList());

    private static final TransitionMatrix CHAIN =
            TransitionCounts.along(REGIMES.closes()).matrix();
    private static final double[] RETURNS = returns();
    private static final ReturnTable TABLE = Histories.table(Histories.prices("A", RETURNS));

    @Test
    void unstressedTomorrowIsLikeTheDaysThatFollowedTodaysRegime() {
        double[] simple = TABLE.simpleReturns("A");
        Sample after = Sample.of(IntStream.range(0, DAYS)
                .filter(day -> REGIMES.before(day) == Regime.STOCK_CRISIS)
                .mapToDouble(day -> simple[day])
                .toArray());

        RiskStudy.Result result = given(Regime.STOCK_CRISIS, 1, 1);

        assertThat(result.days()).isCloseTo(after.size(), within(1e-6));
        assertThat(result.contributions().total().sd()).isCloseTo(after.sd(), within(1e-12));
        assertThat(RiskStudyTest.risk(result, RiskMethod.HISTORICAL)
                        .conditional()
                        .value())
                .isCloseTo(after.conditionalValueAtRisk(0.95), withinPercentage(3));
    }

    @Test
    void stressRaisesRiskInCalmAndPathsAgreeWithTheMoments() {
        RiskStudy.Result unstressed = given(Regime.CALM, 1, 21);
        RiskStudy.Result stressed = given(Regime.CALM, 10, 21);

        assertThat(stressed.contributions().total().sd())
                .isGreaterThan(1.3 * unstressed.contributions().total().sd());
        assertThat(stressed.returns().sd())
                .isCloseTo(stressed.contributions().total().sd(), withinPercentage(3));
    }

    @Test
    void aRegimeNeverSeenBorrowsTheDaysWithItsStockLabel() {
        assertThat(RegimeOutlook.of(REGIMES, Regime.JOINT_CRISIS, CHAIN).borrows())
                .isTrue();
        assertThat(given(Regime.JOINT_CRISIS, 1, 1).contributions().total().sd())
                .isCloseTo(0.03, withinPercentage(8));
    }

    /** Kupiec (1995): at 99% over 255 days, 7 breaches or more are rejected at 5%. */
    @Test
    void kupiecsTestRejectsWhereHisTableDoes() {
        assertThat(new Kupiec(255, 6, 0.99).pValue()).isGreaterThan(0.05);
        assertThat(new Kupiec(255, 7, 0.99).pValue()).isLessThan(0.05);
        assertThat(new Kupiec(250, 0, 0.99).statistic()).isCloseTo(-500 * Math.log(0.99), within(1e-9));
        assertThat(new Kupiec(1000, 10, 0.99).pValue()).isCloseTo(1, within(1e-6));
    }

    @Test
    void knowingTheRegimeHelpsWhereVolatilityFollowsIt() {
        WalkForward walk = walk(TABLE, REGIMES);

        assertThat(walk.breaches(day -> day.overall().historical(), Regime::stockCrisis)
                        .pValue())
                .isLessThan(1e-6);
        assertThat(walk.breaches(day -> day.inRegime().historical(), Regime::stockCrisis)
                        .pValue())
                .isGreaterThan(0.01);
        Estimate gain = walk.improvement(
                day -> day.inRegime().historical(), day -> day.overall().historical());
        assertThat(gain.value()).isGreaterThan(2 * gain.error());
    }

    @Test
    void laterPricesNeverChangeAnEarlierForecast() {
        double[] crashed = RETURNS.clone();
        Arrays.fill(crashed, 1000, DAYS, -0.01);

        List<WalkForward.Day> before = walk(TABLE, REGIMES).days();
        List<WalkForward.Day> after = walk(
                        TABLE.with("A", crashed).between(Histories.START, Histories.START.plusDays(1001)), REGIMES)
                .days();

        WalkForward.Day last = after.get(after.size() - 1);
        WalkForward.Day same = before.get(after.size() - 1);
        assertThat(last.result()).isNotCloseTo(same.result(), within(1e-6));
        assertThat(last.overall().normal()).isCloseTo(same.overall().normal(), within(1e-12));
        assertThat(last.inRegime().historical()).isCloseTo(same.inRegime().historical(), within(1e-12));
        assertThat(after.get(0).date()).isEqualTo(Histories.START.plusDays(505));
    }

    private static WalkForward walk(ReturnTable table, RegimeHistory regimes) {
        return WalkForward.of(ONE, table, regimes, Histories.START.plusDays(504), 0.95);
    }

    private static RiskStudy.Result given(Regime today, double k, int horizon) {
        return RiskStudy.of(ONE, TABLE, List.of(), new RiskSettings(0.95, horizon, 50_000, 5))
                .given(RegimeOutlook.of(REGIMES, today, CHAIN.stressed(k)), Histories.random());
    }

    private static double[] returns() {
        double[] returns = Histories.normal(DAYS, 0.01, 7);
        Arrays.setAll(returns, day -> returns[day] * (REGIMES.after(day).stockCrisis() ? 3 : 1));
        return returns;
    }
}
