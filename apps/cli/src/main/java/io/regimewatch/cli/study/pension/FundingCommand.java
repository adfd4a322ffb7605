package io.regimewatch.cli.study.pension;

import io.regimewatch.cli.internal.study.SeedOption;
import io.regimewatch.cli.internal.study.StudyOutput;
import io.regimewatch.model.InputException;
import io.regimewatch.presentation.Document;
import io.regimewatch.presentation.Numbers;
import io.regimewatch.reports.internal.pension.EconomyReport;
import io.regimewatch.reports.internal.pension.FundingReport;
import io.regimewatch.reports.internal.pension.YearSpan;
import io.regimewatch.studies.internal.FundingGrid;
import io.regimewatch.studies.internal.FundingRefits;
import io.regimewatch.studies.internal.RefitRange;
import io.regimewatch.studies.pension.funding.Autoregression;
import io.regimewatch.studies.pension.funding.FundingPaths;
import io.regimewatch.studies.pension.funding.LagChoice;
import io.regimewatch.studies.pension.funding.Plan;
import io.regimewatch.studies.pension.funding.Year;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.simple.RandomSource;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code study funding} command. */
@Command(
        name = "funding",
        description = "Find a defined-benefit plan's chance of underfunding, and the contribution rate that it needs.",
        footer = {
            "%nA rate is written as 4.5%% or 0.045. Example:",
            "  regimewatch study funding examples/pension/synthetic-annual-returns.csv"
        })
public final class FundingCommand implements Runnable {
    private static final int MOST_VALUES = 21;
    private static final List<Integer> USUAL_YEARS = List.of(5, 10, 15, 20);

    @Parameters(paramLabel = "FILE", description = "A table with the columns year, inflation, bonds and stocks.")
    private Path file = Path.of("");

    @Mixin
    private AnnualOptions annual = new AnnualOptions();

    @Mixin
    private PlanOptions rules = new PlanOptions();

    @Option(
            names = "--contributions",
            paramLabel = "RATE",
            split = ",",
            defaultValue = "4%,10%,15%",
            converter = RateConverter.class,
            description = "The contribution rates to try, as shares of the payroll. Default: ${DEFAULT-VALUE}.")
    private List<Double> contributions = new ArrayList<>();

    @Option(
            names = "--equity",
            paramLabel = "SHARE",
            split = ",",
            defaultValue = "0%,25%,50%,75%,100%",
            converter = RateConverter.class,
            description = "The shares of the assets in stocks to try. Default: ${DEFAULT-VALUE}.")
    private List<Double> equity = new ArrayList<>();

    @Option(
            names = "--years",
            paramLabel = "N",
            split = ",",
            description = "The years ahead to report. Default: 5,10,15,20.")
    private @Nullable List<Integer> years;

    @Option(
            names = "--target",
            paramLabel = "CHANCE",
            defaultValue = "5%",
            converter = RateConverter.class,
            description = "The chance of underfunding that the lowest rate must meet. Default: ${DEFAULT-VALUE}.")
    private double target;

    @Option(
            names = "--lags",
            paramLabel = "N",
            description = "The lags of the autoregression. Default: Akaike's choice.")
    private @Nullable Integer lags;

    @Option(
            names = "--assumed-inflation",
            paramLabel = "RATE",
            converter = RateConverter.Rate.class,
            description = "The future inflation that each valuation assumes. Default: the model's long-run mean.")
    private @Nullable Double assumedInflation;

    @Option(
            names = "--paths",
            paramLabel = "N",
            defaultValue = "10000",
            description = "Paths to simulate. Default: ${DEFAULT-VALUE}.")
    private int paths;

    @Option(
            names = "--refits",
            paramLabel = "N",
            defaultValue = "200",
            description = "Resampled histories behind the ranges; 0 leaves those out. Default: ${DEFAULT-VALUE}.")
    private int refits;

    @Mixin
    private SeedOption seed;

    @Mixin
    private StudyOutput output;

    @Mixin
    private TableOptions reader = new TableOptions();

    @Override
    public void run() {
        if (target == 0 || target == 1) {
            throw new InputException("--target must be above 0% and below 100%");
        }
        YearSpan<Year> history = annual.economy(file, reader.options(), output::message);
        LagChoice choice = LagChoice.of(history.values());
        Autoregression model =
                Autoregression.of(history.values(), lags == null ? choice.best(LagChoice.Score::akaike) : lags);
        double assumed = assumedInflation == null ? model.longRun().inflation() : assumedInflation;
        Plan plan = rules.plan(history.values(), reader.options(), output::message);
        FundingGrid.Request request = new FundingGrid.Request(
                values("--contributions", contributions), values("--equity", equity), reportedYears(plan), target);
        FundingPaths simulated = FundingPaths.of(
                plan, model, assumed, paths, request.horizon(), RandomSource.SPLIT_MIX_64.create(seed.get()));
        FundingGrid grid =
                output.track("Simulating", request.equity().size(), step -> FundingGrid.of(simulated, request, step));
        long[] seeds = RandomSource.SPLIT_MIX_64
                .create(~seed.get())
                .longs(RefitRange.checked(refits))
                .toArray();
        FundingRefits ranges = output.track(
                "Refitting",
                refits,
                step -> FundingRefits.of(plan, model, lags, assumedInflation, request, seeds, step));
        EconomyReport economy = new EconomyReport(history, choice, model);
        Document.Builder builder = Document.titled("Funding of a defined-benefit plan")
                .subtitle((rules.isPublished() ? "The three members of Stojković and Luković, on " : "On ")
                        + Numbers.integer(paths) + " paths from the years " + history.words());
        economy.warnings().forEach(builder::notice);
        new FundingReport(plan, simulated.today(), assumed, grid, ranges).addTo(builder);
        economy.addTo(builder);
        Document document = builder.build()
                .with(rules.describe(output.terminal().provenance().input(file))
                        .setting("history", history.words())
                        .setting("lags", model.lags())
                        .setting("assumedInflation", assumed)
                        .setting("target", target)
                        .setting("paths", paths)
                        .setting("refits", refits)
                        .seed(seed.get()));
        output.show(document);
    }

    /** The usual years stop where the plan does. */
    private List<Integer> reportedYears(Plan plan) {
        List<Integer> chosen = values(
                "--years",
                years != null
                        ? years
                        : USUAL_YEARS.stream()
                                .map(year -> Math.max(1, Math.min(year, plan.lastPayment())))
                                .toList());
        if (chosen.get(0) < 1) {
            throw new InputException("--years must be 1 or more, not " + chosen.get(0));
        }
        return chosen;
    }

    private static <T extends Comparable<T>> List<T> values(String flag, List<T> given) {
        List<T> values = given.stream().distinct().sorted().toList();
        if (values.isEmpty() || values.size() > MOST_VALUES) {
            throw new InputException(flag + " takes 1 to " + MOST_VALUES + " values, not " + values.size());
        }
        return values;
    }
}
