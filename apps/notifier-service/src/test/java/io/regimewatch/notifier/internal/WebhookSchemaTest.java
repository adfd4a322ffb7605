package io.regimewatch.notifier.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import io.regimewatch.schemas.Recommendation;
import io.regimewatch.schemas.Strategy;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The webhook's body and its published schema agree, field by field. */
class WebhookSchemaTest {

    private static final Schema SCHEMA = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
            .getSchema(SchemaLocation.of("classpath:io/regimewatch/schemas/webhook.schema.json"));
    private static final JsonNode DATA = SCHEMA.getSchemaNode().at("/properties/data");
    private static final Instant NOW = Instant.parse("2020-03-12T22:00:00Z");
    private static final LocalDate DAY = LocalDate.of(2020, 3, 12);

    private static final Message FULL = new Message(
            "msg_1",
            NOW,
            "synthetic",
            true,
            DAY,
            "synthetic: stock crisis confirmed",
            Stream.of(Message.Kind.values())
                    .map(kind -> new Message.Item(kind, "It happened."))
                    .toList(),
            List.of(new Message.FundAdvice(
                    "Bold", DAY, Strategy.C, Recommendation.Action.MOVE, "Safe", true, "Move.", "No record.")),
            "Read this before you act.",
            "http://127.0.0.1:8080/markets/synthetic");

    @Test
    void theFullestAndTheBarestBodyFit() {
        assertThat(SCHEMA.validate(Payload.WEBHOOK.of(FULL))).isEmpty();
        assertThat(SCHEMA.validate(Payload.WEBHOOK.of(Message.test(NOW, null)))).isEmpty();
        assertThat(SCHEMA.validate(Payload.SLACK.of(FULL))).isNotEmpty();
    }

    @Test
    void theSchemaNamesEveryFieldAndKindAndNoOther() {
        JsonNode data = Payload.WEBHOOK.of(FULL).get("data");
        assertThat(names(DATA.get("properties"))).isEqualTo(names(data));
        for (String list : List.of("news", "advice")) {
            assertThat(names(DATA.at("/properties/" + list + "/items/properties")))
                    .isEqualTo(names(data.get(list).get(0)));
        }
        assertThat(DATA.at("/properties/news/items/properties/kind/examples"))
                .containsExactlyElementsOf(data.get("news").findValues("kind"));
    }

    private static Set<String> names(JsonNode object) {
        return object.propertyStream().map(Map.Entry::getKey).collect(Collectors.toSet());
    }
}
