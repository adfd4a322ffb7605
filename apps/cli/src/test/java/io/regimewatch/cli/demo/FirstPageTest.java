package io.regimewatch.cli.demo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.regimewatch.advice.Advice;
import io.regimewatch.console.documents.HistoryDocument;
import io.regimewatch.console.documents.MarketView;
import io.regimewatch.console.documents.TodayDocument;
import io.regimewatch.console.tables.StatusWords;
import io.regimewatch.monitor.core.Replay;
import io.regimewatch.presentation.Block;
import io.regimewatch.presentation.Document;
import io.regimewatch.presentation.JsonForm;
import io.regimewatch.presentation.Lines;
import io.regimewatch.presentation.Numbers;
import io.regimewatch.schemas.Evidence;
import io.regimewatch.schemas.Price;
import io.regimewatch.schemas.ScenarioRequest;
import io.regimewatch.schemas.ScenarioSettings;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The first page's story, along the demo's course. */
class FirstPageTest {
    private static final LocalDate TODAY = LocalDate.of(2026, 1, 5);
    private static final int HISTORY = 3024;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0 | Stocks and bonds are both calm. No crisis is confirmed. | an alarm takes turbulence and a fall of",
                "10 | Stocks are turbulent; bonds are calm. That is an early sign, and often a false one | an alarm takes a fall of",
                "45 | their crisis is confirmed, since 2026-02- | the all-clear takes a rise of",
                "60 | more often than they used to: k is | below trend",
                "102 | stays so until they rise above their trend band | the all-clear takes a rise of"
            })
    void eachStageHasItsWords(int day, String story, String distance) {
        Replay replay = replay(day);

        assertThat(StatusWords.summary(replay.status())).contains(story);
        assertThat(StatusWords.figures(replay.status(), TODAY).figures())
                .anyMatch(figure -> figure.remark().contains(distance));
    }

    @Test
    void theAllClearIsAsFarAwayAsTheTopOfTheDrawnBand() {
        MarketView view = view(replay(45), new Advice(List.of(), List.of()));
        Document page = TodayDocument.of(view, TODAY, fund -> "");

        Lines chart = page.all(Lines.class).get(0);
        List<Double> prices = chart.series().get(0).values();
        Lines.Ribbon band = chart.bands().get(0);
        int last = prices.size() - 1;
        double mean = prices.subList(last - 199, last + 1).stream()
                        .mapToDouble(price -> price)
                        .sum()
                / 200;
        assertThat((band.low().get(last) + band.high().get(last)) / 2).isCloseTo(mean, within(1e-8));
        assertThat(page.all(Block.Figures.class).get(0).figures().get(1).remark())
                .endsWith("a rise of " + Numbers.percent(band.high().get(last) / prices.get(last) - 1, 1));
        assertThat(JsonForm.of(HistoryDocument.of(view, TODAY))
                        .at("/tables/confirmed-crises/0/from")
                        .asText())
                .isEqualTo(Objects.requireNonNull(view.status().stockSignal()).confirmedSince() + "");
    }

    @Test
    void aCardSaysThatSwitchingEarnsMoreOnlyIfItsRecordIsAhead() {
        Replay replay = replay(45);
        Advice advice = advice(replay);

        List<Block.Card> cards = TodayDocument.of(view(replay, advice), TODAY, fund -> "")
                .all(Block.Cards.class)
                .get(0)
                .cards();

        assertThat(cards.get(7).text()).contains("while a stock crisis is confirmed", "a fixed mix with", "Half out");
        for (int i = 0; i < cards.size(); i++) {
            Evidence record = advice.recommendations().get(i).evidence();
            assertThat(cards.get(i).text().contains("earned more"))
                    .isEqualTo(record != null && record.verdict() == Evidence.Verdict.AHEAD);
            assertThat(cards.get(i).figures())
                    .noneMatch(figure -> figure.shown().matches("[+-]\\d.*"));
        }
    }

    @Test
    void theBoldestFundStaysThroughTurbulenceAndMovesOnlyWhileTheFallIsConfirmed() {
        assertThat(Stream.of(10, 45, 125)
                        .map(day -> advice(replay(day)).recommendations().get(7).holdFund()))
                .containsExactly("Target 2060", "Income", "Target 2060");
    }

    @Test
    void adviceFromBeforeTheConfirmationIsMarked() {
        Document page = TodayDocument.of(view(replay(45), advice(replay(32))), TODAY, fund -> "");

        assertThat(page.all(Block.Notice.class))
                .anyMatch(notice -> notice.text().contains("made before the crisis was confirmed"));
    }

    private static Replay replay(int day) {
        SyntheticMarket market = SyntheticMarket.endingBefore(TODAY, "demo", 1, HISTORY);
        List<Price> prices = market.nextDays(HISTORY + day);
        return Replay.of(market.definition(), prices);
    }

    private static Advice advice(Replay replay) {
        ScenarioRequest request = replay.requireLive();
        ScenarioSettings quick = request.settings().toBuilder()
                .levels(List.of())
                .paths(1000)
                .resamples(10)
                .build();
        return Advice.of(request.toBuilder().settings(quick).build(), replay.days());
    }

    private static MarketView view(Replay replay, Advice advice) {
        return new MarketView(
                replay.status(), replay.days(), List.of(), List.of(), advice.results(), advice.recommendations());
    }
}
