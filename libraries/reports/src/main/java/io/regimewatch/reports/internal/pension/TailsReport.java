package io.regimewatch.reports.internal.pension;

import io.regimewatch.model.InputException;
import io.regimewatch.model.risk.Estimate;
import io.regimewatch.model.risk.Sample;
import io.regimewatch.model.scenario.Workers;
import io.regimewatch.presentation.Axis;
import io.regimewatch.presentation.Chart;
import io.regimewatch.presentation.Document;
import io.regimewatch.presentation.Lines;
import io.regimewatch.presentation.Numbers;
import io.regimewatch.presentation.Series;
import io.regimewatch.presentation.Table;
import io.regimewatch.presentation.Tone;
import io.regimewatch.reports.internal.study.Estimates;
import io.regimewatch.reports.internal.study.Halves;
import io.regimewatch.reports.internal.study.Tracker;
import io.regimewatch.studies.pension.tails.StableFit;
import io.regimewatch.studies.pension.tails.StableLaw;
import io.regimewatch.studies.pension.tails.TailStudy;
import io.regimewatch.studies.portfolio.PriceHistory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The document of {@code study tails}. */
public final class TailsReport {
    public static final int MOST_FUNDS = 50;

    private static final int CHART_POINTS = 60;

    private TailsReport() {}

    /** Fits each fund that has enough returns, of which there must be one. */
    public static Document of(List<PriceHistory> prices, Workers workers, Tracker tracker) {
        List<DailyReturns> funds = new ArrayList<>();
        List<String> refused = new ArrayList<>();
        List<String> notices = new ArrayList<>();
        for (PriceHistory fund : prices) {
            DailyReturns returns =
                    DailyReturns.of(fund, List.copyOf(fund.prices().keySet()), notices::add);
            StableFit.objection(returns.values())
                    .ifPresentOrElse(reason -> refused.add(returns.fund() + " " + reason), () -> funds.add(returns));
        }
        if (funds.isEmpty()) {
            throw new InputException(String.join("; ", refused));
        }
        refused.forEach(reason -> notices.add(reason + ", so it is left out."));
        List<Fund> fitted = tracker.track(
                "Fitting",
                funds.size(),
                step -> workers.map(funds.size(), i -> {
                    Fund fund = new Fund(
                            funds.get(i),
                            TailStudy.of(funds.get(i).values()),
                            halves(funds.get(i).values()));
                    step.run();
                    return fund;
                }));
        return document(fitted, notices);
    }

    /** The mixed law of each half of the returns; none if a half cannot be fitted. */
    private static List<StableFit> halves(double[] returns) {
        List<double[]> both = List.of(
                Arrays.copyOf(returns, returns.length / 2),
                Arrays.copyOfRange(returns, returns.length / 2, returns.length));
        return both.stream().anyMatch(half -> StableFit.objection(half).isPresent())
                ? List.of()
                : both.stream().map(StableFit::mixed).toList();
    }

    private static Halves halves(List<Fund> funds) {
        Halves halves = new Halves();
        for (Fund fund : funds.stream().filter(one -> !one.halves.isEmpty()).toList()) {
            StableFit first = fund.halves.get(0);
            StableFit second = fund.halves.get(1);
            int days = fund.returns.daysAYear();
            halves.number(
                            "α of " + fund.name(),
                            fund.study.mixed().alpha(),
                            first.alpha().value(),
                            second.alpha().value())
                    .share(
                            "the 5% year of " + fund.name(),
                            fund.study.mixed().ofYear(days, law -> law.quantile(0.05)),
                            first.year(days).quantile(0.05),
                            second.year(days).quantile(0.05));
        }
        return halves;
    }

    private static Document document(List<Fund> funds, List<String> notices) {
        List<Fitted> fits = funds.stream()
                .flatMap(fund -> Stream.of(
                        new Fitted(fund, TailStudy.Family.STABLE, fund.study.stable()),
                        new Fitted(fund, TailStudy.Family.MIXED_STABLE, fund.study.mixed())))
                .toList();
        Document.Builder document = Document.titled("Tails of daily returns")
                .subtitle("Stable laws of the log returns of " + Numbers.count(funds.size(), "fund")
                        + ", by maximum likelihood");
        notices.forEach(document::notice);
        fits.stream()
                .filter(one -> one.fit.isDegenerate())
                .forEach(one -> document.notice("The " + name(one.family) + " fit of " + one.fund.name()
                        + " ran into a bound, as happens when many returns are equal. Do not rely on it."));
        funds.forEach(fund -> fund.distortion().ifPresent(document::notice));
        Halves halves = halves(funds);
        halves.notice().ifPresent(document::notice);
        document.section("Stable laws")
                .add(parameters(fits))
                .section("Goodness of fit")
                .add(goodness(funds))
                .add(student(funds))
                .addAll(funds.stream().flatMap(fund -> lossTail(fund).stream()).toList())
                .section("A year's return")
                .add(year(fits))
                .add(yearBoxes(funds));
        halves.addTo(document);
        return document.build();
    }

