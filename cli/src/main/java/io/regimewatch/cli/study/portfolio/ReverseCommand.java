package io.regimewatch.cli.study.portfolio;

import io.regimewatch.cli.input.Typed;
import io.regimewatch.cli.terminal.Output;
import io.regimewatch.cli.terminal.ReportFile;
import io.regimewatch.model.risk.Estimate;
import io.regimewatch.monitor.core.Replay;
import io.regimewatch.presentation.Block;
import io.regimewatch.presentation.Document;
import io.regimewatch.presentation.Figure;
import io.regimewatch.presentation.Numbers;
import io.regimewatch.presentation.Provenance;
import io.regimewatch.schemas.Strategy;
import io.regimewatch.studies.portfolio.stress.Shock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The {@code study reverse} command. */
@Command(
        name = "reverse",
        header = "Find what it takes to lose a given amount.",
        description =
                "--loss finds the most plausible shock that loses so much. --cvar-limit finds the smallest stress level"
                        + " k at which each of the market's funds, and the holdings, pass a limit. Give either or both.",
        footer = {
            "%nExample:",
            "  regimewatch study reverse examples/synthetic-prices.csv --holdings examples/portfolio/holdings.csv --loss 10%%"
        })
public final class ReverseCommand implements Runnable {
    @Mixin
    private PortfolioOptions input;

    @Option(
            names = "--loss",
            paramLabel = "AMOUNT",
            description = "The loss: a share such as 10%% or 0.1, or an amount of money.")
    private @Nullable String loss;

    @Mixin
    private ShockOptions covariance;

    @Option(
            names = "--cvar-limit",
            paramLabel = "SHARE",
            converter = Typed.Share.class,
            description =
                    "A limit on the CVaR that the scenarios command prints, such as 60%%. Its horizon is the market's,"
                            + " unless --horizon is given.")
    private @Nullable Double limit;

    @Option(
            names = "--strategy",
            paramLabel = "LETTER",
            description = "The strategy whose CVaR is limited: A (default), B or C.")
    private Strategy strategy = Strategy.A;

    @Mixin
    private Output output;

    @Mixin
    private ReportFile report;

    @Override
    public void run() {
        if (loss == null && limit == null) {
            throw new IllegalArgumentException("give --loss AMOUNT, --cvar-limit SHARE, or both");
        }
        if (limit != null && limit <= 0) {
            throw new IllegalArgumentException(
                    "--cvar-limit is " + Wording.share(limit) + "; it is a loss, and must be above zero");
        }
        int horizon = covariance.horizon();
        Sources sources = input.read(output);
        Optional<Replay> market = Optional.ofNullable(limit).map(given -> sources.marketFor("--cvar-limit"));
        Optional<Holdings> holdings =
                loss != null || input.hasHoldings() ? Optional.of(input.holdings(sources, output)) : Optional.empty();
        Document.Builder document = sources.document("Reverse stress test", "What it takes to lose a given amount.");
        Provenance provenance = sources.provenance();
        Optional<History> history;
        if (loss == null) {
            history = holdings.map(held -> covariance.history(sources, held));
        } else {
            Holdings held = holdings.orElseThrow();
            double share = share(loss, held);
            ShockOptions.Models models = covariance.fit(sources, held, List.of());
            history = Optional.of(models.history());
            shock(
                    document,
                    new ShockSections(held, models, horizon, model -> Shock.losing(model, share, horizon)),
                    share);
            provenance = provenance
                    .setting("loss", share)
                    .setting("regime", models.chosen().key())
                    .setting("horizon", horizon);
        }
        if (limit != null) {
            StressedFunds funds =
                    StressedFunds.of(market.orElseThrow(), strategy, covariance.givenHorizon(), sources.seed());
            if (holdings.isPresent()) {
                funds = funds.with(
                        holdings.get().portfolio(), history.orElseThrow().filled());
            }
            LimitSection.addTo(document, funds, limit);
            provenance = provenance
                    .setting("cvarLimit", limit)
                    .setting("strategy", strategy)
                    .setting("cvarDays", funds.settings().days());
        }
        history.ifPresent(used -> {
            HistoryNotes.filled(document, used);
            HistoryNotes.warn(document, List.of(used));
        });
        Document result = document.build().with(provenance);
        output.print(result);
        report.write(result);
    }

    private static void shock(Document.Builder document, ShockSections sections, double share) {
        String days = Wording.days(sections.horizon());
        double[] runs = sections.holdings()
                .portfolio()
                .returnsOver(sections.horizon(), sections.models().history().filled());
        long asBad = Arrays.stream(runs).filter(run -> run <= -share).count();
        double chance = sections.shock().normalChance();
        List<Figure> figures =
                new ArrayList<>(sections.holdings().figures("loss", "Loss", new Estimate(share, 0), "as asked"));
        figures.add(sections.distance());
        figures.add(Figure.percent("normalChance", "Chance if normal", 3, chance)
                .remark("in " + days + "; real tails are heavier"));
        figures.add(Figure.percent("historicalShare", "Seen in all history", 3, (double) asBad / runs.length)
                .remark(Numbers.integer(asBad) + " of " + Numbers.count(runs.length, "overlapping run")));
        document.add(new Block.Figures(figures))
                .paragraph("Of all shocks that lose so much, this is the most plausible " + sections.source() + ".");
        sections.addTo(document);
    }

    private static double share(String typed, Holdings holdings) {
        double number = Typed.number(typed).orElse(Double.NaN);
        if (!(number > 0)) {
            throw new IllegalArgumentException("--loss is \"" + typed
                    + "\"; it must be above zero, such as 10%, 0.1 or an amount such as 25000000");
        }
        boolean money = !Typed.isPercentage(typed) && number >= 1;
        if (money && !holdings.hasValue()) {
            throw new IllegalArgumentException("--loss " + typed
                    + " is an amount of money, but the holdings are weights; give --value too, or a share such as 10%");
        }
        double share = money ? number / holdings.value() : number;
        if (share > 1) {
            throw new IllegalArgumentException("--loss " + typed + " is more than the whole portfolio");
        }
        return share;
    }
}
