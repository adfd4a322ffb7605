package io.regimewatch.system.ops;

import static org.assertj.core.api.Assertions.assertThat;

import io.regimewatch.cli.Checkout;
import io.regimewatch.cli.Main;
import io.regimewatch.kit.Ports;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ArchiveIT {
    @TempDir
    Path folder;

    @Test
    void theArchiveRunsTheMainJobFromAnyFolder() throws IOException, URISyntaxException {
        Path build = Path.of(Main.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI())
                .getParent();
        Optional<Path> archive = Trees.filesIn(build.toString()).stream()
                .filter(file -> file.toString().endsWith(".tar.gz"))
                .findAny();
        Checkout.skipUnless(archive.isPresent() || !build.endsWith("quick"), "a quick build makes no archive");
        Path home = Files.createDirectories(folder.resolve("a folder with spaces"));
        Program.named("tar")
                .run("-xzf", archive.orElseThrow(), "--strip-components=1", "-C", home)
                .success();

        assertThat(List.of(
                        "LICENSE", "docs/runbook.md", "deploy/prometheus/rules.yml", "grafana/dashboards/market.json"))
                .allSatisfy(file -> assertThat(home.resolve(file)).isRegularFile());
        assertThat(home.resolve("deploy/secrets")).doesNotExist();
        assertThat(Files.size(archive.orElseThrow())).isLessThan(100_000_000);
        assertThat(Trees.text(home.resolve("sbom.json"))).contains("CycloneDX", "kafka-streams", "echarts");
        assertThat(Trees.text(home.resolve("THIRD-PARTY.txt")))
                .contains("kafka-streams")
                .doesNotContain("Unknown license", "log4j-core", "jetty-jndi");
        aPlugInIsOnTheClassPath(home);
        CrashingMarket prices = new CrashingMarket("synthetic", 4);
        Object[] words = prices.command(folder, 0, prices.days(), "run", "--exit-when-done");
        new Program(home.resolve("bin/regimewatch"))
                .run(
                        home,
                        "",
                        "report",
                        "examples/synthetic-prices.csv",
                        "--config",
                        "examples/market.yaml",
                        "--out",
                        folder.resolve("report.html"))
                .success();
        assertThat(new Program(home.resolve("bin/regimewatch"))
                        .run(folder, "", words)
                        .success())
                .containsIgnoringCase("joint crisis")
                .contains("Recommendations");
    }

    /** A class of the tests stands in for a plug-in: once Kafka finds it, it has another objection. */
    private void aPlugInIsOnTheClassPath(Path home) throws IOException, URISyntaxException {
        Path config =
                Files.writeString(folder.resolve("plug-in.properties"), "metric.reporters=" + Trees.class.getName());
        Program command = new Program(home.resolve("bin/regimewatch"));
        Object[] status = {"status", "--kafka-config", config, "--bootstrap-servers=127.0.0.1:" + Ports.free()};
        String without = command.run(status).output();
        Path classes = Path.of(
                Trees.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        ToolProvider.findFirst("jar")
                .orElseThrow()
                .run(
                        System.out,
                        System.err,
                        "-cf",
                        home.resolve("lib/plug-in.jar").toString(),
                        "-C",
                        classes.toString(),
                        "io/regimewatch/system/ops/Trees.class");
        assertThat(without).contains(Trees.class.getName());
        assertThat(command.run(status).output()).contains("Trees").isNotEqualTo(without);
    }
}
