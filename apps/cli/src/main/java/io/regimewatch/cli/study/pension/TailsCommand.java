package io.regimewatch.cli.study.pension;

import io.regimewatch.cli.internal.study.StudyData;
import io.regimewatch.cli.internal.study.StudyFiles;
import io.regimewatch.cli.internal.study.StudyOutput;
import io.regimewatch.model.scenario.Workers;
import io.regimewatch.reports.internal.pension.TailsReport;
import io.regimewatch.studies.portfolio.PriceHistory;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The {@code study tails} command. */
@Command(
        name = "tails",
        description = "Fit stable laws to each fund's daily returns, and give the law of a year's return.",
        footer = {"%nExample:", "  regimewatch study tails examples/synthetic-prices.csv --funds Income,Stocks"})
public final class TailsCommand implements Runnable {

    @Mixin
    private StudyOutput output;

    @Mixin
    private StudyFiles files;

    @Override
    public void run() {
        StudyData data = files.read(output);
        List<PriceHistory> funds = data.funds(TailsReport.MOST_FUNDS);
        output.show(data.withDoubts(TailsReport.of(funds, Workers.all(), output), funds)
                .with(data.describe(files.provenance(output))));
    }
}
