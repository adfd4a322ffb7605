package io.regimewatch.cli.study.pension;

import io.regimewatch.cli.terminal.Output;
import io.regimewatch.cli.terminal.Progress;
import io.regimewatch.cli.terminal.ReportFile;
import io.regimewatch.files.PriceSeries;
import io.regimewatch.model.scenario.Workers;
import io.regimewatch.presentation.Document;
import io.regimewatch.studies.pension.tails.StableFit;
import io.regimewatch.studies.pension.tails.TailStudy;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The {@code study tails} command. */
@Command(
        name = "tails",
        description = "Fit stable laws to each fund's daily returns, and give the law of a year's return.",
        footer = {"%nExample:", "  regimewatch study tails examples/synthetic-prices.csv --funds Income,Stocks"})
public final class TailsCommand implements Runnable {
    private static final int MOST_FUNDS = 50;

    @Mixin
    private Output output = new Output();

    @Mixin
    private ReportFile report = new ReportFile();

    @Mixin
    private FundFiles files = new FundFiles();

    @Override
    public void run() {
        List<DailyReturns> funds = new ArrayList<>();
        List<String> refused = new ArrayList<>();
        for (PriceSeries series : files.read(MOST_FUNDS, output).series()) {
            DailyReturns returns = DailyReturns.of(series, series.dates(), output::message);
            StableFit.objection(returns.known())
                    .ifPresentOrElse(reason -> refused.add(series.name() + " " + reason), () -> funds.add(returns));
        }
        if (funds.isEmpty()) {
            throw new IllegalArgumentException(String.join("; ", refused));
        }
        List<TailsReport.Fund> fitted;
        try (Progress progress = Progress.start("Fitting", funds.size())) {
            fitted = Workers.all().map(funds.size(), i -> {
                TailsReport.Fund fund = new TailsReport.Fund(
                        funds.get(i), TailStudy.of(funds.get(i).known()));
                progress.step();
                return fund;
            });
        }
        Document document = TailsReport.of(fitted, refused).with(files.provenance(output));
        output.print(document);
        report.write(document);
    }
}
