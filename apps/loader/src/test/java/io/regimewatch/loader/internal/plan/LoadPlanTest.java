package io.regimewatch.loader.internal.plan;

import static io.regimewatch.loader.internal.plan.FakeTopics.DAY_ZERO;
import static io.regimewatch.loader.internal.plan.FakeTopics.WHOLE;
import static io.regimewatch.loader.internal.plan.FakeTopics.brief;
import static io.regimewatch.loader.internal.plan.FakeTopics.patch;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.regimewatch.schemas.FeedStatus;
import io.regimewatch.schemas.Withdrawal;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What named files, a watched folder and feeds send and say. All prices are synthetic. */
class LoadPlanTest {

    private static final String ALL = "S,B,Fund";
    private static final String[] TWO_DAYS = {"1,100,50,10", "2,101,51,11"};

    private FakeTopics topics;

    @BeforeEach
    void start(@TempDir Path folder) {
        topics = new FakeTopics(folder);
    }

    static Stream<PriceFile.Origin> origins() {
        return Stream.of(new PriceFile.Named(), new PriceFile.Dropped(), new PriceFile.Fetched(null, text -> text));
    }

    @Test
    void aFirstLoadSendsTheDefinitionAndEachDaysFundsBeforeItsIndices() {
        LoadPlan plan = topics.once(patch(WHOLE), named("S,B,Fund,Unused", "2,101,51,11,7", "1,100,50,10,7"));
        assertThat(plan.definition().instruments()).containsExactly("S", "B", "Fund");
        assertThat(brief(plan.prices()))
                .containsExactly("Fund 1=10.0", "S 1=100.0", "B 1=50.0", "Fund 2=11.0", "S 2=101.0", "B 2=51.0");
        assertThat(plan.report())
                .containsExactly(
                        "Loaded 6 prices of 3 instruments into m, from 2020-03-02 to 2020-03-03: 6 new, 0 the same, 0 different.");
        assertThat(plan.checkpoints()).isEmpty();
        assertThat(plan.knownUpTo()).isNull();
    }

    @ParameterizedTest
    @MethodSource("origins")
    void everySourceSendsOnlyWhatHasChangedInItAndUndoesNoCorrection(PriceFile.Origin origin) {
        topics.standing(patch(WHOLE));
        topics.standing(null, topics.file("a", origin, ALL, TWO_DAYS));
        topics.once(null, named("S", "1,99"));
        topics.log.withdraw(Withdrawal.of("m", "B", DAY_ZERO.plusDays(1)), topics.later());

        LoadPlan same = topics.standing(null, topics.file("a", origin, ALL, TWO_DAYS));
        assertThat(same.definition()).isNull();
        assertThat(same.prices()).isEmpty();
        assertThat(same.checkpoints()).isEmpty();

        LoadPlan longer =
                topics.standing(null, topics.file("a", origin, ALL, "1,100,50,10", "2,101,51,12", "3,102,52,13"));
        assertThat(brief(longer.prices())).containsExactly("Fund 2=12.0", "Fund 3=13.0", "S 3=102.0", "B 3=52.0");
        assertThat(longer.report()).contains("  Fund on 2020-03-03 was 11, and is now 12.");
        assertThat(longer.knownUpTo()).isEqualTo(DAY_ZERO.plusDays(2));
        assertThat(brief(topics.log.snapshot().prices())).contains("S 1=99.0").doesNotContain("B 1=50.0");
    }

    @ParameterizedTest
    @MethodSource("origins")
    void everySourceWarnsWhenOneIndexHoldsTheMarketUp(PriceFile.Origin origin) {
        topics.once(patch(WHOLE), named(ALL, TWO_DAYS));
        assertThat(topics.standing(null, topics.file("a", origin, "S", "3,102")).report())
                .contains("Warning: B has no price after 2020-03-03, so m stays on that day until it has.");
    }

    @ParameterizedTest
    @MethodSource("origins")
    void everySourceLoadsTheRestOfAFileThatRenamesAFund(PriceFile.Origin origin) {
        topics.once(patch(WHOLE), named(ALL, TWO_DAYS));
        LoadPlan plan = topics.standing(null, topics.file("a", origin, "S,B,Fund II", "2,101,51,11", "3,102,52,12"));
        assertThat(brief(plan.prices())).containsExactly("S 3=102.0", "B 3=52.0");
        assertThat(plan.faults()).singleElement().satisfies(fault -> {
            assertThat(fault.problem()).isEqualTo(FeedStatus.Problem.MISSING_INSTRUMENT);
            assertThat(fault.why()).endsWith("--alias 'Fund=Fund II'");
        });
    }