    private static Table parameters(List<Fitted> fits) {
        Table.Builder<Fitted> table = named("fits", "A day's law", fits)
                .integer("days", "Days", one -> one.fund.study.sample().size());
        Estimates.decimal(table, "alpha", "α", 3, one -> one.fit.alpha());
        Estimates.decimal(table, "beta", "β", 2, one -> one.fit.beta());
        Estimates.percent(table, "scale", "σ", 4, one -> one.fit.scale());
        Estimates.percent(table, "location", "μ", 4, one -> one.fit.location());
        Estimates.percent(table, "zeroShare", "Zeros", 1, one -> one.fit.zeroShare());
        return table.note(
                        "Nolan's S0 form. α = 2 is the normal law, and a lower α has heavier tails; a negative β leans"
                                + " to losses.")
                .note("The mixed law is zero on a share of the days, and stable on the rest.")
                .note("Each ± is one standard error. They take the days as independent, so they are too small where"
                        + " volatility clusters.")
                .build();
    }

    private static Table goodness(List<Fund> funds) {
        record Row(Fund fund, TailStudy.Candidate law) {}
        List<Row> rows = funds.stream()
                .flatMap(fund -> fund.study.candidates().stream().map(law -> new Row(fund, law)))
                .toList();
        return Table.of("goodness", "Four laws against history", rows)
                .text("fund", "Fund", row -> row.fund.name())
                .text("law", "Law", row -> name(row.law.family()))
                .asRowHeadings()
                .decimal(
                        "logLikelihood",
                        "Log-lik.",
                        1,
                        row -> row.law.goodness().logLikelihood())
                .decimal("aic", "AIC", 1, row -> row.law.aic())
                .explained("Akaike's criterion: lower is better.")
                .decimal("kolmogorovSmirnov", "KS", 4, row -> row.law.goodness().kolmogorovSmirnov())
                .explained(
                        "Kolmogorov-Smirnov: the largest gap between the law's and history's distribution functions.")
                .decimal("pValue", "p", 3, row -> row.law.goodness().pValue())
                .decimal("andersonDarling", "AD", 2, row -> row.law.goodness().andersonDarling())
                .explained("Anderson-Darling: a gap that weighs the tails more.")
                .percent("var99", "VaR 99%", 2, row -> -row.law.quantile(0.01))
                .percent(
                        "historicalVar99",
                        "In history",
                        2,
                        row -> row.fund.study.sample().valueAtRisk(0.99))
                .flag("closest", "Closest", row -> row.law.equals(row.fund.study.closest()))
                .note("The closest law has the lowest AD. The p-value of KS is too high for a fitted law: a"
                        + " rejection stands, and a pass proves little.")
                .note("The mixed law is judged on the returns that are not zero, so its likelihood does not compare.")
                .build();
    }

    private static Table student(List<Fund> funds) {
        Table.Builder<Fund> table = Table.of("student", "Student's t", funds).text("fund", "Fund", Fund::name);
        Estimates.decimal(
                table,
                "degrees",
                "Degrees of freedom",
                2,
                fund -> fund.study.student().degrees());
        Estimates.percent(
                table, "scale", "Scale", 4, fund -> fund.study.student().scale());
        Estimates.percent(
                table, "location", "Location", 4, fund -> fund.study.student().location());
        return table.build();
    }

    private static Table year(List<Fitted> fits) {
        Table.Builder<Fitted> table = named("year", "The law of a year's log return", fits)
                .integer("days", "Days", one -> one.fund.returns.daysAYear())
                .percent("scale", "σ", 1, one -> one.year().scale())
                .percent("location", "μ", 1, one -> one.year().location());
        Estimates.percent(table, "p5", "5%", 1, one -> one.ofYear(law -> law.quantile(0.05)));
        Estimates.percent(table, "p50", "Median", 1, one -> one.ofYear(law -> law.quantile(0.5)));
        Estimates.percent(table, "p95", "95%", 1, one -> one.ofYear(law -> law.quantile(0.95)));
        Estimates.percent(table, "lossProbability", "Loss", 0, one -> one.ofYear(law -> law.cumulative(0)));
        return table.percent("historicalP5", "5% in history", 1, one -> one.fund.pastYears(0.05)[0])
                .note("A year has the α and β of a day. Real returns lose their heavy tails as days add up and a"
                        + " stable law does not, so it tends to overstate a year's risk.")
                .note("History is every run of a year's days, and is shown from three years on.")
                .build();
    }

