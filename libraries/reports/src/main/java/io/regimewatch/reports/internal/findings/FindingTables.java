package io.regimewatch.reports.internal.findings;

import io.regimewatch.presentation.Document;
import io.regimewatch.presentation.Table;
import io.regimewatch.schemas.Finding;
import io.regimewatch.schemas.Json;
import java.util.List;

/** Findings on a market's prices and set-up, as a table or as paragraphs. */
public final class FindingTables {
    private FindingTables() {}

    /** The table {@code findings}, with a row for each. */
    public static Table of(List<Finding> findings) {
        return Table.of("findings", "Findings", findings)
                .text("kind", "Kind", finding -> Json.name(finding.kind()))
                .flag("serious", "Serious", Finding::serious)
                .text("instrument", "Instrument", Finding::instrument)
                .date("date", "From", Finding::date)
                .date("lastDate", "To", Finding::lastDate)
                .text("message", "Found", Finding::message)
                .text("handling", "What Regimewatch does", Finding::handling)
                .text("remedy", "What you can do", Finding::remedy)
                .build();
    }

    /** Adds each finding as a paragraph of its own, which a terminal shows better than a wide table. */
    public static Document.Builder addEach(List<Finding> findings, Document.Builder document) {
        for (Finding finding : findings) {
            document.section((finding.serious() ? "Serious: " : "") + Json.name(finding.kind()) + ", "
                            + finding.instrument() + ", " + finding.date())
                    .paragraph(finding.message())
                    .items(List.of(
                            "What Regimewatch does: " + finding.handling(), "What you can do: " + finding.remedy()));
        }
        return document;
    }

    /** Adds a section of the findings that are dealt with, if there are any. The serious ones head every page. */
    public static Document.Builder addSettled(List<Finding> findings, Document.Builder document) {
        List<String> settled = findings.stream()
                .filter(finding -> !finding.serious())
                .map(Finding::text)
                .toList();
        return settled.isEmpty()
                ? document
                : document.section("The latest findings in the prices").items(settled);
    }
}