    @ParameterizedTest
    @MethodSource("origins")
    void everySourceLeavesOutADateThatHasNotCome(PriceFile.Origin origin) {
        topics.standing(patch(WHOLE));
        LoadPlan plan = topics.standing(null, topics.file("a", origin, "S", "1,100", "400,101"));
        assertThat(brief(plan.prices())).containsExactly("S 1=100.0");
        assertThat(plan.remarks()).containsExactly("Left out S on 2021-04-05, which has not come yet.");
    }

    @Test
    void aNamedFileOfOtherInstrumentsStopsTheLoadAndADroppedOneDoesNot() {
        LoadPlan stopped = topics.standing(
                patch(WHOLE), named(ALL, TWO_DAYS), topics.file("b", new PriceFile.Named(), "Gold", "1,7"));
        assertThat(stopped.faults())
                .extracting(LoadPlan.Fault::why)
                .containsExactly("found no prices of S, B, Fund; the instruments found are Gold");
        assertThat(topics.log.isEmpty()).isTrue();
        assertThat(topics.checkpoints).isEmpty();

        LoadPlan passed = topics.standing(
                patch(WHOLE), named(ALL, TWO_DAYS), topics.file("b", new PriceFile.Dropped(), "Gold", "1,7"));
        assertThat(passed.faults()).extracting(fault -> fault.file().name()).containsExactly("b");
        assertThat(passed.prices()).hasSize(6);
    }

    @Test
    void aSingleLoadRestoresWhatItsFileSaysAndARestartTellsWhatStays() {
        topics.standing(patch(WHOLE), named(ALL, TWO_DAYS));
        topics.once(null, named("S", "1,99"));
        assertThat(topics.standing(patch(WHOLE), named(ALL, TWO_DAYS)).report())
                .containsExactly(
                        "Passed over 6 prices that the files had already when they were last loaded.",
                        "  S on 2020-03-02 stays corrected to 99; the file has 100.");
        assertThat(brief(topics.once(null, named(ALL, TWO_DAYS)).prices())).containsExactly("S 1=100.0");
    }

    @Test
    void aRestartKeepsAnotherCommandsSettingAndCarriesOnlyItsOwnChange() {
        topics.standing(patch(WHOLE));
        topics.once(patch("{'market':'m','settings':{'scenarios':{'lagDays':1}}}"));

        LoadPlan again = topics.standing(patch(WHOLE));
        assertThat(again.definition()).isNull();
        assertThat(again.remarks())
                .containsExactly("The market keeps what was changed by other commands: scenarios.lagDays is 1, not 2.");

        LoadPlan changed = topics.standing(patch(WHOLE.replace("]}", "],'settings':{'scenarios':{'paths':300}}}")));
        assertThat(changed.report()).containsExactly("Changed the market m: scenarios.paths is 300, not 5000.");
        assertThat(changed.definition().settings().scenarios().lagDays()).isEqualTo(1);
    }

    @Test
    void aRemovedMarketStaysRemovedUntilItsFileChangesAndAfterAPurgeGetsAllOfIt() {
        topics.standing(patch(WHOLE), named(ALL, TWO_DAYS));
        topics.log.define(null, topics.later());
        topics.log.withdraw(Withdrawal.purging("m"), topics.later());

        LoadPlan again = topics.standing(patch(WHOLE), named(ALL, TWO_DAYS));
        assertThat(again.definition()).isNull();
        assertThat(again.prices()).isEmpty();
        assertThat(again.remarks()).singleElement().asString().contains("was removed", "stays so");

        LoadPlan back = topics.standing(patch(WHOLE), named(ALL, "1,100,50,10", "2,101,51,11", "3,102,52,12"));
        assertThat(back.definition()).isNotNull();
        assertThat(back.prices()).hasSize(9);
    }

    @Test
    void aFileFromBeforeThereWereCheckpointsUndoesNoCorrection() {
        PriceFile old = named(ALL, TWO_DAYS);
        topics.once(patch(WHOLE), old);
        topics.once(null, named("S", "1,99"));
        assertThat(topics.standing(patch(WHOLE), old).prices()).isEmpty();
    }

    @Test
    void aPriceUnderAnAliasIsNotSentAgainAndANewFundIsToldToHaveNone() {
        topics.once(patch(WHOLE), named(ALL, TWO_DAYS));
        LoadPlan plan = topics.once(
                patch("{'market':'m','funds':['Bold','New'],'aliases':{'Bold':'Fund'}}"),
                named("Bold", "2,11", "3,12"));
        assertThat(brief(plan.prices())).containsExactly("Bold 3=12.0");
        assertThat(plan.report()).last().asString().startsWith("Warning: m has no prices of New.");
    }

