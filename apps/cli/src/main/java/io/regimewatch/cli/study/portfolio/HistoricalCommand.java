package io.regimewatch.cli.study.portfolio;

import io.regimewatch.cli.input.Typed;
import io.regimewatch.cli.internal.study.StudyData;
import io.regimewatch.cli.internal.study.StudyOutput;
import io.regimewatch.reports.internal.portfolio.HistoricalReport;
import io.regimewatch.reports.internal.portfolio.Holdings;
import io.regimewatch.reports.internal.portfolio.Periods;
import io.regimewatch.reports.internal.study.StudyInput;
import io.regimewatch.studies.portfolio.stress.Period;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The {@code study historical} command. */
@Command(
        name = "historical",
        header = "Take today's holdings through a past period.",
        description =
                "Buys today's weights at the start of each period and holds them to its end. With no period given, it"
                        + " takes every crisis that the monitor found or, without a market, every named crisis that the prices cover.",
        footer = {
            "%nExample:",
            "  regimewatch study historical examples/synthetic-prices.csv --holdings examples/portfolio/holdings.csv --config examples/market.yaml"
        })
public final class HistoricalCommand implements Runnable {

    @Mixin
    private PortfolioOptions portfolio;

    @Option(
            names = "--from",
            paramLabel = "DATE",
            converter = Typed.Day.class,
            description = "Buy at this day's close.")
    private @Nullable LocalDate from;

    @Option(
            names = "--to",
            paramLabel = "DATE",
            converter = Typed.Day.class,
            description = "Hold until this day's close (default: the last).")
    private @Nullable LocalDate to;

    @Option(
            names = "--crisis",
            paramLabel = "NAME",
            split = ",",
            completionCandidates = Crises.class,
            description =
                    "One or more of: ${COMPLETION-CANDIDATES}. 'found' is every crisis that the monitor found, and"
                            + " 'named' every named one that the prices cover.")
    private @Nullable List<String> crises;

    @Option(
            names = "--benchmark",
            paramLabel = "FILE",
            description = "A second file of holdings, against which the result is attributed.")
    private @Nullable Path benchmarkFile;

    @Mixin
    private StudyOutput output;

    /** What {@code --crisis} takes. */
    static final class Crises implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Periods.CRISES.iterator();
        }
    }

    @Override
    public void run() {
        StudyData data = portfolio.read(output);
        StudyInput input = portfolio.input(data, output);
        Holdings holdings = portfolio.holdings(data, output);
        Optional<Holdings> benchmark =
                Optional.ofNullable(benchmarkFile).map(file -> portfolio.holdingsIn(file, data, output));
        List<Period> periods = Periods.chosen(input, from, to, crises);
        output.show(HistoricalReport.of(input, holdings, benchmark, periods, output)
                .with(input.provenance().inputs(Stream.ofNullable(benchmarkFile).toList())));
    }
}
