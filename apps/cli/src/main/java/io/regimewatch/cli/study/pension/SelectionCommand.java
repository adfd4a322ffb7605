package io.regimewatch.cli.study.pension;

import io.regimewatch.cli.internal.study.SeedOption;
import io.regimewatch.cli.internal.study.StudyData;
import io.regimewatch.cli.internal.study.StudyFiles;
import io.regimewatch.cli.internal.study.StudyOutput;
import io.regimewatch.files.Names;
import io.regimewatch.files.ReadOptions;
import io.regimewatch.model.InputException;
import io.regimewatch.model.scenario.Workers;
import io.regimewatch.presentation.Document;
import io.regimewatch.presentation.Provenance;
import io.regimewatch.reports.internal.pension.CommonDays;
import io.regimewatch.reports.internal.pension.FundYears;
import io.regimewatch.reports.internal.pension.InflationReport;
import io.regimewatch.reports.internal.pension.RegimeYears;
import io.regimewatch.reports.internal.pension.SelectionOutlook;
import io.regimewatch.reports.internal.pension.SelectionReport;
import io.regimewatch.reports.internal.study.StudyText;
import io.regimewatch.schemas.Json;
import io.regimewatch.schemas.MarketDefinition;
import io.regimewatch.schemas.ScenarioSettings;
import io.regimewatch.studies.internal.RefitRange;
import io.regimewatch.studies.pension.selection.FundMenu;
import io.regimewatch.studies.pension.selection.Saver;
import io.regimewatch.studies.pension.selection.Selected;
import io.regimewatch.studies.pension.selection.SelectionStudy;
import io.regimewatch.studies.portfolio.PriceHistory;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.apache.commons.rng.simple.RandomSource;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The {@code study selection} command. */
@Command(
        name = "selection",
        description = "Choose a saver's funds over a career, and price a compulsory late switch to the safest.",
        footer = {
            "%nA rate is written as 4.5%% or 0.045. Example:",
            "  regimewatch study selection examples/synthetic-prices.csv \\",
            "    --funds 'Income,Target 2030,Target 2050'"
        })
public final class SelectionCommand implements Runnable {
    private static final double USUAL_INFLATION = 0.02;
    private static final double USUAL_CUT = 0.025;

    @Option(
            names = "--returns",
            paramLabel = "MODEL",
            description = "Where returns come from: history, stable, or regime, which needs a market. Default: history,"
                    + " unless --truncate or --k is given.")
    private @Nullable Source source;

    @Option(names = "--k", paramLabel = "K", description = "The stress level of the regime model. Default: 1.")
    private @Nullable Double k;

    @Option(
            names = "--truncate",
            paramLabel = "SHARE",
            converter = RateConverter.class,
            description = "The share of years cut off each tail of a stable law. Default: 2.5%%.")
    private @Nullable Double cut;

    @Option(
            names = "--refits",
            paramLabel = "N",
            defaultValue = "100",
            description = "Resampled histories behind the ranges; 0 leaves those out. Default: ${DEFAULT-VALUE}.")
    private int refits;

    @Option(
            names = "--safest",
            paramLabel = "FUND",
            description = "The fund of the compulsory switch. Default: the one that has swung least.")
    private @Nullable String safest;

    @Option(
            names = "--inflation",
            paramLabel = "FILE",
            description = "A table with the columns year and inflation, to fit the inflation model to.")
    private @Nullable Path inflationFile;

    @Option(
            names = "--inflation-rate",
            paramLabel = "RATE",
            converter = RateConverter.Rate.class,
            description = "A constant inflation in place of that model. Default: 2%%.")
    private @Nullable Double inflationRate;

    @Mixin
    private AnnualOptions annual = new AnnualOptions();

    @Mixin
    private CareerOptions career = new CareerOptions();

    @Mixin
    private TreeOptions trees = new TreeOptions();

    @Mixin
    private SeedOption seed;

    @Mixin
    private StudyOutput output;

    @Mixin
    private StudyFiles files;

