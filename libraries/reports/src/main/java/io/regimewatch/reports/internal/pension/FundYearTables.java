package io.regimewatch.reports.internal.pension;

import io.regimewatch.model.risk.Sample;
import io.regimewatch.presentation.Axis;
import io.regimewatch.presentation.Chart;
import io.regimewatch.presentation.Table;
import io.regimewatch.presentation.Tone;
import io.regimewatch.reports.internal.study.Estimates;
import io.regimewatch.studies.pension.selection.FundMenu;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The funds' laws of a year, beside their own history. */
record FundYearTables(FundYears years, FundMenu menu) {
    Table funds() {
        List<Integer> places = IntStream.range(0, years.funds().size()).boxed().toList();
        Function<Integer, Sample> law = fund -> years.funds().get(fund).law().sample();
        Table.Builder<Integer> table = Table.of(
                        "funds", "A year's simple return in the tree, before fees and inflation", places)
                .text("fund", "Fund", fund -> years.funds().get(fund).name())
                .percent("fee", "Fee", 2, fund -> menu.funds().get(fund).fee())
                .percent("lowest", "Lowest", 1, fund -> law.apply(fund).minimum())
                .percent("highest", "Highest", 1, fund -> law.apply(fund).maximum())
                .percent("mean", "Mean", 1, fund -> law.apply(fund).mean())
                .percent("sd", "SD", 1, fund -> law.apply(fund).sd())
                .percent(
                        "growth",
                        "Growth",
                        1,
                        fund -> years.funds().get(fund).law().growth())
                .explained("The compound yearly return, which volatility keeps below the mean.");
        Estimates.percent(
                table,
                "historicalGrowth",
                "In history",
                1,
                fund -> years.funds().get(fund).pastGrowth());
        Function<Integer, Optional<Sample>> own =
                fund -> years.funds().get(fund).pastYears();
        return table.percent(
                        "historicalSd",
                        "Its own SD",
                        1,
                        fund -> own.apply(fund).map(Sample::sd).orElse(null))
                .percent(
                        "historicalLowest",
                        "Its worst",
                        1,
                        fund -> own.apply(fund).map(Sample::minimum).orElse(null))
                .percent(
                        "historicalHighest",
                        "Its best",
                        1,
                        fund -> own.apply(fund).map(Sample::maximum).orElse(null))
                .note("A fund's own years are every run of a year's days, from three years of history on.")
                .build();
    }

    Chart boxes() {
        return new Chart.Boxes(
                "A year's simple return in the tree",
                "Quartiles, with whiskers from 5% to 95%.",
                years.funds().stream().map(FundYears.Fund::name).toList(),
                Axis.percent("Return"),
                List.of(new Chart.BoxSeries(
                        "Return",
                        Tone.FIRST,
                        years.funds().stream()
                                .map(fund -> fund.law().sample().quantiles(0.05, 0.25, 0.5, 0.75, 0.95))
                                .map(q -> new Chart.Box(q[0], q[1], q[2], q[3], q[4]))
                                .toList())));
    }
}
