package io.regimewatch.reports.internal.pension;

import io.regimewatch.presentation.Numbers;
import io.regimewatch.presentation.Table;
import io.regimewatch.reports.internal.study.Estimates;
import io.regimewatch.reports.internal.study.StudyText;
import io.regimewatch.studies.pension.selection.Inflation;
import io.regimewatch.studies.pension.selection.InflationFit;
import java.util.List;

/** The inflation of {@code study selection}, and its part of the document. */
public record InflationReport(Inflation model, String words, List<Table> tables) {
    public static InflationReport constant(double rate) {
        return new InflationReport(
                Inflation.constant(rate),
                "A constant " + StudyText.share(rate) + " a year; --inflation FILE fits a model to a series.",
                List.of());
    }

    public static InflationReport fitted(YearSpan<Double> rates) {
        InflationFit fit = InflationFit.of(
                rates.values().stream().mapToDouble(Double::doubleValue).toArray());
        Inflation model = fit.model();
        record Row(String name, InflationFit.StateFit state, double now) {}
        Table.Builder<Row> table = Table.of(
                        "inflation",
                        "Inflation = constant + persistence × last year's + SD × noise",
                        List.of(
                                new Row("quiet", fit.quiet(), 1 - model.turbulentNow()),
                                new Row("turbulent", fit.turbulent(), model.turbulentNow())))
                .text("state", "State", Row::name);
        Estimates.percent(table, "constant", "Constant", 2, row -> row.state.constant());
        Estimates.decimal(table, "persistence", "Persistence", 2, row -> fit.persistence());
        Estimates.percent(table, "sd", "SD", 2, row -> row.state.sd());
        Estimates.percent(table, "stay", "Lasts a year", 0, row -> row.state.stay());
        return new InflationReport(
                model,
                "A Markov-switching autoregression fitted to " + rates.words() + ", with a long-run mean of "
                        + Numbers.percent(model.mean(), 1) + ".",
                List.of(table.percent("probabilityNow", "In " + rates.last(), 0, Row::now)
                        .build()));
    }
}
