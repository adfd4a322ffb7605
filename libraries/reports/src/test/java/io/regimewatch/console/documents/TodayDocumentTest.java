package io.regimewatch.console.documents;

import static io.regimewatch.console.documents.CrashedMarket.LAST_DAY;
import static io.regimewatch.console.documents.CrashedMarket.evidence;
import static io.regimewatch.console.documents.CrashedMarket.move;
import static io.regimewatch.console.documents.CrashedMarket.view;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.regimewatch.advice.Advice;
import io.regimewatch.console.tables.Words;
import io.regimewatch.presentation.Block;
import io.regimewatch.presentation.Document;
import io.regimewatch.schemas.Evidence;
import io.regimewatch.schemas.Json;
import io.regimewatch.schemas.Recommendation;
import io.regimewatch.schemas.ScenarioSettings;
import io.regimewatch.schemas.Strategy;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a manager reads of a fund's advice on the first page. */
class TodayDocumentTest {

    @Test
    void aMoveSaysWhereToWhenAndAtWhatCost() {
        Document page = page(move(), List.of());
        assertThat(lines(page))
                .containsExactly(
                        "Bold · C: go safest",
                        "Move to Safe",
                        "Switch to Safe while a stock crisis is confirmed. Within chance, a fixed mix with 62% in this fund has done as"
                                + " well as switching. Half out has cost 0.5% a year, with a worst fall of 35%.",
                        "Its cost a year: 1.2% (± 0.9%, in 20 years)",
                        "Its worst fall: 21% (held 48%, mix 33%)",
                        "Resamples agree: 83% (within the model)");
        assertThat(notices(page)).isEmpty();
    }

    @Test
    void aPartialMoveNamesItsShareAndAWeakChoiceIsATossUp() {
        Recommendation half = move().toBuilder()
                .rule(new Recommendation.Rule(ScenarioSettings.Trigger.CONFIRMED, true, 0.5))
                .confidence(0.49)
                .build();
        assertThat(lines(page(half, List.of()))).contains("Move 50% to Safe", "Resamples agree: 49% (a toss-up)");
    }

    @Test
    void aMoveBackNamesTheFundToLeave() {
        Recommendation hold = move().toBuilder()
                .strategy(Strategy.A)
                .action(Recommendation.Action.STAY)
                .holdFund("Bold")
                .build();
        Recommendation back = new Advice(List.of(), List.of(hold))
                .after(List.of(move()))
                .recommendations()
                .get(0);
        List<String> lines = lines(page(back, List.of()));
        assertThat(lines.get(1)).isEqualTo("Move back");
        assertThat(lines.get(2)).startsWith("Leave Safe. Hold it through a crisis.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.012  | 4 | AHEAD    | Switching has earned more than a fixed mix | 1.2% (± 0.9%, in 20 years)
            0.012  | 4 | BEHIND   | Switching has earned less than a fixed mix | 1.2% (± 0.9%, in 20 years)
            -0.012 | 4 | OTHER    | Within chance                              | nothing (± 0.9%, in 20 years)
            0      | 0 | UNPROVEN | Switching has no record here yet           | – (no record)
            """)
    void theRecordIsNeverShownAsBetterThanItIs(
            double cost, int alarms, Evidence.Verdict verdict, String words, String shown) {
        List<String> lines = lines(page(
                move().toBuilder().evidence(evidence(cost, alarms, verdict)).build(), List.of()));
        assertThat(lines.get(2)).contains(words);
        assertThat(lines.get(3)).isEqualTo("Its cost a year: " + shown);
    }

    @Test
    void adviceThatTheMarketHasLeftBehindIsMarkedOnce() {
        Recommendation old = move().toBuilder()
                .date(LAST_DAY.minusDays(3))
                .rule(new Recommendation.Rule(ScenarioSettings.Trigger.CONFIRMED, false, 1))
                .build();
        String warning =
                "This advice was made before the crisis was confirmed, on 2020-03-09. Wait for the new one before you act.";
        assertThat(notices(page(old, List.of()))).containsExactly(warning);
        assertThat(notices(page(old, List.of(warning)))).containsExactly(warning);
    }

    @Test
    void anEventOfTheFirstReleaseHasNoRuleAndNoRecord() {
        ObjectNode event = ((ObjectNode) Json.tree(move())).remove(List.of("rule", "evidence", "settings"));
        assertThat(lines(page(Json.read(Json.write(event), Recommendation.class), List.of())))
                .containsSubsequence(
                        "Move to Safe",
                        "Switch to Safe while stocks are turbulent. Switching has no record here yet.",
                        "Its cost a year: – (no record)",
                        "Its worst fall: – (no record)");
    }

    @Test
    void adviceSaysHowLongItHasStood() {
        List<Recommendation> past =
                List.of(move().toBuilder().date(LAST_DAY.minusDays(2)).build(), move());
        assertThat(lines(TodayDocument.of(view(List.of(move()), List.of(), past), LAST_DAY, fund -> ""))
                        .get(2))
                .startsWith("This advice is unchanged since 2020-03-10, for 2 days. ");
    }

    private static Document page(Recommendation advice, List<String> notices) {
        return TodayDocument.of(view(List.of(advice), notices, List.of()), LAST_DAY, fund -> "");
    }

    private static List<String> lines(Document page) {
        Block.Card card = page.all(Block.Cards.class).get(0).cards().get(0);
        return Stream.concat(
                        Stream.of(card.title(), card.headline(), card.text()),
                        card.figures().stream()
                                .map(figure ->
                                        figure.column().label() + ": " + figure.shown() + " (" + figure.remark() + ")"))
                .toList();
    }

    private static List<String> notices(Document page) {
        return page.all(Block.Notice.class).stream()
                .map(Block.Notice::text)
                .filter(text -> !text.equals(Words.SYNTHETIC))
                .toList();
    }
}
