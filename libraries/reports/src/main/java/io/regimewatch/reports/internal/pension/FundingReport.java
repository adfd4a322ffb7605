package io.regimewatch.reports.internal.pension;

import io.regimewatch.model.risk.Estimate;
import io.regimewatch.presentation.Axis;
import io.regimewatch.presentation.Chart;
import io.regimewatch.presentation.Document;
import io.regimewatch.presentation.Figure;
import io.regimewatch.presentation.Lines;
import io.regimewatch.presentation.Numbers;
import io.regimewatch.presentation.Series;
import io.regimewatch.presentation.Table;
import io.regimewatch.presentation.Tone;
import io.regimewatch.reports.internal.study.Estimates;
import io.regimewatch.reports.internal.study.StudyText;
import io.regimewatch.studies.internal.FundingGrid;
import io.regimewatch.studies.internal.FundingRefits;
import io.regimewatch.studies.internal.RefitRange;
import io.regimewatch.studies.pension.funding.Member;
import io.regimewatch.studies.pension.funding.Plan;
import io.regimewatch.studies.pension.funding.Valuation;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The plan's part of the document of {@code study funding}. */
public final class FundingReport {
    private static final Estimate NONE = new Estimate(Double.NaN, Double.NaN);

    private final Plan plan;
    private final Valuation today;
    private final double assumedInflation;
    private final FundingGrid grid;
    private final FundingRefits refits;
    private final FundingGrid.Request request;

    // The charts that vary one of the two hold the other at its middle value.
    private final double contribution;
    private final double equity;

    public FundingReport(Plan plan, Valuation today, double assumedInflation, FundingGrid grid, FundingRefits refits) {
        this.refits = refits;
        this.plan = plan;
        this.today = today;
        this.assumedInflation = assumedInflation;
        this.grid = grid;
        request = grid.request();
        contribution = request.contributions().get(request.contributions().size() / 2);
        equity = request.equity().get(request.equity().size() / 2);
    }

    public void addTo(Document.Builder document) {
        document.paragraph(summary())
                .figures(
                        Figure.decimal(
                                "members",
                                "Members",
                                0,
                                plan.members().stream()
                                        .mapToDouble(Member::count)
                                        .sum()),
                        Figure.decimal("liability", "Liability", 0, today.liability())
                                .remark("discounted at " + StudyText.share(plan.discount()) + "; "
                                        + StudyText.share(plan.funded()) + " funded"),
                        Figure.decimal("payroll", "Payroll", 0, today.payroll()),
                        Figure.percent("normalCost", "Normal cost", 1, today.normalCost() / today.payroll())
                                .remark("of the payroll: the pension earned this year"),
                        Figure.percent("assumedInflation", "Assumed inflation", 2, assumedInflation)
                                .remark("in each valuation"))
                .section("The chance of underfunding")
                .add(chances(
                        "with " + StudyText.share(equity) + " in stocks",
                        request.contributions(),
                        " paid in",
                        rate -> grid.over(rate, equity)))
                .add(chances(
                        "with " + StudyText.share(contribution) + " paid in",
                        request.equity(),
                        " in stocks",
                        share -> grid.over(contribution, share)))
                .add(fan())
                .add(underfunding())
                .section("The lowest contribution rate")
                .add(lowest())
                .add(lowestBars());
    }

    private String summary() {
        FundingGrid.Cell last = grid.over(contribution, equity).get(request.horizon() - 1);
        FundingGrid.Lowest cheapest = grid.lowest().stream()
                .filter(one -> one.year() == request.horizon())
                .min(Comparator.comparingDouble(one -> one.rate().value()))
                .orElseThrow();
        return "With " + StudyText.share(contribution) + " of the payroll paid in and " + StudyText.share(equity)
                + " in stocks, the chance of underfunding after " + Numbers.count(request.horizon(), "year") + " is "
                + about(last.risk().chance().value(), refits.chance(grid, last)) + ". "
                + (Double.isFinite(cheapest.rate().value())
                        ? "The lowest rate that holds it to " + StudyText.share(request.target()) + " is "
                                + about(cheapest.rate().value(), refits.rate(grid, cheapest)) + ", with "
                                + StudyText.share(cheapest.equity()) + " in stocks."
                        : "No rate holds it to " + StudyText.share(request.target()) + ", as there is no payroll.")
                + (refits.grids().isEmpty()
                        ? " These figures leave out the doubt in the model itself, which is large; --refits shows it."
                        : " Each range holds nine in ten of the answers when the model is fitted again to "
                                + refits.grids().size() + " histories that could as well have happened"
                                + (refits.unstable() == 0
                                        ? "."
                                        : "; " + refits.unstable() + " more gave no stable model."));
    }

    private static String about(double value, RefitRange range) {
        return "about " + Numbers.percent(value, 0)
                + (range.isKnown()
                        ? " (" + Numbers.percent(range.low(), 0) + " to " + Numbers.percent(range.high(), 0) + ")"
                        : "");
    }

