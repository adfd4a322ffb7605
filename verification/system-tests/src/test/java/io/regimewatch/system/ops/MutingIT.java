package io.regimewatch.system.ops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.node.ArrayNode;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MutingIT {
    @TempDir
    Path folder;

    @Test
    void anAlertMutesOnlyTheLesserOnesOfItsOwnMarketOrService() throws IOException {
        Program alertmanager = Program.alertmanager();
        try (LocalStack stack = new LocalStack(folder)) {
            stack.configure("alertmanager", "alertmanager.yml", text -> text);
            stack.start("alertmanager", alertmanager);
            stack.awaitHealthy("alertmanager");
            String api = "http://" + stack.address("alertmanager") + "/api/v2/alerts";

            raise(
                    api,
                    "market",
                    "a",
                    "JointCrisis",
                    "StockCrisis",
                    "BondCrisis",
                    "StressElevated",
                    "RecommendationChanged");
            raise(api, "market", "b", "StockCrisis", "StressSevere", "StressHigh", "StressElevated", "PricesStale");
            raise(api, "market", "c", "JointCrisis", "StressHigh", "IndexAhead", "PricesStale");
            raise(api, "market", "d", "MarketHeldUp", "IndexAhead", "PricesStale", "IntensityExtreme", "IntensityHigh");
            raise(api, "service", "monitor", "ServiceDown", "MetricsAbsent", "LagGrowing");
            raise(api, "service", "simulator", "MetricsAbsent");
            awaitUnmuted(
                    api,
                    "a JointCrisis",
                    "a RecommendationChanged",
                    "b StockCrisis",
                    "b StressSevere",
                    "b PricesStale",
                    "c JointCrisis",
                    "c StressHigh",
                    "c IndexAhead",
                    "d MarketHeldUp",
                    "d IntensityExtreme",
                    "monitor ServiceDown",
                    "simulator MetricsAbsent");

            raise(api, "job", "regimewatch", "ServiceDown");
            awaitUnmuted(api + "?filter=market%3D%22%22", "monitor ServiceDown", "regimewatch ServiceDown");
        }
    }

    private static void raise(String api, String label, String value, String... names) {
        ArrayNode alerts = Trees.JSON.createArrayNode();
        for (String name : names) {
            alerts.addObject()
                    .putObject("labels")
                    .put("alertname", "Regimewatch" + name)
                    .put(label, value)
                    .put("of", value);
        }
        assertThat(Trees.send(Trees.request(api)
                                .header("Content-Type", "application/json")
                                .POST(HttpRequest.BodyPublishers.ofString(alerts.toString())))
                        .statusCode())
                .isEqualTo(200);
    }

    private static void awaitUnmuted(String url, String... expected) {
        await().atMost(Duration.ofSeconds(30))
                .untilAsserted(() -> assertThat(Trees.answer(Trees.request(url)))
                        .filteredOn(alert -> alert.at("/status/inhibitedBy").isEmpty())
                        .map(alert -> alert.at("/labels/of").asText()
                                + alert.at("/labels/alertname").asText().replace("Regimewatch", " "))
                        .containsExactlyInAnyOrder(expected));
    }
}
