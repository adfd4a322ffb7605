package io.regimewatch.cli.analysis;

import picocli.CommandLine.Command;

/** The {@code report} command. */
@Command(name = "report", description = "Write one self-contained HTML report.")
public final class ReportCommand {}