    @Test
    void aDateFarBeyondTheRestIsToldWithTheWayToTakeItBack() {
        topics.once(patch(WHOLE), named(ALL, TWO_DAYS));
        assertThat(topics.once(null, named(ALL, "33,102,52,12")).report())
                .anyMatch(line -> line.startsWith("Warning: 2020-04-03 is 31 days after")
                        && line.endsWith("--withdraw 2020-04-03"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # The file's first and last day, how many of its first days differ, the feed's own limit, and the outcome.
            1  | 31 | 10 |    |
            1  | 31 | 11 |    | REWRITES_HISTORY
            27 | 31 | 2  |    |
            27 | 31 | 3  |    | REWRITES_HISTORY
            1  | 31 | 20 | 20 |
            1  | 31 | 1  | 0  | REWRITES_HISTORY
            1  | 29 | 1  |    | UNREADABLE
            """)
    void aFeedThatRewritesHistoryOrEndsEarlyChangesNothing(
            int first, int last, int changed, Integer limit, FeedStatus.Problem refusal) {
        PriceFile.Origin feed = new PriceFile.Fetched(limit, text -> text);
        topics.standing(patch(WHOLE));
        topics.standing(null, topics.file("feed:x", feed, "S", stocks(1, 30, 0)));

        LoadPlan plan = topics.standing(null, topics.file("feed:x", feed, "S", stocks(first, last, changed)));
        assertThat(plan.faults())
                .extracting(LoadPlan.Fault::problem)
                .isEqualTo(Stream.ofNullable(refusal).toList());
        assertThat(plan.prices()).hasSize(refusal == null ? changed + 1 : 0);
        assertThat(plan.checkpoints().isEmpty()).isEqualTo(refusal != null);
    }

    @Test
    void aFeedRemembersDaysThatHaveLeftItsWindowAndTellsOfAFundThatHasGoneWithoutItsSecrets() {
        PriceFile.Origin feed = new PriceFile.Fetched(null, text -> text.replace("Fund", "…"));
        topics.standing(patch(WHOLE));
        topics.standing(null, topics.file("feed:x", feed, ALL, TWO_DAYS));
        topics.once(null, named("S", "1,99"));

        assertThat(topics.standing(null, topics.file("feed:x", feed, "S,B", "9,102,52"))
                        .faults())
                .isEmpty();
        LoadPlan plan = topics.standing(null, topics.file("feed:x", feed, "S,B", "1,100,50", "10,103,53"));
        assertThat(brief(plan.prices())).containsExactly("S 10=103.0", "B 10=53.0");
        assertThat(plan.faults()).extracting(LoadPlan.Fault::why).containsExactly("the file no longer has …");
    }

    @Test
    void planningChangesNeitherTheMarketNorTheCheckpoints() {
        topics.standing(patch(WHOLE));
        StoredMarket stored = topics.log.snapshot();
        SourceCheckpoints checkpoints = SourceCheckpoints.of("m", topics.checkpoints);
        List<PriceFile> files = List.of(named(ALL, TWO_DAYS));
        Instant now = topics.later();
        for (int time = 0; time < 2; time++) {
            LoadPlan plan = LoadPlan.of(stored, checkpoints, null, files, now);
            assertThat(plan.prices()).hasSize(6);
            assertThat(plan.checkpoints()).containsOnlyKeys("m\0a\0S\000202", "m\0a\0B\000202", "m\0a\0Fund\000202");
        }
    }

    @Test
    void aWithdrawalNamesAnInstrumentUnderEveryNameThatItsPriceHas() {
        topics.once(patch(WHOLE), named(ALL, TWO_DAYS));
        topics.once(patch("{'market':'m','funds':['Bold'],'aliases':{'Bold':'Fund'}}"), named("Bold", "2,12"));
        StoredMarket stored = topics.log.snapshot();
        LocalDate day = DAY_ZERO.plusDays(2);
        assertThat(WithdrawalPlan.of(stored, List.of(day), List.of("bold")).withdrawals())
                .containsExactly(Withdrawal.of("m", "Bold", day), Withdrawal.of("m", "Fund", day));
        assertThat(WithdrawalPlan.of(stored, List.of(day), null).withdrawals())
                .containsExactly(Withdrawal.of("m", null, day));
        assertThatThrownBy(() -> WithdrawalPlan.of(stored, List.of(day.plusDays(1)), null))
                .hasMessage("m has no price on 2020-03-04; its last date is 2020-03-03");
    }

    private PriceFile named(String heading, String... rows) {
        return topics.file("a", new PriceFile.Named(), heading, rows);
    }

    private static String[] stocks(int first, int last, int changed) {
        return IntStream.rangeClosed(first, last)
                .mapToObj(day -> day + "," + (100 + day + (day < first + changed ? 0.5 : 0)))
                .toArray(String[]::new);
    }
}
