package io.regimewatch.advice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.regimewatch.advice.internal.ChosenStrategy;
import io.regimewatch.advice.internal.FundFindings;
import io.regimewatch.advice.internal.RestatedReturns;
import io.regimewatch.model.chain.TransitionCounts;
import io.regimewatch.schemas.Band;
import io.regimewatch.schemas.Evidence;
import io.regimewatch.schemas.Finding;
import io.regimewatch.schemas.FundSettings;
import io.regimewatch.schemas.MarketDay;
import io.regimewatch.schemas.MarketDefinition;
import io.regimewatch.schemas.Recommendation;
import io.regimewatch.schemas.Recommendation.Action;
import io.regimewatch.schemas.ScenarioRequest;
import io.regimewatch.schemas.ScenarioSettings;
import io.regimewatch.schemas.ScenarioSettings.FundModel;
import io.regimewatch.schemas.ScenarioSettings.Trigger;
import io.regimewatch.schemas.Statistics;
import io.regimewatch.schemas.Strategy;
import io.regimewatch.schemas.StressLevel;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The advice under the default settings, on a synthetic market that falls on the last 100 days of every 400. */
class TodaysFundsTest {
    private static final int DAYS = 2000;
    private static final LocalDate FIRST = LocalDate.of(2010, 1, 1);
    private static final ScenarioSettings QUICK = ScenarioSettings.defaults().toBuilder()
            .levels(List.of())
            .paths(1000)
            .days(500)
            .resamples(20)
            .build();

    private final Random random = new Random(3);
    private final double[] stock = series(
            day -> isCrisis(day) ? -0.004 + 0.02 * random.nextGaussian() : 0.0012 + 0.006 * random.nextGaussian());
    private final double[] bond = series(day -> 0.0001 + 0.002 * random.nextGaussian());
    private final double[] noise = series(day -> 0.0005 * random.nextGaussian());

    private int gapBefore = DAYS;
    private double[] safe = series(day -> mix(0.1, day));
    private double[] bold = series(day -> mix(0.9, day));

    @Test
    void turbulenceAloneMovesNothingUntilTheCrisisIsConfirmed() {
        Recommendation early = bold(advise(QUICK, 1901));
        assertThat(early.rule()).isEqualTo(new Recommendation.Rule(Trigger.CONFIRMED, false, 1));
        assertThat(early.action()).isEqualTo(Action.STAY);
        assertThat(early.reasons()).anyMatch(reason -> reason.contains("no crisis is confirmed"));
        assertThat(bold(advise(QUICK.toBuilder().trigger(Trigger.REGIME).build(), 1901))
                        .action())
                .isEqualTo(Action.MOVE);
        assertThat(bold(advise(QUICK, DAYS)))
                .extracting(Recommendation::action, Recommendation::holdFund)
                .containsExactly(Action.MOVE, "safe");
    }

    @Test
    void halfTheDepthGivesAboutHalfTheEffectAndItsOwnEvidence() {
        Recommendation all = bold(advise(QUICK, DAYS));
        Recommendation half = bold(advise(QUICK.toBuilder().depth(0.5).build(), DAYS));
        assertThat(half.differenceFromHold().mean().value())
                .isCloseTo(all.differenceFromHold().mean().value() / 2, withinPercentage(25));
        assertThat(half.summary()).contains("moving 50% of the holding to safe");
        Evidence evidence = Objects.requireNonNull(half.evidence());
        assertThat(evidence.byDepth())
                .isEqualTo(Objects.requireNonNull(all.evidence()).byDepth());
        assertThat(evidence.worstFall())
                .isEqualTo(evidence.byDepth().get(0).worstFall())
                .isLessThan(evidence.holdWorstFall());
    }

    @Test
    void aFundsOwnWeightDecidesForItAlone() {
        // A fund that swings widely in a crisis, and earns a little by it: leaving it cuts the mean and the tail alike.
        bold = series(day -> isCrisis(day) ? 0.002 + (day % 2 == 0 ? 0.05 : -0.05) : 0);
        safe = new double[DAYS];
        List<Strategy> young = choices(new FundSettings("bold", 1.0, null, null, List.of()));
        List<Strategy> old = choices(new FundSettings("bold", 0.0, null, null, List.of()));
        assertThat(young.get(2)).isEqualTo(Strategy.A);
        assertThat(old.get(2)).isEqualTo(Strategy.C);
        assertThat(young.get(1)).isEqualTo(old.get(1));
    }

    @Test
    void noSentenceClaimsAGainThatTheRecordDoesNotBearOut() {
        Recommendation young = bold(advise(QUICK, 800));
        assertThat(young.differenceFromHold().mean().value()).isPositive();
        assertThat(Objects.requireNonNull(young.evidence()).verdict()).isEqualTo(Evidence.Verdict.UNPROVEN);
        assertThat(young.summary()).contains("insurance", "no proven gain");
        assertThat(young.summary() + young.reasons()).doesNotContain("higher", "earned more", "wins");
    }

