package io.regimewatch.cli.study.pension;

import io.regimewatch.cli.internal.study.SeedOption;
import io.regimewatch.cli.internal.study.StudyData;
import io.regimewatch.cli.internal.study.StudyFiles;
import io.regimewatch.cli.internal.study.StudyOutput;
import io.regimewatch.model.scenario.Workers;
import io.regimewatch.presentation.Provenance;
import io.regimewatch.reports.internal.pension.DominanceReport;
import io.regimewatch.reports.internal.study.StudyMarket;
import io.regimewatch.studies.pension.dominance.DominanceStudy;
import io.regimewatch.studies.portfolio.PriceHistory;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The {@code study dominance} command. */
@Command(
        name = "dominance",
        description = {
            "Find which funds dominate which, at the first, second and third order.",
            "With a market (--stock and --bond, or --config), also in each regime."
        },
        footer = {
            "%nExample:",
            "  regimewatch study dominance examples/synthetic-prices.csv --stock Stocks --bond Bonds"
        })
public final class DominanceCommand implements Runnable {
    @Option(
            names = "--resamples",
            paramLabel = "N",
            defaultValue = "" + DominanceReport.USUAL_RESAMPLES,
            description = "Resampled histories behind each relation's firmness. Default: ${DEFAULT-VALUE}.")
    private int resamples;

    @Option(names = "--simple-returns", description = "Compare simple returns in place of log returns.")
    private boolean simple;

    @Mixin
    private SeedOption seed;

    @Mixin
    private StudyOutput output;

    @Mixin
    private StudyFiles files;

    @Override
    public void run() {
        StudyData data = files.read(output);
        List<PriceHistory> funds = data.funds(DominanceStudy.MOST_FUNDS);
        DominanceReport result = DominanceReport.of(
                funds,
                data.market().map(StudyMarket::regimes),
                new DominanceReport.Settings(simple, resamples, seed.get()),
                Workers.all(),
                output);
        Provenance provenance = data.describe(files.provenance(output)
                .setting("returns", simple ? "simple" : "log")
                .setting("resamples", resamples)
                .seed(seed.get()));
        output.show(
                data.withDoubts(result.document(output.forPrograms()), funds).with(provenance),
                data.withDoubts(result.document(true), funds).with(provenance));
    }
}
