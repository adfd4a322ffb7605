package io.regimewatch.reports.internal.portfolio;

import io.regimewatch.model.regime.Regime;
import io.regimewatch.model.risk.Estimate;
import io.regimewatch.presentation.Axis;
import io.regimewatch.presentation.Chart;
import io.regimewatch.presentation.Document;
import io.regimewatch.presentation.Figure;
import io.regimewatch.presentation.Series;
import io.regimewatch.presentation.Table;
import io.regimewatch.reports.internal.study.Halves;
import io.regimewatch.reports.internal.study.StudyText;
import io.regimewatch.studies.portfolio.FactorModel;
import io.regimewatch.studies.portfolio.Holding;
import io.regimewatch.studies.portfolio.stress.Shock;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.RealVector;

/** What the forward and the reverse test both show of a shock. */
record ShockSections(Holdings holdings, ShockModels models, int horizon, Function<FactorModel, Shock> test) {
    private static final int MOST_BARS = 20;

    private record Move(String name, double size, Estimate move, double sd) {
        double contribution() {
            return size * move.value();
        }
    }

    private record Case(ShockModels.Basis basis, Shock shock) {}

    Shock shock() {
        return test.apply(models.chosen().model());
    }

    /** Where the covariance comes from, as the end of a sentence. */
    String source() {
        ShockModels.Basis basis = models.chosen();
        Regime regime = basis.regime();
        return regime == null
                ? "by the covariance of " + HistoryNotes.span(models.history())
                : "by the covariance of %s of %s since %s"
                        .formatted(
                                StudyText.days(
                                        (int) Math.round(basis.model().moments().days())),
                                StudyText.regime(regime).toLowerCase(Locale.ROOT),
                                models.history().own().start());
    }

    Figure distance() {
        return Figure.decimal("distance", "Size of the shock", 2, shock().distance())
                .remark("standard deviations of " + StudyText.days(horizon));
    }

    void addTo(Document.Builder document) {
        Shock shock = shock();
        FactorModel model = models.chosen().model();
        RealVector exposures = model.exposures();
        List<Move> factors = IntStream.range(0, model.factors().size())
                .mapToObj(j -> new Move(
                        model.factors().get(j),
                        exposures.getEntry(j),
                        shock.factors().get(j),
                        Math.sqrt(horizon
                                * model.moments().variance(model.factors().get(j)))))
                .toList();
        List<Holding> held = holdings.portfolio().holdings();
        List<Move> positions = IntStream.range(0, held.size())
                .mapToObj(i -> new Move(
                        held.get(i).instrument(),
                        held.get(i).weight(),
                        new Estimate(shock.holdings().get(i), 0),
                        0))
                .toList();
        Stream.concat(factors.stream(), positions.stream())
                .filter(one -> one.move().value() < -1)
                .findFirst()
                .ifPresent(
                        one -> document.notice(one.name() + " would lose more than all its value: a shock this large is"
                                + " beyond what a linear model can describe."));
        Halves halves = halves(shock, factors);
        halves.notice().ifPresent(document::notice);
        document.section("The shock")
                .add(factors(factors))
                .add(bars(
                        "Each factor's move", factors, "Move", one -> one.move().value()))
                .section("What it does to the holdings")
                .add(positions(positions))
                .add(bars("Each holding's contribution", positions, "Share of the portfolio", Move::contribution));
        if (models.all().size() > 1) {
            document.section("In each regime").add(regimes());
        }
        halves.addTo(document);
    }

    private Halves halves(Shock whole, List<Move> factors) {
        Halves halves = new Halves();
        List<Shock> both = models.halves().stream().map(test).toList();
        if (both.isEmpty()) {
            return halves;
        }
        if (Math.abs(both.get(0).result().value() - both.get(1).result().value()) > 1e-12) {
            halves.share(
                    "the result",
                    whole.result(),
                    both.get(0).result().value(),
                    both.get(1).result().value());
        }
        // A length in standard deviations has the relative error of one.
        halves.number(
                "the size of the shock",
                new Estimate(
                        whole.distance(),
                        whole.distance()
                                / Math.sqrt(
                                        2 * models.chosen().model().moments().days())),
                both.get(0).distance(),
                both.get(1).distance());
        for (int j = 0; j < factors.size(); j++) {
            if (factors.get(j).move().error() > 0) {
                halves.share(
                        "the move of " + factors.get(j).name(),
                        factors.get(j).move(),
                        both.get(0).factors().get(j).value(),
                        both.get(1).factors().get(j).value());
            }
        }
        return halves;
    }

    private Table factors(List<Move> moves) {
        return Table.of("factors", "By factor", moves)
                .text("factor", "Factor", Move::name)
                .percent("move", "Move", 2, one -> one.move().value())
                .signed()
                .percent("moveError", "±", 2, one -> one.move().error())
                .explained("One standard error, from the estimated covariance. A move that you set has none.")
                .decimal("sds", "In SDs", 1, one -> one.move().value() / one.sd())
                .signed()
                .explained("The move over the factor's standard deviation for " + StudyText.days(horizon) + ".")
                .decimal("exposure", "Exposure", 3, Move::size)
                .explained("The portfolio's return for each 1 of the factor's.")
                .percent("contribution", "Contribution", 2, Move::contribution)
                .signed()
                .build();
    }

    private Table positions(List<Move> moves) {
        Table.Builder<Move> table = Table.of("holdings", "By holding", moves)
                .text("instrument", "Holding", Move::name)
                .percent("weight", "Weight", 1, Move::size)
                .percent("result", "Return", 2, one -> one.move().value())
                .signed()
                .percent("contribution", "Contribution", 2, Move::contribution)
                .signed();
        return holdings.amount(table, "contributionAmount", "In money", Move::contribution)
                .build();
    }

    private Table regimes() {
        List<Case> cases = models.all().stream()
                .map(basis -> new Case(basis, test.apply(basis.model())))
                .toList();
        return Table.of("regimes", "The same test by each regime's covariance", cases)
                .text("regime", "Days used", one -> one.basis().key())
                .dataOnly()
                .text("regimeName", "Days used", one -> one.basis().label())
                .peopleOnly()
                .asRowHeadings()
                .integer(
                        "days",
                        "Days",
                        one -> Math.round(one.basis().model().moments().days()))
                .percent("result", "Result", 2, one -> one.shock().result().value())
                .signed()
                .percent("resultError", "±", 2, one -> one.shock().result().error())
                .explained("One standard error, from the estimated betas.")
                .decimal("distance", "Size in SDs", 2, one -> one.shock().distance())
                .explained("The shock's Mahalanobis length over " + StudyText.days(horizon)
                        + ": the smaller, the more plausible.")
                .build();
    }

    private static Chart bars(String title, List<Move> moves, String axis, ToDoubleFunction<Move> value) {
        List<Move> largest = moves.stream()
                .sorted(Comparator.comparingDouble(one -> -Math.abs(value.applyAsDouble(one))))
                .limit(MOST_BARS)
                .toList();
        return new Chart.Bars(
                title,
                largest.size() < moves.size() ? "The " + MOST_BARS + " largest." : "",
                largest.stream().map(Move::name).toList(),
                Axis.percent(axis),
                List.of(Series.of(axis, largest, value)));
    }
}
