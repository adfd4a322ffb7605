package io.regimewatch.cli.internal.study;

import io.regimewatch.cli.terminal.Format;
import io.regimewatch.cli.terminal.Output;
import io.regimewatch.cli.terminal.Progress;
import io.regimewatch.cli.terminal.ReportFile;
import io.regimewatch.presentation.Document;
import io.regimewatch.reports.internal.study.Tracker;
import java.util.function.Function;
import picocli.CommandLine.Mixin;

/** Where a study's result goes: standard output, and perhaps an HTML file. It also draws the study's progress. */
public final class StudyOutput implements Tracker {
    @Mixin
    private Output terminal;

    @Mixin
    private ReportFile file;

    public Output terminal() {
        return terminal;
    }

    /** Tells the user something on standard error. */
    public void message(String text) {
        terminal.message(text);
    }

    /** Whether a program reads the result, so that long tables keep every row. */
    public boolean forPrograms() {
        return terminal.format() != Format.TABLE;
    }

    public void show(Document result) {
        show(result, result);
    }

    public void show(Document printed, Document saved) {
        terminal.print(printed);
        file.write(saved);
    }

    @Override
    public <T> T track(String task, long steps, Function<Runnable, T> work) {
        try (Progress progress = Progress.start(task, steps)) {
            return work.apply(progress::step);
        }
    }
}
