package io.regimewatch.cli.study.portfolio;

import io.regimewatch.cli.input.Typed;
import io.regimewatch.cli.internal.study.StudyOutput;
import io.regimewatch.model.InputException;
import io.regimewatch.presentation.Document;
import io.regimewatch.reports.internal.portfolio.CoherentReport;
import io.regimewatch.studies.portfolio.coherent.CoherentStudy;
import io.regimewatch.studies.portfolio.coherent.Question;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code study coherent} command. */
@Command(
        name = "coherent",
        header = "Turn judged probabilities of stress events into a loss distribution.",
        description =
                "Rebonato's method: checks the probabilities against each other, finds the nearest coherent set, and"
                        + " prints the joint table, the loss distribution and the expected loss.",
        footer = {"%nExample:", "  regimewatch study coherent examples/portfolio/events.yaml"})
public final class CoherentCommand implements Runnable {
    @Parameters(
            paramLabel = "FILE",
            description = "A YAML file of events, their losses and parents, and probabilities.")
    private Path file;

    @Option(
            names = "--delta",
            paramLabel = "SHARE",
            converter = Typed.Share.class,
            description = "The least width of each statement's band, p(1 - delta) to p + delta(1 - p) (default: 0).")
    private double delta;

    @Option(
            names = "--level",
            paramLabel = "SHARE",
            converter = Typed.Share.class,
            description = "The level of the VaR (default: 99%%).")
    private double level = 0.99;

    @Option(
            names = "--ask",
            paramLabel = "QUESTION",
            description = "A probability to work out, with its range, such as 'A | B, not C'. May be repeated.")
    private @Nullable List<String> asked;

    @Mixin
    private StudyOutput output;

    @Override
    public void run() {
        if (!(level >= 0.5 && level < 1)) {
            throw new InputException("--level is " + level + "; it must be at least 0.5 and below 1");
        }
        EventsFile events = EventsFile.read(file, output::message);
        List<Question> questions = Objects.requireNonNullElse(asked, List.<String>of()).stream()
                .map(text -> EventsFile.at("--ask \"" + text + "\"", () -> EventsFile.question(text, events.network())))
                .toList();
        Document result = output.track("Solving", 2, step -> {
            CoherentStudy study = EventsFile.at(
                    file.toString(), () -> CoherentStudy.of(events.network(), events.statements(), delta));
            step.run();
            return new CoherentReport(events.title(), events.unit(), study, output.forPrograms())
                    .build(level, questions);
        });
        output.show(result.with(output.terminal()
                .provenance()
                .input(file)
                .setting("delta", delta)
                .setting("level", level)));
    }
}
