package io.regimewatch.cli.study.portfolio;

import io.regimewatch.cli.input.Typed;
import io.regimewatch.cli.terminal.Output;
import io.regimewatch.cli.terminal.Progress;
import io.regimewatch.cli.terminal.ReportFile;
import io.regimewatch.monitor.core.Replay;
import io.regimewatch.presentation.Document;
import io.regimewatch.schemas.MarketDay;
import io.regimewatch.studies.portfolio.Holding;
import io.regimewatch.studies.portfolio.Portfolio;
import io.regimewatch.studies.portfolio.stress.Episode;
import io.regimewatch.studies.portfolio.stress.Period;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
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
    private static final String FOUND = "found";
    private static final String NAMED = "named";

    /** A period may reach this many days past the prices, so that it can start on New Year's Day. */
    private static final int GRACE = 7;

    @Mixin
    private PortfolioOptions input;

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
    private Output output;

    @Mixin
    private ReportFile report;

    /** What {@code --crisis} takes. */
    static final class Crises implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Stream.concat(Period.NAMED_CRISES.stream().map(Period::name), Stream.of(NAMED, FOUND))
                    .iterator();
        }
    }

    @Override
    public void run() {
        Sources sources = input.read(output);
        Holdings holdings = input.holdings(sources, output);
        Optional<Holdings> benchmark =
                Optional.ofNullable(benchmarkFile).map(file -> input.holdingsIn(file, sources, output));
        List<Holdings> both =
                Stream.concat(Stream.of(holdings), benchmark.stream()).toList();
        Portfolio portfolio = benchmark.map(other -> classed(holdings, other)).orElse(holdings.portfolio());
        Optional<Portfolio> reference =
                benchmark.map(own -> classed(own, holdings)).map(own -> spelledAs(own, portfolio));
        List<Period> periods = periods(sources);
        List<EpisodeSections.Trial> trials = new ArrayList<>();
        try (Progress progress = Progress.start("Periods", periods.size())) {
            for (Period period : periods) {
                History history = History.through(sources, both, period);
                Function<Portfolio, Episode> hold =
                        held -> Episode.of(held, history.own(), history.filled(), history.fillings());
                trials.add(
                        new EpisodeSections.Trial(period.name(), history, hold.apply(portfolio), reference.map(hold)));
                progress.step();
            }
        }
        Document.Builder document = sources.document(
                "Historical stress test", "Today's weights, bought at the start of a period and held to its end.");
        HistoryNotes.warn(
                document, trials.stream().map(EpisodeSections.Trial::history).toList());
        new EpisodeSections(holdings, trials).addTo(document);
        Document result = document.build()
                .with(sources.provenance()
                        .inputs(Stream.ofNullable(benchmarkFile).toList()));
        output.print(result);
        report.write(result);
    }

    private List<Period> periods(Sources sources) {
        Prices prices = sources.prices();
        List<Period> periods = new ArrayList<>();
        if (from != null) {
            periods.add(covered(new Period("Chosen dates", from, to == null ? latest(from, prices) : to), prices));
        } else if (to != null) {
            throw new IllegalArgumentException("--to needs --from");
        }
        List<String> usual = from != null ? List.of() : List.of(sources.market().isPresent() ? FOUND : NAMED);
        for (String typed : Objects.requireNonNullElse(crises, usual)) {
            String name = typed.strip().toLowerCase(Locale.ROOT);
            periods.addAll(
                    switch (name) {
                        case FOUND -> found(sources);
                        case NAMED ->
                            Period.NAMED_CRISES.stream()
                                    .filter(crisis -> !crisis.from().isBefore(prices.first())
                                            && !crisis.to().isAfter(prices.last()))
                                    .toList();
                        default -> List.of(covered(named(name), prices));
                    });
        }
        if (periods.isEmpty()) {
            throw new IllegalArgumentException("the prices from %s to %s hold no such crisis; give --from and --to"
                    .formatted(prices.first(), prices.last()));
        }
        return periods.stream().distinct().toList();
    }

    private static LocalDate latest(LocalDate start, Prices prices) {
        if (!start.isBefore(prices.last())) {
            throw new IllegalArgumentException("--from is " + start + ", but the prices end on " + prices.last());
        }
        return prices.last();
    }

    private static List<Period> found(Sources sources) {
        Replay replay = sources.marketFor("--crisis " + FOUND);
        List<LocalDate> closes = replay.days().stream().map(MarketDay::date).toList();
        return Period.crises(closes, sources.regimes(replay, closes), Wording::regime);
    }

    private static Period named(String name) {
        return Period.NAMED_CRISES.stream()
                .filter(crisis -> crisis.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "no crisis is called \"" + name + "\"; --crisis takes " + String.join(", ", new Crises())));
    }

    private static Period covered(Period period, Prices prices) {
        if (period.from().plusDays(GRACE).isBefore(prices.first())
                || period.to().minusDays(GRACE).isAfter(prices.last())
                || !period.to().isAfter(prices.first())) {
            throw new IllegalArgumentException(
                    ("the period from %s to %s (%s) is not within the prices, which run from %s to %s;"
                                    + " a file with a longer index would serve as a proxy")
                            .formatted(period.from(), period.to(), period.name(), prices.first(), prices.last()));
        }
        return period.from().isBefore(prices.first()) ? new Period(period.name(), prices.first(), period.to()) : period;
    }

    /** A portfolio whose file has no classes takes the other's, for the instruments that both hold. */
    private static Portfolio classed(Holdings own, Holdings other) {
        if (own.classified()) {
            return own.portfolio();
        }
        Map<String, String> classes = other.portfolio().holdings().stream()
                .collect(Collectors.toMap(Holding::instrument, Holding::assetClass));
        return reclassed(own.portfolio(), one -> classes.getOrDefault(one.instrument(), one.assetClass()));
    }

    private static Portfolio spelledAs(Portfolio own, Portfolio other) {
        return reclassed(own, one -> HoldingsFile.spelling(one.assetClass(), other.holdings()));
    }

    private static Portfolio reclassed(Portfolio portfolio, Function<Holding, String> assetClass) {
        return new Portfolio(portfolio.holdings().stream()
                .map(one -> new Holding(one.instrument(), assetClass.apply(one), one.weight()))
                .toList());
    }
}
