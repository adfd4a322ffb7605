package io.regimewatch.cli.internal.cluster;

import io.regimewatch.cli.terminal.Format;
import io.regimewatch.cli.terminal.Output;
import io.regimewatch.presentation.Document;
import io.regimewatch.presentation.Table;
import io.regimewatch.schemas.Json;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The {@code doctor} command. */
@Command(
        name = "doctor",
        header = "Check a setup, and say how to mend it.",
        description =
                "Checks reach, login, rights, topic settings, offset retention, hung transactions, the clock and the"
                        + " disks. It changes nothing. The exit code is 1 if a check fails.",
        footer = {"%nExample:", "  regimewatch doctor --kafka-config client.properties"})
public final class DoctorCommand implements Callable<Integer> {
    @Option(
            names = "--role",
            paramLabel = "ROLE",
            split = ",",
            description = "Whose rights to check: monitor, simulator, reader or loader (default: all, as run needs).")
    private @Nullable List<Role> roles;

    @Option(
            names = "--data-dir",
            paramLabel = "DIR",
            defaultValue = "regimewatch-data",
            description = "The data or state folder whose disk to check (default: ${DEFAULT-VALUE}).")
    private Path dataDir;

    @Mixin
    private ClusterOptions cluster;

    @Mixin
    private Output output;

    @Override
    public Integer call() {
        List<Diagnosis> found = new ArrayList<>(
                Doctor.examine(cluster.cluster(), Objects.requireNonNullElse(roles, List.of(Role.values()))));
        File place = dataDir.toAbsolutePath().toFile();
        while (!place.exists() && place.getParentFile() != null) {
            place = place.getParentFile();
        }
        found.add(Diagnosis.ofDisk("The disk of " + dataDir, place.getUsableSpace(), place.getTotalSpace()));
        Table table = Table.of("checks", "Checks", found)
                .text("check", "Check", Diagnosis::check)
                .text("result", "Result", one -> Json.name(one.result()))
                .text("finding", "Finding", Diagnosis::finding)
                .text("remedy", "Remedy", Diagnosis::remedy)
                .build();
        if (output.format() == Format.TABLE && !output.oneTable()) {
            output.print(Document.titled("Check of the setup")
                    .items(found.stream().map(Diagnosis::line).toList())
                    .build());
        } else {
            output.print(table);
        }
        return found.stream().anyMatch(one -> one.result() == Diagnosis.Result.FAILED) ? 1 : 0;
    }
}
