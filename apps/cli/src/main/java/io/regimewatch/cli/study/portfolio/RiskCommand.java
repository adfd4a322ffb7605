package io.regimewatch.cli.study.portfolio;

import io.regimewatch.cli.input.Typed;
import io.regimewatch.cli.internal.study.StudyData;
import io.regimewatch.cli.internal.study.StudyOutput;
import io.regimewatch.reports.internal.portfolio.Holdings;
import io.regimewatch.reports.internal.portfolio.RiskReport;
import io.regimewatch.reports.internal.study.StudyInput;
import io.regimewatch.studies.portfolio.risk.RiskSettings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The {@code study risk} command. */
@Command(
        name = "risk",
        header = "Measure a portfolio's VaR and CVaR.",
        description =
                "Prints VaR and CVaR by the delta-normal, historical and Monte Carlo methods, and each holding's and"
                        + " factor's part. With a market it does the same given today's regime and k, and counts past breaches.",
        footer = {
            "%nExample:",
            "  regimewatch study risk examples/synthetic-prices.csv --holdings examples/portfolio/holdings.csv --config examples/market.yaml"
        })
public final class RiskCommand implements Runnable {
    @Mixin
    private PortfolioOptions portfolio;

    @Mixin
    private FactorOptions estimation;

    @Option(
            names = "--level",
            paramLabel = "SHARE",
            converter = Typed.Share.class,
            description = "The confidence level (default: 95%%).")
    private double level = 0.95;

    @Option(names = "--horizon", paramLabel = "DAYS", description = "The horizon in trading days (default: 1).")
    private int horizon = 1;

    @Option(names = "--paths", paramLabel = "N", description = "The number of Monte Carlo draws (default: 100000).")
    private int paths = 100_000;

    @Option(
            names = "--degrees",
            paramLabel = "N",
            description = "The degrees of freedom of the Student-t draws (default: 5).")
    private double degrees = 5;

    @Option(names = "--k", paramLabel = "K", description = "A stress level in place of today's.")
    private @Nullable Double k;

    @Mixin
    private StudyOutput output;

    @Override
    public void run() {
        RiskSettings settings = new RiskSettings(level, horizon, paths, degrees);
        StudyData data = portfolio.read(output);
        StudyInput input = portfolio.input(data, output);
        Holdings holdings = portfolio.holdings(data, output);
        output.show(new RiskReport(input, holdings, settings, k).document(estimation.estimation(data, input), output));
    }
}