    private static Chart yearBoxes(List<Fund> funds) {
        double[] levels = {0.05, 0.25, 0.5, 0.75, 0.95};
        return new Chart.Boxes(
                "A year's log return",
                "Quartiles, with whiskers from 5% to 95%.",
                funds.stream().map(Fund::name).toList(),
                Axis.percent("Log return"),
                List.of(
                        boxes(
                                "Mixed stable law",
                                Tone.FIRST,
                                funds,
                                fund -> Arrays.stream(levels)
                                        .map(fund.study.mixed().year(fund.returns.daysAYear())::quantile)
                                        .toArray()),
                        boxes("History", Tone.MUTED, funds, fund -> fund.pastYears(levels))));
    }

    private static Chart.BoxSeries boxes(String name, Tone tone, List<Fund> funds, Function<Fund, double[]> quantiles) {
        return new Chart.BoxSeries(
                name,
                tone,
                funds.stream()
                        .map(quantiles)
                        .map(q -> new Chart.Box(q[0], q[1], q[2], q[3], q[4]))
                        .toList());
    }

    /** Empty for a fund that never lost. */
    private static Optional<Chart> lossTail(Fund fund) {
        double[] returns = fund.returns.values();
        double worst = -fund.study.sample().minimum();
        if (worst <= 0) {
            return Optional.empty();
        }
        List<Double> losses = IntStream.rangeClosed(1, CHART_POINTS)
                .mapToObj(i -> worst * ((double) i / CHART_POINTS))
                .toList();
        Lines chart = Lines.over(
                        fund.name() + ": the chance of a day's loss",
                        Axis.percent("A loss of at least").between(0, Math.ceil(200 * worst) / 200),
                        losses,
                        Axis.number("Days in 10,000").log())
                .line(Series.of(
                                "History",
                                losses,
                                loss -> 1e4
                                        * Arrays.stream(returns)
                                                .filter(value -> value <= -loss)
                                                .count()
                                        / returns.length)
                        .in(Tone.MUTED));
        for (TailStudy.Candidate law : fund.study.candidates()) {
            chart = chart.line(Series.of(name(law.family()), losses, loss -> {
                double chance = law.cumulative(-loss);
                return chance < 0.1 / returns.length ? Double.NaN : 1e4 * chance;
            }));
        }
        return Optional.of(chart);
    }

    private static Table.Builder<Fitted> named(String name, String title, List<Fitted> fits) {
        return Table.of(name, title, fits)
                .text("fund", "Fund", one -> one.fund.name())
                .text("law", "Law", one -> name(one.family))
                .asRowHeadings();
    }

    private static String name(TailStudy.Family family) {
        return switch (family) {
            case NORMAL -> "normal";
            case STUDENT -> "student-t";
            case STABLE -> "stable";
            case MIXED_STABLE -> "mixed-stable";
        };
    }

    /** A fund and its fits. */
    private record Fund(DailyReturns returns, TailStudy study, List<StableFit> halves) {
        String name() {
            return returns.fund();
        }

        /** Says so if the law of a year is far wider or narrower than the fund's own years. */
        Optional<String> distortion() {
            double[] own = pastYears(0.05, 0.95);
            StableLaw law = study.mixed().year(returns.daysAYear());
            double ratio = (law.quantile(0.95) - law.quantile(0.05)) / (own[1] - own[0]);
            return ratio > FundYears.FAR || ratio < 1 / FundYears.FAR
                    ? Optional.of("By its stable law, nine in ten years of " + name() + " lie from "
                            + Numbers.percent(law.quantile(0.05), 1) + " to " + Numbers.percent(law.quantile(0.95), 1)
                            + "; its own lay from " + Numbers.percent(own[0], 1) + " to " + Numbers.percent(own[1], 1)
                            + ". Go by its own.")
                    : Optional.empty();
        }

        /** Quantiles of the log return over every run of a year's days; NaN under three years. */
        double[] pastYears(double... levels) {
            double[] years = returns.pastYears();
            return years.length == 0
                    ? Arrays.stream(levels).map(level -> Double.NaN).toArray()
                    : Sample.of(years).quantiles(levels);
        }
    }

    private record Fitted(Fund fund, TailStudy.Family family, StableFit fit) {
        StableLaw year() {
            return fit.year(fund.returns.daysAYear());
        }

        Estimate ofYear(ToDoubleFunction<StableLaw> figure) {
            return fit.ofYear(fund.returns.daysAYear(), figure);
        }
    }
}
