package io.regimewatch.system.ops;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.regimewatch.cli.Checkout;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class AlertRulesTest {
    private static final List<JsonNode> ALERTS =
            Trees.file("deploy/prometheus/rules.yml").findParents("alert");
    private static final List<Path> CASES = Trees.filesIn("deploy/prometheus/tests");

    static List<Path> cases() {
        return CASES;
    }

    @ParameterizedTest
    @MethodSource("cases")
    void theRulesPassTheirCases(Path file) {
        assertThat(Program.named("promtool")
                        .run("test", "rules", file.toAbsolutePath())
                        .success())
                .contains("SUCCESS");
    }

    @Test
    void theConfigurationForOneProcessLoadsTheRules() {
        assertThat(Program.named("promtool")
                        .run("check", "config", "deploy/prometheus/one-process.yml")
                        .success())
                .contains("rules found");
    }

    @Test
    void everyAlertHasACaseThatFiresAndOneThatDoesNot() {
        Map<Boolean, Set<String>> byFiring = CASES.stream()
                .flatMap(file -> Trees.documents(Trees.text(file)).get(0).findParents("eval_time").stream())
                .collect(Collectors.partitioningBy(
                        check -> !check.get("exp_alerts").isEmpty(),
                        Collectors.mapping(check -> check.get("alertname").asText(), Collectors.toSet())));
        List<String> names =
                ALERTS.stream().map(alert -> alert.get("alert").asText()).toList();
        assertThat(byFiring.get(true)).containsExactlyInAnyOrderElementsOf(names);
        assertThat(names)
                .filteredOn(name -> !byFiring.get(false).contains(name))
                .containsExactly("RegimewatchHeartbeat");
    }

    @Test
    void everyAlertHasASeverityAndAnEntryInTheRunbook() {
        List<String> entries =
                List.of(Trees.text(Checkout.file("docs/runbook.md")).split("(?m)^## "));
        assertThat(ALERTS).isNotEmpty().allSatisfy(alert -> {
            String name = alert.get("alert").asText();
            assertThat(alert.at("/labels/severity").asText()).isIn("critical", "warning", "info", "none");
            assertThat(alert.at("/annotations/runbook").asText())
                    .contains("regimewatch_console")
                    .endsWith("/manual/runbook.md#" + name.toLowerCase(Locale.ROOT));
            assertThat(entries)
                    .filteredOn(entry -> entry.startsWith(name + "\n"))
                    .singleElement()
                    .asString()
                    .contains("**Meaning.**", "**Impact.**", "**Diagnosis.**", "**Remedy.**");
        });
    }

    @Test
    void eachCategoryHasItsOwnReceiver() {
        Program amtool = Program.named("amtool");
        assertThat(ALERTS.stream()
                        .map(alert -> alert.at("/labels/category").asText())
                        .distinct())
                .containsExactlyInAnyOrder("market", "system", "heartbeat")
                .allSatisfy(category -> assertThat(amtool.run(
                                        "config",
                                        "routes",
                                        "test",
                                        "--config.file=deploy/alertmanager/alertmanager.yml",
                                        "--verify.receivers=" + category,
                                        "category=" + category)
                                .success())
                        .endsWith(category + "\n"));
    }
}
