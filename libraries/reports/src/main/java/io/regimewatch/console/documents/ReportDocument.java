package io.regimewatch.console.documents;

import io.regimewatch.console.tables.StatusWords;
import io.regimewatch.model.scenario.Workers;
import io.regimewatch.presentation.Block;
import io.regimewatch.presentation.Chart;
import io.regimewatch.presentation.Document;
import io.regimewatch.presentation.Section;
import io.regimewatch.reports.internal.MarketStudy;
import io.regimewatch.reports.internal.backtest.ForecastTables;
import java.time.LocalDate;

/** Everything that the pages say of a market, as one document. */
public final class ReportDocument {
    private ReportDocument() {}

    public static Document of(MarketView view, LocalDate today) {
        Document.Builder report = Document.titled("Regime report: " + view.name())
                .subtitle("As of " + view.status().date() + ". " + StatusWords.summary(view.status()))
                .sections(TodayDocument.of(view, today, fund -> "").sections().stream()
                        .map(section -> new Section(
                                section.title().equals(TodayDocument.PAST) ? "Terms" : section.title(),
                                section.blocks().stream()
                                        .filter(block -> !(block instanceof Chart
                                                && section.title().equals(TodayDocument.PAST)))
                                        .toList()))
                        .toList())
                .section("History")
                .addAll(HistoryDocument.blocks(view))
                .section("The chain")
                .addAll(ChainDocument.blocks(view));
        for (String fund : view.definition().allFunds()) {
            report.section(fund)
                    .addAll(FundDocument.advice(view, fund))
                    .addAll(FundDocument.scenarios(view, fund))
                    .addAll(BacktestDocument.ofFund(view, fund));
        }
        Hindsight hindsight = Hindsight.of(view);
        report.section("In hindsight")
                .addAll(HindsightDocument.blocks(hindsight))
                .add(hindsight.scores())
                .addAll(ForecastTables.blocks(view.days()));
        for (MarketStudy study : MarketStudy.values()) {
            report.section(study.title()).addAll(study.of(view, Workers.all()).all(Block.class));
        }
        return report.build();
    }
}