    @Test
    void theEvidenceSkipsTheWarmUpAndNeverSwitchesOnTheDayItself() {
        ScenarioSettings instant = QUICK.toBuilder().lagDays(0).build();
        assertThat(bold(advise(instant, DAYS)).evidence())
                .isEqualTo(bold(advise(QUICK, DAYS)).evidence());
        List<MarketDay> days = days(DAYS);
        Evidence later = bold(Advice.of(
                        request(QUICK, days).toBuilder().warmUpDays(1270).build(), days))
                .evidence();
        assertThat(Objects.requireNonNull(later).years()).isCloseTo(2, within(0.01));
    }

    @ParameterizedTest
    @CsvSource({"NaN, has had no price since 2015-06-03", "0, has not moved since 2015-06-03"})
    void nobodyIsSentToAFundWhosePricesHaveStopped(double filler, String words) {
        Arrays.fill(safe, DAYS - 20, DAYS, filler);
        Advice advice = advise(QUICK, DAYS);
        assertThat(advice.recommendations())
                .extracting(Recommendation::holdFund)
                .containsExactly("safe", "middle", "middle");
        assertThat(bold(advice).reasons().get(0)).contains("safe", words);
    }

    @Test
    void aFewDaysOfDelayAreNoStop() {
        Arrays.fill(safe, DAYS - 4, DAYS, Double.NaN);
        assertThat(bold(advise(QUICK, DAYS)).holdFund()).isEqualTo("safe");
    }

    @Test
    void aDestinationThatHasTurnedRiskyIsPassedOverAndItsGuestsAreCalledOut() {
        List<Recommendation> before = advise(QUICK, DAYS).recommendations();
        safe = series(day -> mix(day < DAYS - 150 ? 0.1 : 1.5, day));
        List<Recommendation> now = advise(QUICK, DAYS).after(before).recommendations();
        assertThat(now)
                .extracting(Recommendation::action, Recommendation::holdFund)
                .containsExactly(
                        tuple(Action.STAY, "safe"), tuple(Action.MOVE_BACK, "middle"), tuple(Action.MOVE, "middle"));
        assertThat(now.get(2).reasons().get(0)).contains("was to move to safe", "from there to middle");
        assertThat(now.get(2).reasons().get(1)).startsWith("safe is now the riskier fund");
    }

    @ParameterizedTest
    @EnumSource(names = {"CURRENT", "HISTORY"})
    void aSuspensionInACrashLosesNoMove(FundModel model) {
        ScenarioSettings settings = QUICK.toBuilder().fundModel(model).build();
        Statistics whole = held(advise(settings, DAYS));
        bold[1560] = Arrays.stream(bold, 1510, 1561).sum();
        Arrays.fill(bold, 1510, 1560, Double.NaN);
        Statistics suspended = held(advise(settings, DAYS));
        double[] drawnFrom =
                RestatedReturns.of(request(settings, days(DAYS)), days(DAYS)).get("bold");
        assertThat(Arrays.stream(drawnFrom).sum())
                .isCloseTo(Arrays.stream(bold).filter(Double::isFinite).sum(), within(1e-9));
        assertThat(suspended.mean().value()).isCloseTo(whole.mean().value(), within(0.005));
        assertThat(suspended.cvar95().value()).isCloseTo(whole.cvar95().value(), within(0.01));
    }

    @Test
    void statedSharesReplaceTheEstimateAndADisagreementIsTold() {
        LocalDate today = FIRST.plusDays(DAYS - 1);
        // Over the 500 days of the horizon this path averages 0.6 in stocks.
        List<FundSettings.GlidePoint> path = List.of(
                new FundSettings.GlidePoint(today, 0.9, 0.1),
                new FundSettings.GlidePoint(today.plusDays(500), 0.3, 0.7));
        Advice gliding = advise(stating(new FundSettings("bold", null, null, null, path)), DAYS);
        Advice fixed = advise(stating(new FundSettings("bold", null, 0.6, 0.4, List.of())), DAYS);
        bold = series(day -> mix(0.6, day));
        double cvar = held(advise(QUICK, DAYS)).cvar95().value();
        assertThat(held(gliding).cvar95().value()).isCloseTo(cvar, within(0.005));
        assertThat(held(fixed).cvar95().value()).isCloseTo(cvar, within(0.005));
        assertThat(bold(gliding).reasons()).noneMatch(reason -> reason.contains("disagree"));
        assertThat(bold(fixed).reasons()).anyMatch(reason -> reason.contains("disagree: 60% in stocks"));
    }

    @Test
    void aFundThatIsStatedToBeTheBolderOneIsNoDestination() {
        Recommendation middle = advise(stating(new FundSettings("safe", null, 0.8, 0.2, List.of())), DAYS)
                .recommendations()
                .get(1);
        assertThat(middle.holdFund()).isEqualTo("middle");
        assertThat(middle.reasons().get(0)).contains("safe is now the riskier fund", "stated shares");
    }

