package io.regimewatch.reports.internal.portfolio;

import static java.util.Objects.requireNonNull;

import io.regimewatch.console.tables.Words;
import io.regimewatch.model.regime.Regime;
import io.regimewatch.presentation.Axis;
import io.regimewatch.presentation.Block;
import io.regimewatch.presentation.Chart;
import io.regimewatch.presentation.Document;
import io.regimewatch.presentation.Figure;
import io.regimewatch.presentation.Numbers;
import io.regimewatch.presentation.Series;
import io.regimewatch.presentation.Table;
import io.regimewatch.presentation.Tone;
import io.regimewatch.reports.internal.study.StudyText;
import io.regimewatch.schemas.Json;
import io.regimewatch.studies.portfolio.FactorModel;
import io.regimewatch.studies.portfolio.Holding;
import io.regimewatch.studies.portfolio.risk.Contributions;
import io.regimewatch.studies.portfolio.risk.RiskMethod;
import io.regimewatch.studies.portfolio.risk.RiskSettings;
import io.regimewatch.studies.portfolio.risk.RiskStudy;
import io.regimewatch.studies.portfolio.risk.TailRisk;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.RealMatrix;
import org.jspecify.annotations.Nullable;

/** The figures, tables and charts of a portfolio's risk, over all history and perhaps given today's regime. */
record RiskSections(Holdings holdings, RiskSettings settings, List<Basis> bases, Optional<TailRisk> filtered) {
    private static final int BINS = 60;
    private static final int MOST_BARS = 20;

    /** The risk given a regime and k, or over all history if the regime is null. */
    record Basis(@Nullable Regime regime, double k, RiskStudy.Result result) {
        String key() {
            return regime == null ? "all" : "regime";
        }

        String label() {
            return regime == null ? StudyText.ALL_HISTORY : StudyText.regime(regime) + ", k = " + Words.k(k);
        }

        Tone tone() {
            return regime == null ? Tone.MUTED : Tone.ofRegime(regime.number());
        }
    }

    private record Line(Basis basis, RiskMethod method, TailRisk risk) {}

    private record Share(Basis basis, String name, double size, double rSquared, Contributions.Part part) {}

    private record Beta(Basis basis, String holding, String factor, double beta, double error) {}

    void addTo(Document.Builder document) {
        for (Basis basis : bases) {
            if (!basis.result().byMethod().containsKey(RiskMethod.HISTORICAL)) {
                document.notice(
                        basis.label() + ": the history is too short to hold a loss this rare over this horizon, so the"
                                + " historical method is left out.");
            }
        }
        List<Figure> figures = new ArrayList<>();
        filtered.ifPresentOrElse(
                risk -> {
                    String remark = "filtered, at today's volatility";
                    figures.add(holdings.figures("varFiltered", "VaR now", risk.valueAtRisk(), remark)
                            .get(0));
                    figures.add(holdings.figures("cvarFiltered", "CVaR now", risk.conditional(), remark)
                            .get(0));
                },
                () -> document.notice(
                        "The filtered method is left out: it needs two years of returns, with losses as rare as the level and none of everything."));
        bases.forEach(basis -> figures.addAll(figures(basis)));
        document.add(new Block.Figures(figures))
                .section("VaR and CVaR")
                .add(methods())
                .add(distribution())
                .section("Where the risk comes from")
                .add(byHolding())
                .add(shares());
        if (bases.get(0).result().model() != null) {
            Table betas = betas();
            document.addAll(betas.rows().isEmpty() ? List.of(byFactor()) : List.of(byFactor(), betas));
        }
    }

    private List<Figure> figures(Basis basis) {
        Map<RiskMethod, TailRisk> risks = basis.result().byMethod();
        RiskMethod method =
                risks.containsKey(RiskMethod.HISTORICAL) ? RiskMethod.HISTORICAL : RiskMethod.MONTE_CARLO_STUDENT;
        TailRisk risk = requireNonNull(risks.get(method));
        Regime regime = basis.regime();
        String key = regime == null ? "" : "InRegime";
        String label = regime == null ? "" : " in this regime";
        String remark = name(method) + (regime == null ? ", all history" : ", given the regime");
        List<Figure> figures = new ArrayList<>();
        if (regime != null) {
            figures.add(Figure.text("regime", "Today's regime", StudyText.regime(regime))
                    .in(basis.tone()));
            figures.add(Figure.decimal("k", "Stress level k", 1, basis.k()));
        }
        figures.add(holdings.figures("var" + key, "VaR" + label, risk.valueAtRisk(), remark)
                .get(0));
        figures.add(holdings.figures("cvar" + key, "CVaR" + label, risk.conditional(), remark)
                .get(0));
        return figures;
    }

