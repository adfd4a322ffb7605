package io.regimewatch.system.ops;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.regimewatch.cli.Checkout;
import io.regimewatch.cli.Invocation;
import io.regimewatch.kit.Ops;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DeploymentFilesTest {
    @Test
    void composeReadsItsFileAsTheTestsDo() {
        String output = Program.named("docker-compose")
                .run("-f", ComposeFile.PATH, "config")
                .success();
        JsonNode services = Trees.documents(output.substring(output.indexOf("services:\n")))
                .get(0)
                .get("services");
        assertThat(ComposeFile.services()).hasSize(7).allSatisfy(name -> {
            assertThat(Trees.texts(services.get(name).path("command"))).isEqualTo(ComposeFile.list(name, "command"));
            assertThat(services.get(name).path("environment"))
                    .isEqualTo(ComposeFile.service(name).path("environment"));
        });
    }

    @Test
    void everyContainerHasAHealthCheckPortsOnLoopbackAndNoPassword() {
        assertThat(ComposeFile.services()).allSatisfy(name -> {
            assertThat(ComposeFile.service(name).at("/healthcheck/test")).isNotEmpty();
            assertThat(ComposeFile.list(name, "ports")).allMatch(port -> port.startsWith("127.0.0.1:"));
            assertThat(ComposeFile.environment(name).keySet())
                    .noneMatch(variable -> variable.matches(".*(PASSWORD|TOKEN)"));
            assertThat(ComposeFile.list(name, "volumes"))
                    .filteredOn(volume -> volume.startsWith("."))
                    .allSatisfy(volume -> assertThat(Checkout.file("deploy/" + volume.split(":")[0]))
                            .isDirectory());
        });
        assertThat(ComposeFile.environment("grafana")).containsKey("GF_SECURITY_ADMIN_PASSWORD__FILE");
    }

    @Test
    void theImageHasTheProjectsVersionEverywhere() {
        String version = Checkout.version();
        assertThat(ComposeFile.service("monitor").get("image").asText()).isEqualTo("regimewatch:" + version);
        assertThat(Trees.file("deploy/kubernetes/base/kustomization.yaml").findValuesAsText("newTag"))
                .containsExactly(version);
        assertThat(Trees.filesIn("deploy/kubernetes/base"))
                .flatMap(file -> Trees.documents(Trees.text(file)).get(0).findValuesAsText("image"))
                .containsExactly("regimewatch", "regimewatch", "regimewatch");
    }

    @Test
    void onlyHistoryNeedsAPluginAndEveryDataSourceIsProvisioned() {
        Set<String> provisioned = Trees.file("grafana/provisioning/datasources/regimewatch.yml")
                .get("datasources")
                .valueStream()
                .map(DeploymentFilesTest::typeAndUid)
                .collect(Collectors.toSet());
        assertThat(Trees.filesIn("grafana/dashboards")).isNotEmpty().allSatisfy(file -> {
            JsonNode dashboard = Trees.documents(Trees.text(file)).get(0);
            assertThat(dashboard.findValues("datasource"))
                    .map(DeploymentFilesTest::typeAndUid)
                    .isSubsetOf(provisioned)
                    .allMatch(source -> source.startsWith("prometheus ") != file.endsWith("history.json"));
            assertThat(dashboard.get("panels"))
                    .map(panel -> panel.get("type").asText())
                    .isSubsetOf("stat", "table", "timeseries", "state-timeline");
        });
    }

    @Test
    void everyPodRunsACommandThatKnowsItsVariablesAndItsPort() {
        List<JsonNode> objects = Trees.documents(Program.named("kubectl")
                .run("kustomize", "deploy/kubernetes/example")
                .success());
        JsonNode settings =
                objects.stream().filter(object -> object.has("data")).findAny().orElseThrow();
        assertThat(objects)
                .filteredOn(object -> object.at("/spec/template").isObject())
                .hasSize(3)
                .allSatisfy(workload -> {
                    JsonNode container = workload.at("/spec/template/spec/containers/0");
                    String help = Invocation.of(container.at("/args/0").asText(), "--help")
                            .result()
                            .replaceAll("\\s+", " ");
                    assertThat(container.at("/envFrom/0/configMapRef/name")).isEqualTo(settings.at("/metadata/name"));
                    assertThat(Stream.concat(
                                    settings.get("data").propertyStream().map(Map.Entry::getKey),
                                    container.get("env").findValuesAsText("name").stream()))
                            .map(variable ->
                                    variable.replace("REGIMEWATCH_", "--")
                                                    .replace('_', '-')
                                                    .toLowerCase(Locale.ROOT) + "=")
                            .allMatch(help::contains);
                    assertThat(help).contains("(default: " + container.at("/ports/0/containerPort"));
                    assertThat(container.findValues("httpGet"))
                            .hasSize(3)
                            .allMatch(probe ->
                                    Ops.PATHS.contains(probe.get("path").asText()));
                });
    }

    private static String typeAndUid(JsonNode source) {
        return source.get("type").asText() + " " + source.get("uid").asText();
    }
}
