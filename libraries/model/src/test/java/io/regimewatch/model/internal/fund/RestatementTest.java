package io.regimewatch.model.internal.fund;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.regimewatch.model.regime.Regime;
import io.regimewatch.model.risk.Sample;
import io.regimewatch.model.scenario.PooledDays;
import io.regimewatch.model.scenario.Trading;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.rng.simple.RandomSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RestatementTest {
    private static final int DAYS = 2000;

    private final Random random = new Random(1);
    private final double[] stock = series(day -> 0.0003 + 0.01 * random.nextGaussian());
    private final double[] bond = series(day -> 0.0001 + 0.003 * random.nextGaussian());
    private final double[] noise = series(day -> 0.0005 * random.nextGaussian());
    private final IndexReturns indices = IndexReturns.of(stock, bond);

    @Test
    void anOldSteadyFundThatIsPricedOnTimeComesOutUnchanged() {
        double[] fund = series(day -> mix(0.6, day));
        assertThat(largestGap(restated(Map.of("f", fund)).get("f").returns(), fund))
                .isLessThan(1e-15);
    }

    @Test
    void anIndexThatIsAlsoAFundHasNoLagAndNoSmoothing() {
        for (double[] exact : List.of(stock, series(day -> 0.0001), series(day -> 0))) {
            assertThat(fit(exact))
                    .extracting(FundFit::lags, FundFit::gliding, FundFit::smoothing)
                    .containsExactly(0, false, 1.0);
            assertThat(largestGap(restated(Map.of("f", exact)).get("f").returns(), exact))
                    .isLessThan(1e-12);
        }
    }

    @Test
    void flatOrRepeatedIndicesAreAllowed() {
        FundSteps steps = steps(series(day -> 0.5 * stock[day] + noise[day]));
        assertThat(FundFit.of(steps, IndexReturns.of(stock, new double[DAYS]))
                        .today()
                        .stocks())
                .isCloseTo(0.5, within(0.01));
        Exposure shared = FundFit.of(steps, IndexReturns.of(stock, stock)).today();
        assertThat(shared.stocks() + shared.bonds()).isCloseTo(0.5, within(0.01));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5})
    void aLatePriceIsPutBackOnTheMarketsDays(int delay) {
        double[] late = series(day -> day < delay ? Double.NaN : mix(0.9, day - delay));
        assertThat(fit(late).delayDays()).isEqualTo(delay);
        assertThat(largestGap(restated(Map.of("f", late)).get("f").returns(), series(day -> mix(0.9, day))))
                .isLessThan(0.004);
    }

    @Test
    void aGlidingFundHasTodaysMixOnEveryDay() {
        double[] gliding = series(day -> mix(Math.max(0.15, 0.9 - 0.75 * day / 1700), day));
        FundFit fit = fit(gliding);
        assertThat(fit.gliding()).isTrue();
        assertThat(fit.overTime().get(0).exposure().stocks()).isGreaterThan(0.8);
        assertThat(fit.overTime().get(fit.overTime().size() - 1)).isEqualTo(new FundFit.Window(DAYS - 1, fit.today()));
        assertThat(Sample.of(restated(Map.of("f", gliding)).get("f").returns()).sd())
                .isCloseTo(Sample.of(series(day -> mix(0.15, day))).sd(), withinPercentage(5));
    }

    @Test
    void smoothedMovesThatTheIndicesDoNotExplainAreWidened() {
        double[] smoothed = new double[DAYS];
        for (int day = 1; day < DAYS; day++) {
            smoothed[day] = 0.5 * smoothed[day - 1] + 0.5 * 20 * noise[day];
        }
        assertThat(fit(smoothed).delayDays()).isZero();
        assertThat(Sample.of(restated(Map.of("f", smoothed)).get("f").returns()).sd())
                .isCloseTo(0.01, withinPercentage(15));
    }

    @Test
    void aLuckyStartIsNotRepeatedAndAYoungTwinEqualsItsSibling() {
        double[] old = series(day -> mix(0.9, day) + 4 * noise[day] + (day < DAYS - 80 ? 0 : 0.0005));
        double[] twin = series(day -> day < DAYS - 80 ? Double.NaN : old[day]);
        double alone = Arrays.stream(restated(Map.of("twin", twin)).get("twin").returns())
                .sum();
        // Taken as it is, its luck would add 0.0005 on each of 2,000 days.
        assertThat(alone).isCloseTo(Arrays.stream(old).sum(), within(0.3));
        RestatedFund withSibling = restated(Map.of("old", old, "twin", twin)).get("twin");
        assertThat(withSibling.sibling().map(RestatedFund.Sibling::fund)).contains("old");
        assertThat(largestGap(withSibling.returns(), old)).isLessThan(1e-12);
    }

    @Property(tries = 25, seed = "1")
    void onAnyCalendarEveryMoveCountsOnce(@ForAll long seed) {
        Random calendar = new Random(seed);
        double[] priced = new double[DAYS];
        double pending = 0;
        int closedUntil = 0;
        for (int day = 0; day < DAYS; day++) {
            pending += mix(0.7, day);
            closedUntil = day > 0 && calendar.nextInt(30) == 0 ? day + 1 + calendar.nextInt(20) : closedUntil;
            boolean open = day >= closedUntil || day == DAYS - 1;
            priced[day] = open ? pending : Double.NaN;
            pending = open ? 0 : pending;
        }
        double total = Arrays.stream(series(day -> mix(0.7, day))).sum();
        assertThat(Arrays.stream(steps(priced).daily(indices)).sum()).isCloseTo(total, within(1e-9));
        FundFit fit = fit(priced);
        assertThat(fit.today().stocks()).isCloseTo(0.7, within(0.02));
        if (fit.lags() == 0 && !fit.gliding() && fit.smoothing() == 1) {
            assertThat(Arrays.stream(restated(Map.of("f", priced)).get("f").returns())
                            .sum())
                    .isCloseTo(total, within(1e-9));
        }
    }

    @Test
    void aPriceThatIsRepeatedThroughASuspensionReadsLikeOneThatIsMissing() {
        double jump = IntStream.rangeClosed(100, 140)
                .mapToDouble(day -> mix(0.9, day))
                .sum();
        Function<Double, double[]> suspended =
                filler -> series(day -> day < 100 || day > 140 ? mix(0.9, day) : day == 140 ? jump : filler);
        assertThat(steps(suspended.apply(0.0)).joiningStalePrices().daily(indices))
                .containsExactly(steps(suspended.apply(Double.NaN)).daily(indices));
    }

    @ParameterizedTest
    @CsvSource({
        // Priced every so many days, and then silent or frozen for some.
        "1, 5, false, false",
        "1, 6, false, true",
        "1, 30, true, true",
        "21, 22, false, false",
        "21, 22, true, false",
        "21, 45, false, true"
    })
    void aStopIsAPauseClearlyLongerThanTheFundsUsualOne(int every, int pause, boolean frozen, boolean stopped) {
        int last = DAYS - 1 - pause;
        double[] fund =
                series(day -> day <= last && (last - day) % every == 0 ? mix(0.5, day) : frozen ? 0 : Double.NaN);
        assertThat(PriceStop.of(steps(fund), DAYS - 1))
                .isEqualTo(stopped ? Optional.of(new PriceStop(last, frozen)) : Optional.empty());
    }

    @Test
    void oneSuspensionIsNoHabitAndAPriceThatNeverMovesHasNotStopped() {
        double[] fund = series(day -> (day > 1500 && day < 1560) || day >= DAYS - 20 ? Double.NaN : mix(0.5, day));
        assertThat(PriceStop.of(steps(fund), DAYS - 1)).isPresent();
        assertThat(PriceStop.of(steps(new double[DAYS]), DAYS - 1)).isEmpty();
    }

    @Test
    void onlyClearlyWiderSwingsCount() {
        double[] half = series(day -> mix(0.5, day));
        assertThat(WiderSwings.of(series(day -> mix(0.55, day)), half)).isEmpty();
        assertThat(WiderSwings.of(series(day -> mix(day < DAYS - 70 ? 0.1 : 0.9, day)), half))
                .isPresent();
        double[] smoothed = series(day -> day < 2 ? 0 : (mix(0.7, day) + mix(0.7, day - 1) + mix(0.7, day - 2)) / 3);
        assertThat(WiderSwings.of(series(day -> mix(0.55, day)), smoothed)).isEmpty();
    }

    @Test
    void aGlidePathIsAveragedOverTheHorizon() {
        LocalDate start = LocalDate.of(2030, 1, 1);
        GlidePath path = new GlidePath(List.of(
                new GlidePath.Point(start.plusDays(100), 0.8, 0.2),
                new GlidePath.Point(start.plusDays(300), 0.4, 0.5)));
        assertThat(path.on(start.plusDays(150)).stocks()).isCloseTo(0.7, within(1e-12));
        // 100 days at 0.8, 200 at a mean of 0.6, and 200 at 0.4.
        assertThat(path.meanOver(start, 500).stocks()).isCloseTo(0.56, within(1e-12));
        assertThat(path.meanOver(start.plusDays(200), 50).bonds()).isCloseTo(0.3875, within(1e-12));
    }

    private double mix(double stocks, int day) {
        return stocks * stock[day] + (1 - stocks) * bond[day] + noise[day];
    }

    private FundFit fit(double[] returns) {
        return FundFit.of(steps(returns), indices);
    }

    private Map<String, RestatedFund> restated(Map<String, double[]> funds) {
        Map<String, FundFit> fits = new HashMap<>();
        funds.forEach((fund, returns) -> fits.put(fund, fit(returns)));
        PooledDays onePool = PooledDays.of(Collections.nCopies(DAYS, Regime.CALM), Trading.INSTANT, 1);
        return RestatedFund.of(fits, indices, fund -> RandomSource.SPLIT_MIX_64.create(1L), onePool::centred);
    }

    /** Each return but the first covers all the days since the one before. */
    private static FundSteps steps(double[] returns) {
        int[] spans = new int[DAYS];
        for (int day = 0, last = -1; day < DAYS; day++) {
            spans[day] = last < 0 ? 1 : day - last;
            last = Double.isNaN(returns[day]) ? last : day;
        }
        return FundSteps.of(returns, spans);
    }

    private static double largestGap(double[] one, double[] other) {
        return IntStream.range(0, DAYS)
                .mapToDouble(day -> Math.abs(one[day] - other[day]))
                .max()
                .orElseThrow();
    }

    private static double[] series(IntToDoubleFunction value) {
        return IntStream.range(0, DAYS).mapToDouble(value).toArray();
    }
}
