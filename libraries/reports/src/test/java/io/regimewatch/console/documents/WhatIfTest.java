package io.regimewatch.console.documents;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.regimewatch.advice.Advice;
import io.regimewatch.console.tables.Words;
import io.regimewatch.model.InputException;
import io.regimewatch.presentation.Block;
import io.regimewatch.presentation.Document;
import io.regimewatch.presentation.JsonForm;
import io.regimewatch.schemas.Recommendation;
import io.regimewatch.schemas.ScenarioRequest;
import io.regimewatch.schemas.ScenarioSettings;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A reader's own choice of stress and settings. */
class WhatIfTest {

    private static final MarketView VIEW = CrashedMarket.view(List.of(), List.of(), List.of());

    @Test
    void leftAsItIsItGivesTheMarketsOwnAdvice() {
        ScenarioRequest asked = WhatIf.asToday(VIEW).request(VIEW);
        assertThat(asked.whatIf()).isTrue();
        assertThat(asked)
                .usingRecursiveComparison()
                .ignoringFields("id", "whatIf", "reasons")
                .isEqualTo(CrashedMarket.REPLAY.request());
        assertThat(Advice.of(asked, VIEW.days()).recommendations())
                .extracting(Recommendation::statistics)
                .isEqualTo(CrashedMarket.ANSWER.recommendations().stream()
                        .map(Recommendation::statistics)
                        .toList());
    }

    @Test
    void eachChoiceReachesTheRequestAndTheRestStaysTheMarkets() {
        ScenarioRequest asked = new WhatIf(7, 100, 1, 25, ScenarioSettings.Objective.CVAR, null, 0.5).request(VIEW);
        assertThat(asked.k()).isEqualTo(7);
        assertThat(asked.settings())
                .isEqualTo(VIEW.definition().settings().scenarios().toBuilder()
                        .days(100)
                        .lagDays(1)
                        .switchCostBasisPoints(25)
                        .objective(ScenarioSettings.Objective.CVAR)
                        .depth(0.5)
                        .build());
    }

    @ParameterizedTest
    @CsvSource({
        "0.9, 100, k is 0.9",
        "101, 100, k is 101.0",
        "NaN, 100, k is NaN",
        "2, 0, days is 0",
        "2, 2521, days is 2521"
    })
    void aChoiceOutOfBoundsIsRefused(double k, int days, String words) {
        assertThatThrownBy(() -> new WhatIf(k, days, 0, 0, ScenarioSettings.Objective.MEAN))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(words + "; it must be from 1 to");
    }

    @Test
    void thePageShowsTheChosenFundAndListsEveryOne() {
        Advice advice = new Advice(
                CrashedMarket.ANSWER.results(),
                List.of(CrashedMarket.ANSWER.recommendations().get(0), CrashedMarket.move()));
        Document page = WhatIf.document(VIEW, advice, "Bold");
        assertThat(page.all(Block.Notice.class)).extracting(Block.Notice::text).containsExactly(Words.SYNTHETIC);
        assertThat(page.all(Block.Cards.class).get(0).cards())
                .extracting(Block.Card::headline)
                .containsExactly("Move to Safe");
        JsonNode rows = JsonForm.of(page.table("recommendations"));
        assertThat(rows.findValuesAsText("fund")).containsExactly("Safe", "Bold");
        assertThat(rows.findValuesAsText("strategy")).containsExactly("A", "C");
    }
}