    private Table underfunding() {
        Table.Builder<FundingGrid.Cell> table = Table.of(
                        "underfunding",
                        "By contribution rate, equity share and year",
                        grid.cells().stream()
                                .filter(cell -> request.years().contains(cell.year()))
                                .toList())
                .percent("contribution", "Contribution", 1, FundingGrid.Cell::contribution)
                .percent("equity", "Equity", 0, FundingGrid.Cell::equity)
                .integer("year", "Year", FundingGrid.Cell::year)
                .asRowHeadings();
        Estimates.percent(
                table, "probability", "Underfunded", 1, cell -> cell.risk().chance());
        table.percent(
                        "probabilityLow",
                        "Refits: from",
                        0,
                        cell -> refits.chance(grid, cell).low())
                .percent(
                        "probabilityHigh",
                        "To",
                        0,
                        cell -> refits.chance(grid, cell).high());
        Estimates.percent(
                table,
                "meanShortfall",
                "Mean shortfall",
                1,
                cell -> cell.risk().shortfall().orElse(NONE));
        return table.percent("fundingRatioP5", "Funded: 5%", 0, FundingGrid.Cell::low)
                .percent("fundingRatioP50", "Median", 0, FundingGrid.Cell::median)
                .percent("fundingRatioP95", "95%", 0, FundingGrid.Cell::high)
                .note("Underfunded: the assets are below the liability at that year's end. The shortfall is the"
                        + " share of the liability that is then missing.")
                .note("Each ± is one Monte Carlo standard error. The refits' range is the doubt from a short"
                        + " history, and is the one that matters.")
                .build();
    }

    private Table lowest() {
        return Table.of(
                        "lowest-rate",
                        "For a chance of underfunding of at most " + StudyText.share(request.target()),
                        grid.lowest())
                .percent("equity", "Equity", 0, FundingGrid.Lowest::equity)
                .integer("year", "Year", FundingGrid.Lowest::year)
                .asRowHeadings()
                .percent("contribution", "Lowest rate", 1, one -> one.rate().value())
                .missingAs("none")
                .percent("low", "From", 1, one -> one.rate().low())
                .percent("high", "To", 1, one -> one.rate().high())
                .percent(
                        "refitLow",
                        "Refits: from",
                        0,
                        one -> refits.rate(grid, one).low())
                .percent("refitHigh", "To", 0, one -> refits.rate(grid, one).high())
                .note("A share of the payroll, paid every year up to that one, with its 95% Monte Carlo interval and"
                        + " then the range of nine in ten refits.")
                .build();
    }

    private Chart lowestBars() {
        return new Chart.Bars(
                "The lowest contribution rate, by equity share",
                "",
                request.equity().stream()
                        .map(share -> StudyText.share(share) + " in stocks")
                        .toList(),
                Axis.percent("Of the payroll"),
                request.years().stream()
                        .map(year -> Series.of(
                                "Year " + year,
                                grid.lowest().stream()
                                        .filter(one -> one.year() == year)
                                        .toList(),
                                one -> Double.isFinite(one.rate().value())
                                        ? one.rate().value()
                                        : Double.NaN))
                        .toList());
    }

    private Chart chances(
            String held, List<Double> values, String suffix, Function<Double, List<FundingGrid.Cell>> years) {
        double highest = values.stream()
                .flatMap(value -> years.apply(value).stream())
                .mapToDouble(cell -> cell.risk().chance().value())
                .reduce(request.target(), Math::max);
        Lines chart = overYears(
                        "The chance of underfunding, " + held,
                        Axis.percent("Chance").between(0, Math.ceil(10 * highest) / 10))
                .level("Target", request.target());
        for (double value : values) {
            chart = chart.line(Series.of(
                    StudyText.share(value) + suffix,
                    years.apply(value),
                    cell -> cell.risk().chance().value()));
        }
        return chart;
    }

    private Chart fan() {
        List<FundingGrid.Cell> years = grid.over(contribution, equity);
        return overYears(
                        "Assets over liability, with " + StudyText.share(contribution) + " paid in and "
                                + StudyText.share(equity) + " in stocks",
                        Axis.percent("Funded"))
                .band(
                        Series.of("5% to 95%", years, FundingGrid.Cell::low).in(Tone.FIRST),
                        Series.of("95%", years, FundingGrid.Cell::high))
                .line(Series.of("Median", years, FundingGrid.Cell::median).in(Tone.FIRST))
                .level("Fully funded", 1);
    }

    private Lines overYears(String title, Axis value) {
        return Lines.over(
                title,
                Axis.number("Year"),
                IntStream.rangeClosed(1, request.horizon())
                        .asDoubleStream()
                        .boxed()
                        .toList(),
                value);
    }
}