    @Override
    public void run() {
        refuseContradictions();
        Saver saver = career.saver();
        SelectionStudy study = trees.study(saver.years());
        StudyData data = files.read(output);
        List<PriceHistory> funds = data.funds(FundMenu.MOST_FUNDS);
        List<String> names = funds.stream().map(PriceHistory::instrument).toList();
        study.refuseFor(names.size(), saver.years());
        List<Double> fees = career.fees(names);
        OptionalInt named = namedSafest(names);
        InflationReport inflation = inflation();
        Provenance provenance =
                trees.describe(career.describe(files.provenance(output), saver)).seed(seed.get());
        FundYears years;
        if (usesRegimes()) {
            if (data.definition().filter(market -> !market.allFunds().isEmpty()).isEmpty()) {
                throw new InputException(
                        "the regime model needs a market: give --stock, --bond and --funds, or --config");
            }
            years = RegimeYears.of(data.market().orElseThrow(), k == null ? 1 : k, seed.get());
            provenance = data.describe(provenance);
        } else {
            boolean restated =
                    data.definition().filter(SelectionCommand::restatesFunds).isPresent();
            CommonDays days = restated
                    ? CommonDays.today(data.market().orElseThrow(), output::message)
                    : CommonDays.of(funds, output::message);
            years = source == Source.STABLE || cut != null
                    ? FundYears.stable(days, Objects.requireNonNullElse(cut, USUAL_CUT))
                    : FundYears.history(days);
            provenance = restated ? data.describe(provenance) : provenance;
        }
        FundMenu menu = new FundMenu(
                IntStream.range(0, names.size())
                        .mapToObj(i -> new FundMenu.Fund(years.funds().get(i).law(), fees.get(i)))
                        .toList(),
                named.orElseGet(years::calmest),
                career.switchCost());
        List<Selected> selected = output.track(
                "Solving trees",
                study.tasks(),
                step -> study.run(
                        saver,
                        menu,
                        inflation.model(),
                        RandomSource.SPLIT_MIX_64.create(seed.get()),
                        Workers.all(),
                        step));
        provenance = provenance
                .setting("returns", years.source())
                .setting("inflation", inflation.words())
                .setting("refits", refits);
        SelectionOutlook outlook = new SelectionOutlook(saver, menu, inflation.model(), seed.get());
        SelectionReport report = new SelectionReport(study, selected, trees.shown(saver.years()), years, menu, outlook);
        output.track(
                "Refitting", refits, step -> outlook.refit(years, study.shape(), report.headlined(), refits, step));
        Document document = data.withDoubts(report.document(saver, inflation), funds)
                .with(inflationFile == null ? provenance : provenance.input(inflationFile));
        output.show(document);
    }

    private static boolean restatesFunds(MarketDefinition market) {
        return !market.allFunds().isEmpty()
                && market.settings().scenarios().fundModel() == ScenarioSettings.FundModel.CURRENT;
    }

    private boolean usesRegimes() {
        return source == Source.REGIME || k != null;
    }

    private void refuseContradictions() {
        RefitRange.checked(refits);
        if (source != null && source != Source.REGIME && k != null) {
            throw new InputException(
                    "--k stresses the regime model, so it does not go with --returns " + Json.name(source));
        }
        if (source == Source.HISTORY && cut != null) {
            throw new InputException("--truncate cuts a stable law, so it does not go with --returns history");
        }

        if (inflationFile != null && inflationRate != null) {
            throw new InputException("give --inflation or --inflation-rate, not both");
        }
        if (inflationFile == null && annual.given()) {
            throw new InputException(
                    "--from, --to and --in-percent apply to the table of --inflation, and there is none");
        }
        if (cut != null && (cut < 0.001 || cut > 0.25)) {
            throw new InputException("--truncate must be from 0.1% to 25%, not " + StudyText.share(cut));
        }
    }

    private InflationReport inflation() {
        if (inflationFile == null) {
            return InflationReport.constant(inflationRate == null ? USUAL_INFLATION : inflationRate);
        }
        ReadOptions options = files.readOptions().forOtherFiles();
        return InflationReport.fitted(annual.inflation(inflationFile, options, output::message));
    }

    private OptionalInt namedSafest(List<String> names) {
        String named = safest;
        if (named == null) {
            return OptionalInt.empty();
        }
        int place = names.stream().map(Names::key).toList().indexOf(Names.key(named));
        if (place < 0) {
            throw new InputException("--safest " + named + " is not one of the funds: " + String.join(", ", names));
        }
        return OptionalInt.of(place);
    }

    /** The models of a year's return. */
    enum Source {
        HISTORY,
        STABLE,
        REGIME
    }
}