    private Table methods() {
        List<Line> lines = bases.stream()
                .flatMap(basis -> Stream.concat(
                        basis.result().byMethod().entrySet().stream()
                                .map(entry -> new Line(basis, entry.getKey(), entry.getValue())),
                        filtered.stream()
                                .filter(risk -> basis.regime() == null)
                                .map(risk -> new Line(basis, RiskMethod.FILTERED, risk))))
                .toList();
        Table.Builder<Line> table = based("risk", "By method", lines, Line::basis)
                .text("method", "Method", line -> Json.name(line.method()))
                .dataOnly()
                .text("methodName", "Method", line -> name(line.method()))
                .peopleOnly()
                .asRowHeadings()
                .percent("var", "VaR", 2, line -> line.risk().valueAtRisk().value())
                .explained("The loss that is exceeded " + StudyText.share(1 - settings.level()) + " of the time.")
                .percent("varError", "±", 2, line -> line.risk().valueAtRisk().error())
                .explained(StudyText.ERROR)
                .percent("cvar", "CVaR", 2, line -> line.risk().conditional().value())
                .explained("The average of the losses beyond the VaR.")
                .percent("cvarError", "±", 2, line -> line.risk().conditional().error());
        holdings.amount(
                table,
                "varAmount",
                "VaR in money",
                line -> line.risk().valueAtRisk().value());
        holdings.amount(
                table,
                "cvarAmount",
                "CVaR in money",
                line -> line.risk().conditional().value());
        return table.note(
                        "A loss is positive. ± is one standard error, from the length of the history and the number of draws."
                                + " It takes days as independent; the gaps between the methods show how much the choice of model matters.")
                .build();
    }

    private Chart distribution() {
        DoubleSummaryStatistics ends = bases.stream()
                .flatMapToDouble(basis -> Arrays.stream(basis.result().returns().quantiles(0.001, 0.999)))
                .summaryStatistics();
        double width = Math.max(1e-9, (ends.getMax() - ends.getMin()) / BINS);
        List<Series> series = bases.stream()
                .map(basis -> Series.of(
                                basis.label(),
                                basis.result().returns().histogram(ends.getMin(), width, BINS),
                                count -> count)
                        .in(basis.tone()))
                .toList();
        return new Chart.Histograms(
                "The portfolio's return over " + StudyText.days(settings.horizon()),
                "The outer bars also hold everything beyond them.",
                Axis.percent("Return"),
                ends.getMin(),
                width,
                series);
    }

    private Table byHolding() {
        List<Share> shares =
                bases.stream().flatMap(basis -> holdingShares(basis).stream()).toList();
        Table.Builder<Share> table = based("holdings", "By holding", shares, Share::basis)
                .text("instrument", "Holding", Share::name)
                .asRowHeadings()
                .percent("weight", "Weight", 1, Share::size);
        parts(table)
                .decimal("rSquared", "R²", 2, Share::rSquared)
                .explained("The share of the holding's variance that the factors explain.");
        boolean modelled = bases.get(0).result().model() != null;
        return (modelled ? table : table.dataOnly())
                .note("The parts add up to the " + (modelled ? "factor model's" : "delta-normal")
                        + " figures. A negative part is a hedge.")
                .build();
    }

