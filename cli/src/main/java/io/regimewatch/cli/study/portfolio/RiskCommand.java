package io.regimewatch.cli.study.portfolio;

import io.regimewatch.cli.input.Typed;
import io.regimewatch.cli.terminal.Output;
import io.regimewatch.cli.terminal.Progress;
import io.regimewatch.cli.terminal.ReportFile;
import io.regimewatch.model.chain.TransitionMatrix;
import io.regimewatch.model.regime.Regime;
import io.regimewatch.monitor.core.Replay;
import io.regimewatch.presentation.Document;
import io.regimewatch.presentation.Numbers;
import io.regimewatch.schemas.MarketDay;
import io.regimewatch.schemas.ScenarioRequest;
import io.regimewatch.studies.portfolio.RegimeHistory;
import io.regimewatch.studies.portfolio.risk.RegimeOutlook;
import io.regimewatch.studies.portfolio.risk.RiskSettings;
import io.regimewatch.studies.portfolio.risk.RiskStudy;
import io.regimewatch.studies.portfolio.risk.WalkForward;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
    private PortfolioOptions input;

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
    private Output output;

    @Mixin
    private ReportFile report;

    @Override
    public void run() {
        RiskSettings settings = new RiskSettings(level, horizon, paths, degrees);
        Sources sources = input.read(output);
        Holdings holdings = input.holdings(sources, output);
        List<String> factors = estimation.factors(sources);
        Optional<Replay> market = k == null ? sources.market() : Optional.of(sources.marketFor("--k"));
        History history = estimation.history(sources, holdings, factors);
        RiskStudy study = RiskStudy.of(holdings.portfolio(), history.filled(), factors, settings);
        Document.Builder document = sources.document(
                "Portfolio risk",
                "Losses over %s at %s, estimated from %s."
                        .formatted(Wording.days(horizon), Wording.share(level), HistoryNotes.span(history)));
        HistoryNotes.warn(document, List.of(history));
        try (Progress progress = Progress.start("Measuring", 3)) {
            List<RiskSections.Basis> bases = new ArrayList<>();
            bases.add(new RiskSections.Basis(null, 1, study.overall(sources.random("risk"))));
            progress.step();
            market.ifPresent(replay -> bases.add(givenToday(study, sources, replay, history, document)));
            progress.step();
            new RiskSections(holdings, settings, bases).addTo(document);
            market.ifPresent(replay -> BreachSection.addTo(document, walk(sources, replay, holdings, history), level));
        }
        HistoryNotes.filled(document, history);
        Document result = document.build()
                .with(sources.provenance()
                        .setting("level", level)
                        .setting("horizon", horizon)
                        .setting("paths", paths)
                        .setting("degrees", degrees)
                        .setting("factors", String.join(", ", factors)));
        output.print(result);
        report.write(result);
    }

    private RiskSections.Basis givenToday(
            RiskStudy study, Sources sources, Replay replay, History history, Document.Builder document) {
        ScenarioRequest request = replay.requireLive();
        TransitionMatrix matrix = TransitionMatrix.of(request.matrix());
        double largest = matrix.largestFeasibleStress();
        if (k != null && !(k > 0 && matrix.isFeasible(k))) {
            throw new IllegalArgumentException("--k is " + k + "; for this market it must be above 0 and at most "
                    + Numbers.brief(Math.floor(10 * largest) / 10, 1));
        }
        double stress = k == null ? Math.min(request.k(), largest) : k;
        Regime today = Regime.of(request.regime());
        RegimeOutlook outlook =
                RegimeOutlook.of(sources.regimes(replay, history.own().closes()), today, matrix.stressed(stress));
        if (outlook.borrows()) {
            document.notice(
                    "History has under " + RegimeHistory.FEWEST_DAYS + " days in today's regime, so other days stand in"
                            + " for it: those with the same label for stocks, or else all.");
        }
        return new RiskSections.Basis(today, stress, study.given(outlook, sources.random("risk")));
    }

    private WalkForward walk(Sources sources, Replay replay, Holdings holdings, History history) {
        LocalDate live = replay.days().stream()
                .filter(day -> !day.warmUp())
                .map(MarketDay::date)
                .findFirst()
                .orElse(LocalDate.MAX);
        return WalkForward.of(
                holdings.portfolio(),
                history.own(),
                sources.regimes(replay, history.own().closes()),
                live,
                level);
    }
}
