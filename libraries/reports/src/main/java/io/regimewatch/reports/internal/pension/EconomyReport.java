package io.regimewatch.reports.internal.pension;

import io.regimewatch.model.risk.Estimate;
import io.regimewatch.model.risk.Sample;
import io.regimewatch.presentation.Axis;
import io.regimewatch.presentation.Chart;
import io.regimewatch.presentation.Document;
import io.regimewatch.presentation.Figure;
import io.regimewatch.presentation.Lines;
import io.regimewatch.presentation.Numbers;
import io.regimewatch.presentation.Series;
import io.regimewatch.presentation.Table;
import io.regimewatch.reports.internal.study.Estimates;
import io.regimewatch.studies.pension.funding.Autoregression;
import io.regimewatch.studies.pension.funding.LagChoice;
import io.regimewatch.studies.pension.funding.UnitRoot;
import io.regimewatch.studies.pension.funding.Year;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The autoregression's part of the document of {@code study funding}. */
public final class EconomyReport {
    private static final double LEVEL = 0.05;

    private final YearSpan<Year> history;
    private final LagChoice choice;
    private final Autoregression model;
    private final List<RootTest> tests = new ArrayList<>();

    public EconomyReport(YearSpan<Year> history, LagChoice choice, Autoregression model) {
        this.history = history;
        this.choice = choice;
        this.model = model;
        for (Year.Variable variable : Year.Variable.ALL) {
            double[] series = history.values().stream()
                    .mapToDouble(year -> year.get(variable))
                    .toArray();
            tests.add(new RootTest(variable, "dickey-fuller", UnitRoot.dickeyFuller(series, 0)));
            tests.add(new RootTest(variable, "dickey-fuller", UnitRoot.dickeyFuller(series, 1)));
            tests.add(new RootTest(variable, "phillips-perron", UnitRoot.phillipsPerron(series)));
        }
    }

    /** What the tests hold against the model. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        for (Year.Variable variable : Year.Variable.ALL) {
            if (tests.stream().noneMatch(test -> test.variable == variable && test.result.pValue() < LEVEL)) {
                warnings.add(
                        "No test rejects a unit root in " + name(variable) + ", so its long-run mean is poorly known.");
            }
        }
        double pValue = model.serialCorrelation().pValue();
        if (pValue < LEVEL) {
            warnings.add("The model's residuals are serially correlated (p = " + Numbers.decimal(pValue, 3)
                    + "), though the paths draw them independently. Try other --lags.");
        }
        return warnings;
    }

    public void addTo(Document.Builder document) {
        Autoregression.Portmanteau serial = model.serialCorrelation();
        document.section("The economy")
                .figures(
                        Figure.integer("lags", "Lags", model.lags()),
                        Figure.decimal("logLikelihood", "Log-likelihood", 2, model.logLikelihood())
                                .remark("of " + model.fittedYears() + " years"),
                        Figure.decimal("largestRoot", "Largest root", 3, model.largestRoot())
                                .remark("stable below 1"),
                        Figure.decimal("portmanteau", "Portmanteau", 1, serial.statistic())
                                .remark("χ² with " + serial.degrees() + " degrees, over " + serial.span() + " years"),
                        Figure.decimal("portmanteauPValue", "Its p-value", 3, serial.pValue())
                                .remark("low if residuals are serially correlated"))
                .add(chart())
                .add(means())
                .add(unitRoots())
                .add(lags())
                .add(coefficients());
    }

    private Chart chart() {
        Lines chart = Lines.overDates(
                "The yearly rates",
                IntStream.rangeClosed(history.first(), history.last())
                        .mapToObj(year -> LocalDate.of(year, 1, 1))
                        .toList(),
                Axis.percent("A year"));
        for (Year.Variable variable : Year.Variable.ALL) {
            chart = chart.line(Series.of(name(variable), history.values(), year -> year.get(variable)));
        }
        return chart;
    }

    private Table means() {
        Year longRun = model.longRun();
        Function<Year.Variable, Sample> sample = variable -> Sample.of(history.values().stream()
                .mapToDouble(year -> year.get(variable))
                .toArray());
        return Table.of("means", "History and the model's long run", Year.Variable.ALL)
                .text("series", "Series", EconomyReport::name)
                .percent("mean", "Mean", 2, variable -> sample.apply(variable).mean())
                .percent("sd", "SD", 2, variable -> sample.apply(variable).sd())
                .percent("longRun", "Long run", 2, longRun::get)
                .build();
    }

    private Table unitRoots() {
        return Table.of("unit-roots", "Unit-root tests, with a constant and a trend", tests)
                .text("series", "Series", test -> name(test.variable))
                .text("test", "Test", RootTest::name)
                .integer("lags", "Lags", test -> test.result.lags())
                .asRowHeadings()
                .decimal("statistic", "Statistic", 3, test -> test.result.statistic())
                .decimal("critical5", "Critical at 5%", 3, test -> test.result.criticalAt5Percent())
                .decimal("pValue", "p", 4, test -> test.result.pValue())
                .note("A low p-value says that the series returns to its trend.")
                .build();
    }

    private Table lags() {
        return Table.of("lags", "Lag selection, on the last " + choice.commonYears() + " years", choice.scores())
                .integer("lags", "Lags", LagChoice.Score::lags)
                .decimal("logLikelihood", "Log-likelihood", 2, LagChoice.Score::logLikelihood)
                .decimal("aic", "Akaike", 3, LagChoice.Score::akaike)
                .decimal("bic", "Schwarz", 3, LagChoice.Score::schwarz)
                .decimal("hqic", "Hannan-Quinn", 3, LagChoice.Score::hannanQuinn)
                .decimal("fpe", "Final prediction error", 12, LagChoice.Score::predictionError)
                .note("Lower is better. Akaike picks " + choice.best(LagChoice.Score::akaike) + ", Schwarz "
                        + choice.best(LagChoice.Score::schwarz) + ", Hannan-Quinn "
                        + choice.best(LagChoice.Score::hannanQuinn)
                        + " and the final prediction error " + choice.best(LagChoice.Score::predictionError) + ".")
                .build();
    }

    private Table coefficients() {
        List<Term> terms = new ArrayList<>(List.of(new Term("constant", 0, model::constant)));
        IntStream.rangeClosed(1, model.lags())
                .forEach(lag -> Year.Variable.ALL.forEach(
                        of -> terms.add(new Term(name(of), lag, equation -> model.coefficient(equation, of, lag)))));
        Table.Builder<Term> table = Table.of("coefficients", "The equations, one to a column", terms)
                .text("term", "Term", Term::name)
                .integer("lag", "Lag", term -> term.lag == 0 ? null : term.lag)
                .asRowHeadings();
        for (Year.Variable equation : Year.Variable.ALL) {
            Estimates.decimal(table, name(equation), name(equation), 4, term -> term.weight.apply(equation));
        }
        return table.build();
    }

    private static String name(Year.Variable variable) {
        return variable.name().toLowerCase(Locale.ROOT);
    }

    private record RootTest(Year.Variable variable, String name, UnitRoot result) {}

    private record Term(String name, int lag, Function<Year.Variable, Estimate> weight) {}
}
