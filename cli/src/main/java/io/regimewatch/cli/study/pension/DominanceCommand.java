package io.regimewatch.cli.study.pension;

import io.regimewatch.cli.terminal.Format;
import io.regimewatch.cli.terminal.Output;
import io.regimewatch.cli.terminal.Progress;
import io.regimewatch.cli.terminal.ReportFile;
import io.regimewatch.files.PriceSeries;
import io.regimewatch.model.regime.Regime;
import io.regimewatch.model.scenario.Workers;
import io.regimewatch.monitor.core.Replay;
import io.regimewatch.presentation.Provenance;
import io.regimewatch.schemas.MarketDay;
import io.regimewatch.studies.pension.dominance.DominanceStudy;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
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
            defaultValue = "500",
            description = "Resampled histories behind each relation's firmness. Default: ${DEFAULT-VALUE}.")
    private int resamples;

    @Option(names = "--simple-returns", description = "Compare simple returns in place of log returns.")
    private boolean simple;

    @Option(
            names = "--seed",
            paramLabel = "N",
            defaultValue = "1",
            description = "The seed of the resamples. Default: ${DEFAULT-VALUE}.")
    private long seed;

    @Mixin
    private Output output = new Output();

    @Mixin
    private ReportFile report = new ReportFile();

    @Mixin
    private FundFiles files = new FundFiles();

    @Override
    public void run() {
        FundFiles.Funds read = files.read(DominanceStudy.MOST_FUNDS, output);
        List<PriceSeries> funds = read.series();
        List<LocalDate> calendar = funds.stream()
                .flatMap(fund -> fund.dates().stream())
                .distinct()
                .sorted()
                .toList();
        List<double[]> returns = funds.stream()
                .map(fund -> DailyReturns.of(fund, calendar, output::message).values())
                .map(logs -> simple ? Arrays.stream(logs).map(Math::expm1).toArray() : logs)
                .toList();
        Map<Integer, int[]> days = new TreeMap<>();
        days.put(
                DominanceReport.ALL_DAYS,
                IntStream.range(0, calendar.size() - 1).toArray());
        String kind = simple ? "simple" : "log";
        Provenance provenance = read.describe(files.provenance(output)
                .setting("returns", kind)
                .setting("resamples", resamples)
                .seed(seed));
        if (read.market().isPresent()) {
            days.putAll(daysByRegime(read.replay(output), calendar));
        }
        UniformRandomProvider random = RandomSource.SPLIT_MIX_64.create(seed);
        List<DominanceReport.Scope> scopes = new ArrayList<>();
        try (Progress progress = Progress.start("Resampling", days.size())) {
            days.forEach((regime, chosen) -> {
                List<double[]> part = returns.stream()
                        .map(fund -> Arrays.stream(chosen)
                                .mapToDouble(day -> fund[day])
                                .toArray())
                        .toList();
                scopes.add(
                        new DominanceReport.Scope(regime, DominanceStudy.of(part, resamples, random, Workers.all())));
                progress.step();
            });
        }
        if (scopes.get(0).study().relations().isEmpty()) {
            throw new IllegalArgumentException("the series are too short: no two funds have "
                    + DominanceStudy.LEAST_DAYS + " daily returns in common");
        }
        DominanceReport result = new DominanceReport(read.names(), scopes, resamples);
        output.print(result.document(kind, output.format() != Format.TABLE).with(provenance));
        report.write(result.document(kind, true).with(provenance));
    }

    private static Map<Integer, int[]> daysByRegime(Replay replay, List<LocalDate> calendar) {
        Map<LocalDate, Integer> labels =
                replay.days().stream().collect(Collectors.toMap(MarketDay::date, MarketDay::regime));
        return Regime.ALL.stream()
                .collect(Collectors.toMap(
                        Regime::number,
                        regime -> IntStream.range(0, calendar.size() - 1)
                                .filter(day -> labels.getOrDefault(calendar.get(day + 1), 0) == regime.number())
                                .toArray()));
    }
}
