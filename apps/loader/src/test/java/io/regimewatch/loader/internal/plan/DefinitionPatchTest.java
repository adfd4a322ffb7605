package io.regimewatch.loader.internal.plan;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.regimewatch.schemas.Json;
import io.regimewatch.schemas.MarketDefinition;
import org.junit.jupiter.api.Test;

class DefinitionPatchTest {
    private static final String WHOLE = "{'market':'m','stock':'S','bond':'B','funds':['F']%s}";

    @Test
    void anOldCommandLeavesAMarketOfTheFirstReleaseAsItIs() {
        MarketDefinition stored = Json.read(bytes(WHOLE.formatted("")), MarketDefinition.class);
        assertThat(written(WHOLE.formatted("")).over(stored)).isEqualTo(stored);
        assertThat(written(WHOLE.formatted("")).over(null)).isNotEqualTo(stored);
    }

    @Test
    void aChangedFileCarriesOnlyItsChanges() {
        DefinitionPatch before = written(WHOLE.formatted(",'settings':{'scenarios':{'days':50}}"));
        MarketDefinition stored = written("{'market':'m','settings':{'scenarios':{'lagDays':1,'seed':7}}}")
                .over(before.over(null));
        MarketDefinition now = written(WHOLE.formatted(",'settings':{'scenarios':{'paths':300,'seed':1}}"))
                .since(before, stored);

        assertThat(DefinitionPatch.differences(now, stored))
                .containsExactly(
                        "scenarios.paths is 300, not 5000",
                        "scenarios.days is 1100, not 50",
                        "scenarios.seed is 1, not 7");
    }

    @Test
    void storedChangesOfUnitStayUntilTheyAreClearedOrTheirInstrumentGoes() {
        MarketDefinition stored = written(
                        WHOLE.formatted(",'settings':{'unitChanges':[{'date':'2015-01-02','instrument':'F'}]}"))
                .over(null);

        assertThat(written(WHOLE.formatted("")).over(stored)).isEqualTo(stored);
        assertThat(written("{'market':'m','settings':{'unitChanges':[{'date':'2016-01-04'}]}}")
                        .over(stored)
                        .settings()
                        .unitChanges())
                .hasSize(2);
        assertThat(written("{'market':'m','settings':{'unitChanges':[]}}")
                        .over(stored)
                        .settings()
                        .unitChanges())
                .isEmpty();
        assertThat(written("{'market':'m','funds':['G']}")
                        .over(stored)
                        .settings()
                        .unitChanges())
                .isEmpty();
    }

    private static DefinitionPatch written(String json) {
        return new DefinitionPatch(Json.object(bytes(json)));
    }

    private static byte[] bytes(String json) {
        return json.replace('\'', '"').getBytes(UTF_8);
    }
}
