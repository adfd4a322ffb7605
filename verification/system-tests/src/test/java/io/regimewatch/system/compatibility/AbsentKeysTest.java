package io.regimewatch.system.compatibility;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.regimewatch.cli.Checkout;
import io.regimewatch.loader.internal.plan.DefinitionPatch;
import io.regimewatch.schemas.Definitions;
import io.regimewatch.schemas.Json;
import io.regimewatch.schemas.MarketDefinition;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The manual's table of what an absent key means is whole, and true of the code. */
class AbsentKeysTest {

    private static final String BARE = """
            {"market": "m", "stock": "S", "bond": "B", "funds": ["F"]}""";

    /** A market in which no key of the table has a value that its absence could mean. */
    private static final String UNUSUAL = """
            {"market": "m", "stock": "S", "bond": "B", "funds": ["F"], "aliases": {"F": "Old"}, "calendar": {"daysLater": 1},
             "settings": {"unitChanges": [{"date": "2015-01-02"}], "realMoves": [{"date": "2016-01-04"}],
              "scenarios": {"fundModel": "history", "trigger": "regime", "depth": 0.5, "byFund": [{"fund": "F", "meanWeight": 0.2}]}}}""";

    record Row(String key, String since, String onTopic, String whenNew, boolean stays) {}

    static List<Row> rows() throws IOException {
        return Files.readAllLines(Checkout.file("docs/configuration.md")).stream()
                .dropWhile(line -> !line.equals("### When a key is absent"))
                .takeWhile(line -> !line.startsWith("## "))
                .filter(line -> line.startsWith("| `"))
                .map(line -> line.replace("`", "").split(" *\\| *"))
                .map(cells -> new Row(cells[1], cells[2], cells[3], cells[4], cells[5].equals("It stays.")))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("rows")
    void eachRowIsWhatTheCodeDoes(Row row) {
        assertThat(value(Json.read(BARE.getBytes(UTF_8), MarketDefinition.class), row))
                .isEqualTo(row.onTopic);
        assertThat(value(Definitions.strict(tree(BARE).put("preset", "published")), row))
                .isEqualTo(row.onTopic);
        assertThat(value(Definitions.strict(tree(BARE)), row)).isEqualTo(row.whenNew);

        MarketDefinition stored = Definitions.strict(tree(UNUSUAL));
        assertThat(value(stored, row)).isNotEqualTo(row.whenNew);
        assertThat(value(new DefinitionPatch(tree(BARE)).over(stored), row))
                .isEqualTo(row.stays ? value(stored, row) : row.whenNew);
    }

    @Test
    void everyKeyThatIsNewerThanTheFirstReleaseHasARowWithItsRelease() throws IOException {
        List<Row> rows = rows();
        for (String line : new Surface().keys("", MarketDefinition.class).lines()) {
            String since = Release.all().stream()
                    .filter(release -> release.surface().contains(line))
                    .map(Release::version)
                    .findFirst()
                    .orElse(Checkout.version());
            if (!since.equals(Release.all().get(0).version())) {
                assertThat(rows)
                        .as(line)
                        .anyMatch(row -> (line + ".").startsWith("key " + row.key + ".") && row.since.equals(since));
            }
        }
    }

    private static String value(MarketDefinition market, Row row) {
        JsonNode value = Json.tree(market).at("/" + row.key.replace('.', '/'));
        return value.isValueNode() ? value.asText() : value.isEmpty() ? "none" : value.toString();
    }

    private static ObjectNode tree(String json) {
        return Json.object(json.getBytes(UTF_8));
    }
}
