package io.regimewatch.reports.internal.portfolio;

import io.regimewatch.model.InputException;
import io.regimewatch.model.internal.signal.Breaches;
import io.regimewatch.presentation.Axis;
import io.regimewatch.presentation.Chart;
import io.regimewatch.presentation.Document;
import io.regimewatch.presentation.Series;
import io.regimewatch.presentation.Table;
import io.regimewatch.reports.internal.study.Estimates;
import io.regimewatch.reports.internal.study.MarketRegimes;
import io.regimewatch.reports.internal.study.StudyInput;
import io.regimewatch.schemas.Json;
import io.regimewatch.studies.portfolio.ReturnTable;
import io.regimewatch.studies.portfolio.risk.RiskMethod;
import io.regimewatch.studies.portfolio.risk.RiskSettings;
import io.regimewatch.studies.portfolio.risk.RiskStudy;
import io.regimewatch.studies.portfolio.risk.TailRisk;
import io.regimewatch.studies.portfolio.risk.WalkForward;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** The next day's VaR of each fund on its own, with the record of each method. */
public final class FundRiskReport {
    /** One day needs no draws by these methods, so there are as few as the level allows. */
    private static final RiskSettings SETTINGS = new RiskSettings(0.99, 1, 1000, 5);

    private FundRiskReport() {}

    private record Line(String fund, VarEstimator estimator, TailRisk risk, Breaches test, double filledShare) {}

    public static Document of(StudyInput input, List<String> funds, MarketRegimes regimes) {
        Document.Builder document = Document.titled("Value at risk")
                .subtitle("The loss that one day in a hundred exceeds, for each fund and index on its own");
        List<Line> lines = new ArrayList<>();
        for (String fund : funds) {
            try {
                lines.addAll(lines(input, fund, regimes, document));
            } catch (InputException tooShort) {
                document.notice(fund + " is left out: " + tooShort.getMessage() + ".");
            }
        }
        if (lines.isEmpty()) {
            throw new InputException("no fund has enough daily returns");
        }
        return document.paragraph(
                        "The filtered method scales past returns to today's volatility, so it rises as a market turns"
                                + " restless. The historical method takes all past days alike. Rely only on a method that passes its tests.")
                .add(chart(lines))
                .add(table(lines))
                .build();
    }

    private static List<Line> lines(StudyInput input, String fund, MarketRegimes regimes, Document.Builder document) {
        Holdings holdings = Holdings.only(fund);
        History history = History.longest(input, holdings, List.of(), null);
        HistoryNotes.warn(document, input, List.of(history));
        ReturnTable own = history.own();
        RiskStudy study = RiskStudy.of(holdings.portfolio(), history.filled(), List.of(), SETTINGS);
        WalkForward walk = WalkForward.of(
                holdings.portfolio(), own, regimes.at(own.closes()), regimes.firstLive(), SETTINGS.level());
        BiFunction<VarEstimator, TailRisk, Line> line = (estimator, risk) -> new Line(
                fund,
                estimator,
                risk,
                estimator.test(walk, SETTINGS.level()),
                (double) own.missingDays(fund) / own.size());
        return Stream.concat(
                        study.filtered(input.random("filtered")).stream()
                                .map(risk -> line.apply(VarEstimator.FILTERED, risk)),
                        Stream.ofNullable(study.overall(input.random("risk"))
                                        .byMethod()
                                        .get(RiskMethod.HISTORICAL))
                                .map(risk -> line.apply(VarEstimator.HISTORICAL, risk)))
                .toList();
    }

    private static Chart chart(List<Line> lines) {
        List<String> funds = lines.stream().map(Line::fund).distinct().toList();
        return new Chart.Bars(
                "One-day VaR at 99%",
                "",
                funds,
                Axis.percent("Loss"),
                Stream.of(VarEstimator.FILTERED, VarEstimator.HISTORICAL)
                        .map(estimator -> Series.of(
                                estimator.name(),
                                funds,
                                fund -> lines.stream()
                                        .filter(line -> line.fund().equals(fund)
                                                && line.estimator().equals(estimator))
                                        .mapToDouble(line ->
                                                line.risk().valueAtRisk().value())
                                        .findFirst()
                                        .orElse(Double.NaN)))
                        .toList());
    }

    private static Table table(List<Line> lines) {
        Table.Builder<Line> table = Table.of("fund-risk", "By fund and method", lines)
                .text("fund", "Fund", Line::fund)
                .text("method", "Method", line -> line.estimator().name())
                .asRowHeadings();
        Estimates.percent(table, "var", "VaR", 2, line -> line.risk().valueAtRisk());
        Estimates.percent(table, "cvar", "CVaR", 2, line -> line.risk().conditional());
        return table.integer("breaches", "Breaches", line -> line.test().count())
                .explained("The past days that lost more than the VaR of the evening before.")
                .decimal("expected", "Due", 0, line -> line.test().expected())
                .decimal(
                        "kupiecPValue",
                        "Kupiec's p",
                        3,
                        line -> line.test().days() == 0 ? null : line.test().kupiecPValue())
                .decimal(
                        "christoffersenPValue",
                        "Christoffersen's p",
                        3,
                        line -> line.test().days() == 0 ? null : line.test().christoffersenPValue())
                .text("verdict", "Verdict", line -> Json.name(VarEstimator.Verdict.of(line.test())))
                .explained(VarEstimator.Verdict.MEANING)
                .percent("filledShare", "Filled", 0, Line::filledShare)
                .explained(
                        "The share of the days that the fund lacks, which are filled from the two indices and not tested.")
                .note(
                        "CVaR is the mean loss beyond the VaR, and ± is one standard error. Kupiec tests the count of breaches, and Christoffersen whether they cluster.")
                .build();
    }
}