    @Test
    void aMoveAcrossAGapInTheMarketsPricesIsNotDrawnAsOneDays() {
        ScenarioSettings byLabel = QUICK.toBuilder().trigger(Trigger.REGIME).build();
        double sd = held(advise(byLabel, DAYS)).sd().value();
        stock[1000] = -0.35;
        bold[1000] = mix(0.9, 1000);
        gapBefore = 1000;
        assertThat(held(advise(byLabel, DAYS)).sd().value()).isCloseTo(sd, withinPercentage(3));
    }

    @Test
    void lateAndGlidingFundsAreNamedAndHistoryOwnsUpToThem() {
        safe = series(day -> mix(day < DAYS - 300 ? 0.3 : 0.1, day));
        bold = series(day -> day < 2 ? Double.NaN : mix(0.9, day - 2));
        assertThat(FundFindings.of(MarketDefinition.of("m", "s", "b", List.of("safe", "middle", "bold")), days(DAYS)))
                .extracting(Finding::kind, Finding::instrument)
                .containsExactly(tuple(Finding.Kind.GLIDING_FUND, "safe"), tuple(Finding.Kind.LATE_FUND, "bold"));
        assertThat(bold(advise(QUICK.toBuilder().fundModel(FundModel.HISTORY).build(), DAYS))
                        .reasons())
                .anyMatch(reason -> reason.contains("lag of 2 trading days") && reason.contains("fundModel: current"));
    }

    @Test
    void aFundThatTheIndicesDoNotExplainSaysSo() {
        bold = series(day -> 30 * noise[day]);
        assertThat(bold(advise(QUICK, DAYS)).reasons())
                .anyMatch(reason -> reason.endsWith("crises may not be its own."));
    }

    @Test
    void theQuickChoiceIsThatOfTheFullAnswerAndLaterDaysChangeNeither() {
        List<MarketDay> days = days(DAYS);
        ScenarioRequest request = request(QUICK, days.subList(0, 1590));
        Advice advice = Advice.of(request, days);
        assertThat(advice)
                .isEqualTo(Advice.of(
                        request, days.subList(0, 1590), AdviceOptions.defaults().withThreads(1)));
        assertThat(ChosenStrategy.of(request, days, 1))
                .extracting(one -> one.on() ? one.crisisFund() : one.fund())
                .containsExactlyElementsOf(advice.recommendations().stream()
                        .map(Recommendation::holdFund)
                        .toList())
                .containsOnly("safe");
    }

    private List<Strategy> choices(FundSettings fund) {
        List<MarketDay> days = days(DAYS);
        return ChosenStrategy.of(request(stating(fund), days), days, 1).stream()
                .map(ChosenStrategy::strategy)
                .toList();
    }

    private static ScenarioSettings stating(FundSettings fund) {
        return QUICK.toBuilder().byFund(List.of(fund)).build();
    }

    private static Recommendation bold(Advice advice) {
        return advice.recommendations().get(2);
    }

    private static Statistics held(Advice advice) {
        return advice.results().get(2).levels().get(0).outcomes().get(0).statistics();
    }

    private Advice advise(ScenarioSettings settings, int count) {
        List<MarketDay> days = days(count);
        return Advice.of(request(settings, days), days);
    }

    private static ScenarioRequest request(ScenarioSettings settings, List<MarketDay> days) {
        MarketDay last = days.get(days.size() - 1);
        return ScenarioRequest.builder()
                .id("id")
                .market("m")
                .date(last.date())
                .days(days.size())
                .daysDigest("unused")
                .regime(last.regime())
                .k(1)
                .matrix(TransitionCounts.PUBLISHED.matrix().rows())
                .rowDays(List.of(2398.0, 459.0, 439.0, 767.0))
                .funds(List.of("safe", "middle", "bold"))
                .settings(settings)
                .build();
    }

    private List<MarketDay> days(int count) {
        StressLevel none = new StressLevel(1, Band.NORMAL, StressLevel.Source.NONE, null, null);
        return IntStream.range(0, count)
                .mapToObj(day -> new MarketDay(
                        "m",
                        FIRST.plusDays(day < gapBefore ? day : day + 365),
                        0,
                        isCrisis(day) ? 2 : 1,
                        0,
                        0,
                        1,
                        false,
                        none,
                        stock[day],
                        bond[day],
                        Stream.of(
                                        move("safe", safe, day),
                                        new MarketDay.FundReturn("middle", mix(0.5, day)),
                                        move("bold", bold, day))
                                .filter(move -> !Double.isNaN(move.logReturn()))
                                .toList()))
                .toList();
    }

    private static MarketDay.FundReturn move(String fund, double[] returns, int day) {
        int span = 1;
        while (day > span && Double.isNaN(returns[day - span])) {
            span++;
        }
        return new MarketDay.FundReturn(fund, returns[day], day > span ? span : 1);
    }

    private double mix(double stocks, int day) {
        return stocks * stock[day] + (1 - stocks) * bond[day] + noise[day];
    }

    private static boolean isCrisis(int day) {
        return day % 400 >= 300;
    }

    private static double[] series(IntToDoubleFunction value) {
        return IntStream.range(0, DAYS).mapToDouble(value).toArray();
    }
}