    private Chart shares() {
        List<Share> overall = holdingShares(bases.get(0));
        List<Integer> largest = IntStream.range(0, overall.size())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        i -> -Math.abs(overall.get(i).part().share().value())))
                .limit(MOST_BARS)
                .toList();
        List<Series> series = new ArrayList<>(
                List.of(Series.of("Weight", largest, i -> overall.get(i).size()).in(Tone.FIRST)));
        for (Basis basis : bases) {
            List<Share> own = holdingShares(basis);
            series.add(Series.of(
                            "Risk: " + basis.label(),
                            largest,
                            i -> own.get(i).part().share().value())
                    .in(basis.tone()));
        }
        return new Chart.Bars(
                "Share of value and share of risk",
                largest.size() < overall.size() ? "The " + MOST_BARS + " holdings with the most risk." : "",
                largest.stream().map(i -> overall.get(i).name()).toList(),
                Axis.percent("Share"),
                series);
    }

    private Table byFactor() {
        List<Share> shares = new ArrayList<>();
        for (Basis basis : bases) {
            FactorModel model = requireNonNull(basis.result().model());
            Contributions split = basis.result().contributions();
            for (int j = 0; j < model.factors().size(); j++) {
                shares.add(new Share(
                        basis,
                        model.factors().get(j),
                        model.exposures().getEntry(j),
                        Double.NaN,
                        split.factors().get(j)));
            }
            shares.add(new Share(basis, "(specific)", Double.NaN, Double.NaN, split.specific()));
        }
        return parts(based("factors", "By factor", shares, Share::basis)
                        .text("factor", "Factor", Share::name)
                        .asRowHeadings()
                        .decimal("exposure", "Exposure", 3, Share::size)
                        .explained("The portfolio's return for each 1 of the factor's."))
                .note("The specific part is what no factor explains, taken as independent between holdings.")
                .build();
    }

    private Table betas() {
        List<Beta> betas = new ArrayList<>();
        for (Basis basis : bases) {
            FactorModel model = requireNonNull(basis.result().model());
            RealMatrix values = model.betas();
            RealMatrix errors = model.betaErrors();
            List<String> held = holdings.portfolio().instruments();
            for (int i = 0; i < held.size(); i++) {
                if (model.factors().contains(held.get(i)) || holdings.cash().contains(held.get(i))) {
                    continue;
                }
                for (int j = 0; j < model.factors().size(); j++) {
                    betas.add(new Beta(
                            basis, held.get(i), model.factors().get(j), values.getEntry(i, j), errors.getEntry(i, j)));
                }
            }
        }
        return based("betas", "Betas of the holdings that are not factors", betas, Beta::basis)
                .text("instrument", "Holding", Beta::holding)
                .text("factor", "Factor", Beta::factor)
                .asRowHeadings()
                .decimal("beta", "Beta", 3, Beta::beta)
                .decimal("betaError", "±", 3, Beta::error)
                .explained(StudyText.ERROR)
                .build();
    }

    private List<Share> holdingShares(Basis basis) {
        FactorModel model = basis.result().model();
        List<Holding> held = holdings.portfolio().holdings();
        return IntStream.range(0, held.size())
                .mapToObj(i -> new Share(
                        basis,
                        held.get(i).instrument(),
                        held.get(i).weight(),
                        model == null ? Double.NaN : model.rSquared(i),
                        basis.result().contributions().holdings().get(i)))
                .toList();
    }

    private Table.Builder<Share> parts(Table.Builder<Share> table) {
        table.percent("share", "Share of risk", 1, one -> one.part().share().value())
                .explained("Its contribution to the portfolio's standard deviation, as a share of the whole.")
                .percent("shareError", "±", 1, one -> one.part().share().error())
                .percent("sd", "SD", 2, one -> one.part().sd())
                .dataOnly()
                .percent("var", "VaR", 2, one -> one.part().valueAtRisk())
                .percent("cvar", "CVaR", 2, one -> one.part().conditional());
        return holdings.amount(
                table, "varAmount", "VaR in money", one -> one.part().valueAtRisk());
    }

    private static <T> Table.Builder<T> based(String name, String title, List<T> rows, Function<T, Basis> basis) {
        return Table.of(name, title, rows)
                .text("basis", "Given", row -> basis.apply(row).key())
                .dataOnly()
                .text("basisName", "Given", row -> basis.apply(row).label())
                .peopleOnly();
    }

    private String name(RiskMethod method) {
        return switch (method) {
            case DELTA_NORMAL -> "Delta-normal";
            case HISTORICAL -> "Historical";
            case MONTE_CARLO_NORMAL -> "Monte Carlo, normal";
            case MONTE_CARLO_STUDENT -> "Monte Carlo, t(" + Numbers.brief(settings.degrees(), 1) + ")";
            case FACTOR_MODEL -> "Factor model";
            case FILTERED -> "Filtered, at today's volatility";
        };
    }
}
