package io.regimewatch.advice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.regimewatch.model.chain.TransitionCounts;
import io.regimewatch.model.regime.Regime;
import io.regimewatch.schemas.Band;
import io.regimewatch.schemas.Finding;
import io.regimewatch.schemas.MarketDay;
import io.regimewatch.schemas.Recommendation;
import io.regimewatch.schemas.ScenarioRequest;
import io.regimewatch.schemas.ScenarioResult;
import io.regimewatch.schemas.ScenarioSettings;
import io.regimewatch.schemas.Strategy;
import io.regimewatch.schemas.StressLevel;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AdviceTest {
    private static final List<String> LADDER = List.of("safe", "middle", "bold");

    @Test
    void whereCrisesLoseMoneyTheBoldFundFleesWithConfidence() {
        Recommendation bold =
                advise(days(-0.004, 1500, day -> true), 1).recommendations().get(2);
        assertThat(bold)
                .extracting(Recommendation::strategy, Recommendation::action, Recommendation::holdFund)
                .containsExactly(Strategy.C, Recommendation.Action.STAY, "bold");
        assertThat(bold.confidence()).isGreaterThan(0.9);
        assertThat(bold.differenceFromHold().cvar95().value()).isNegative();
        assertThat(bold.summary()).contains("moving to safe", "%");
    }

    @Test
    void whereCrisesPayItHolds() {
        assertThat(advise(days(0.004, 1500, day -> true), 1).recommendations())
                .extracting(Recommendation::strategy)
                .containsOnly(Strategy.A);
    }

    @Test
    void whereHistoryCannotTellConfidenceIsLowAndSaysSo() {
        Recommendation doubtful = DoubleStream.of(0, 0.0003, 0.0006, 0.0009, 0.0012, 0.0015)
                .mapToObj(drift -> advise(days(drift, 1500, day -> true), 1)
                        .recommendations()
                        .get(2))
                .min(Comparator.comparingDouble(Recommendation::confidence))
                .orElseThrow();
        assertThat(doubtful.confidence()).isLessThan(0.7);
        assertThat(doubtful.reasons()).anyMatch(reason -> reason.startsWith("Agreement is low"));
    }

    @ParameterizedTest
    @CsvSource({"1460, MOVE, safe", "1491, MOVE_BACK, bold", "1495, STAY, bold"})
    void todaysActionFollowsTheStockLabel(int days, Recommendation.Action action, String fund) {
        assertThat(advise(days(-0.004, days, day -> true), 1).recommendations().get(2))
                .extracting(Recommendation::action, Recommendation::holdFund)
                .containsExactly(action, fund);
    }

    @Test
    void aYoungOrClosedFundIsLeftOutAndNobodyIsSentThere() {
        assertThat(advise(days(-0.004, 1500, day -> day >= 1441), 1)
                        .results()
                        .get(0)
                        .leftOut())
                .contains("59 of the 60");
        Advice advice = advise(days(-0.004, 1460, day -> day < 1000), 1);
        assertThat(advice.results().get(0).leftOut()).contains("closed");
        assertThat(advice.recommendations())
                .extracting(Recommendation::holdFund)
                .containsExactly("middle", "middle");
    }

    @Test
    void anInfeasibleLevelIsReportedAndTheRestRun() {
        ScenarioResult result =
                advise(days(0, 1500, day -> true), 3.5).results().get(2);
        assertThat(result.levels())
                .extracting(
                        ScenarioResult.Level::k,
                        ScenarioResult.Level::today,
                        level -> level.outcomes().size())
                .containsExactly(tuple(1.0, false, 3), tuple(3.5, true, 3), tuple(70.0, false, 0));
    }

    @Test
    void theAnswerDependsNeitherOnThreadsNorOnLaterDays() {
        List<MarketDay> days = days(-0.001, 1500, day -> day > 700);
        ScenarioRequest request = request(days.subList(0, 1200), 2);
        assertThat(Advice.of(request, days, AdviceOptions.defaults().withThreads(4)))
                .isEqualTo(Advice.of(
                        request, days.subList(0, 1200), AdviceOptions.defaults().withThreads(1)));
    }

    @Test
    void aFundThatWasToldToMoveIsToldToMoveBackWhenACorrectionEndsTheCrisis() {
        List<MarketDay> days = days(-0.004, 1441, day -> true);
        ScenarioRequest alarm = request(days, 1);
        List<Recommendation> told = Advice.of(alarm, days).recommendations();
        Advice corrected = Advice.of(
                alarm.toBuilder()
                        .regime(1)
                        .reasons(List.of(ScenarioRequest.Reason.CORRECTION))
                        .build(),
                days);
        assertThat(corrected.recommendations().get(2).action()).isEqualTo(Recommendation.Action.STAY);

        List<Recommendation> back = corrected.after(told).recommendations();
        assertThat(back)
                .extracting(Recommendation::action)
                .containsExactly(
                        Recommendation.Action.STAY, Recommendation.Action.MOVE_BACK, Recommendation.Action.MOVE_BACK);
        assertThat(back.get(2).reasons().get(0)).contains("was to move to safe", "corrected prices", "back to bold");
        assertThat(corrected.after(back).recommendations())
                .as("a second answer keeps the call")
                .isEqualTo(back);
        assertThat(advise(days(-0.004, 1500, day -> true), 1).after(back).recommendations())
                .extracting(Recommendation::action)
                .containsOnly(Recommendation.Action.STAY);
    }

    @Test
    void aWhatIfHasKeysOfItsOwnAndFindingsComeFirstForTheFundsThatTheyConcern() {
        List<MarketDay> days = days(-0.004, 1460, day -> true);
        Finding step = new Finding(
                Finding.Kind.STEP, true, "middle", days.get(0).date(), null, false, "It jumps.", "Kept.", "Check it.");
        Advice advice = Advice.of(
                request(days, 1).toBuilder()
                        .whatIf(true)
                        .findings(List.of(step))
                        .build(),
                days);
        assertThat(advice.results().get(2).key()).isEqualTo("m/what-if/bold");
        assertThat(advice.recommendations().get(2).key()).isEqualTo("m/what-if/bold");
        assertThat(advice.recommendations().get(1).reasons()).startsWith("Warning: It jumps. Kept. Check it.");
        assertThat(advice.recommendations().get(2).reasons()).noneMatch(reason -> reason.contains("It jumps."));
    }

    private static Advice advise(List<MarketDay> days, double k) {
        return Advice.of(request(days, k), days);
    }

    private static ScenarioRequest request(List<MarketDay> days, double k) {
        MarketDay last = days.get(days.size() - 1);
        return new ScenarioRequest(
                "id",
                "m",
                last.date(),
                List.of(),
                days.size(),
                "unused",
                last.regime(),
                k,
                TransitionCounts.PUBLISHED.matrix().rows(),
                List.of(2398.0, 459.0, 439.0, 767.0),
                LADDER,
                List.of(),
                new ScenarioSettings(
                        List.of(1.0, 70.0),
                        2000,
                        500,
                        ScenarioSettings.Start.TODAY,
                        2,
                        10,
                        10,
                        60,
                        ScenarioSettings.Objective.MEAN_CVAR,
                        0.5,
                        100,
                        1));
    }

    /** Synthetic days, of which 40 to 89 in each hundred are a stock crisis with this drift. */
    private static List<MarketDay> days(double drift, int count, IntPredicate safeExists) {
        Random random = new Random(1);
        StressLevel none = new StressLevel(1, Band.NORMAL, StressLevel.Source.NONE, null, null);
        return IntStream.range(0, count)
                .mapToObj(day -> {
                    boolean crisis = day % 100 >= 40 && day % 100 < 90;
                    double stock =
                            crisis ? drift + 0.02 * random.nextGaussian() : 0.0005 + 0.007 * random.nextGaussian();
                    List<MarketDay.FundReturn> funds = List.of(
                            new MarketDay.FundReturn("safe", 0.1 * stock),
                            new MarketDay.FundReturn("middle", 0.5 * stock),
                            new MarketDay.FundReturn("bold", stock));
                    return new MarketDay(
                            "m",
                            LocalDate.of(2010, 1, 1).plusDays(day),
                            0,
                            Regime.of(crisis, day / 300 % 2 == 1).number(),
                            0,
                            0,
                            1,
                            false,
                            none,
                            stock,
                            0.002 * random.nextGaussian(),
                            funds.subList(safeExists.test(day) ? 0 : 1, 3));
                })
                .toList();
    }
}
