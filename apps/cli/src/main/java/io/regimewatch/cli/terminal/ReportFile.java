package io.regimewatch.cli.terminal;

import io.regimewatch.model.InputException;
import io.regimewatch.presentation.Document;
import io.regimewatch.presentation.HtmlForm;
import io.regimewatch.presentation.Provenance;
import io.regimewatch.presentation.TextForm;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The option {@code --out FILE}, which saves a result as one self-contained HTML file. */
public final class ReportFile {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    private @Nullable Path file;

    /** Checks the place while the command line is read, so that no long computation is wasted on a typing error. */
    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Write a self-contained HTML report, with charts, to this file.")
    void out(@Nullable Path chosen) {
        if (chosen != null) {
            Path folder = chosen.toAbsolutePath().getParent();
            if (folder == null || Files.isDirectory(chosen)) {
                throw new ParameterException(command.commandLine(), "--out " + chosen + " is a folder; name a file");
            }
            if (!Files.isDirectory(folder)) {
                throw new ParameterException(
                        command.commandLine(), "--out " + chosen + ": there is no folder " + folder);
            }
            if (!Files.isWritable(Files.exists(chosen) ? chosen : folder)) {
                throw new ParameterException(command.commandLine(), "--out " + chosen + " is not writable");
            }
        }
        file = chosen;
    }

    /** Whether the user asked for a report. */
    public boolean wanted() {
        return file != null;
    }

    /** Writes the report, if one was asked for. An earlier one is replaced only by a whole new one. */
    public void write(Document document) {
        Path target = file;
        if (target == null) {
            return;
        }
        try {
            refuseInput(target, document.provenance());
            save(target, HtmlForm.of(document).getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write " + target + ": " + e.getMessage(), e);
        }
        command.commandLine().getErr().println(TextForm.harmless("Wrote " + target));
    }

    private static void refuseInput(Path target, @Nullable Provenance provenance) throws IOException {
        if (provenance == null || !Files.isRegularFile(target)) {
            return;
        }
        for (Provenance.Input input : provenance.inputs()) {
            if (input.sha256() != null && Files.isSameFile(target, Path.of(input.name()))) {
                throw new InputException("--out " + target + " is one of the input files; name another");
            }
        }
    }

    private static void save(Path target, byte[] html) throws IOException {
        // A link, a pipe or a device must be written through, not replaced.
        if (Files.isSymbolicLink(target) || (Files.exists(target) && !Files.isRegularFile(target))) {
            Files.write(target, html);
            return;
        }
        Path draft = target.resolveSibling(".regimewatch-" + UUID.randomUUID() + ".part");
        try {
            Files.write(draft, html);
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
