package io.regimewatch.reports.internal.fund;

import io.regimewatch.presentation.Numbers;
import io.regimewatch.presentation.Table;
import io.regimewatch.schemas.Evidence;
import io.regimewatch.schemas.FundProfile;
import io.regimewatch.schemas.Json;
import io.regimewatch.schemas.Recommendation;
import io.regimewatch.schemas.ScenarioResult;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** What was done to each fund, and the evidence behind its advice, as tables. */
public final class FundTables {
    private FundTables() {}

    /** The table {@code funds}: one row for each fund that is simulated. CSV and JSON add the standard errors. */
    public static Table profiles(List<ScenarioResult> results) {
        List<Profiled> rows = results.stream()
                .flatMap(result ->
                        Stream.ofNullable(result.profile()).map(profile -> new Profiled(result.fund(), profile)))
                .toList();
        Table.Builder<Profiled> table = Table.of("funds", "How each fund is simulated", rows)
                .text("fund", "Fund", Profiled::fund)
                .asRowHeadings();
        exposure(table, "history", "History", row -> row.profile().history())
                .explained("How far it has followed stocks / bonds over its whole history.");
        exposure(table, "today", "Today", row -> row.profile().today())
                .explained("The same over its last 252 prices if its mix has changed, and else over its history.");
        exposure(table, "simulated", "Simulated", row -> row.profile().simulated())
                .missingAs("as it was")
                .explained("What the scenarios take: today's exposures, those of a sibling, or the stated shares.");
        return table.flag("gliding", "Gliding", row -> row.profile().gliding())
                .explained("Whether its mix has changed.")
                .integer("delayDays", "Delay", row -> row.profile().delayDays())
                .explained("Trading days until its price shows four fifths of an index move.")
                .decimal("smoothing", "Smoothing", 1, row -> row.profile().smoothing())
                .explained("How many times wider its own moves are over a month than its daily prices suggest.")
                .text(
                        "sibling",
                        "Sibling",
                        row -> row.profile().sibling() == null
                                ? null
                                : row.profile().sibling().fund())
                .missingAs("–")
                .explained("An older fund that moves like it, and from which it is simulated.")
                .percent("rSquared", "Explained", 0, row -> row.profile().rSquared())
                .explained("The share of its variance that the two indices explain.")
                .note("Exposures are to stocks / bonds. Today's standard errors are at most "
                        + largest(rows, FundProfile.Exposure::stocksError) + " / "
                        + largest(rows, FundProfile.Exposure::bondsError) + "; CSV and JSON have each one.")
                .build();
    }

    /** The table {@code evidence}: for each fund that has a record of switching, half out beside all out. */
    public static Table evidence(List<Recommendation> recommendations) {
        List<Walked> rows = recommendations.stream()
                .flatMap(advice -> Stream.ofNullable(advice.evidence())
                        .flatMap(evidence ->
                                evidence.byDepth().stream().map(at -> new Walked(advice.fund(), evidence, at))))
                .toList();
        return Table.of("evidence", "The record of switching in this market", rows)
                .text("fund", "Fund", Walked::fund)
                .asRowHeadings()
                .text("crisisFund", "Moves to", row -> row.evidence().crisisFund())
                .percent("depth", "Share", 0, row -> row.at().depth())
                .explained("The share of the holding that moves.")
                .decimal("years", "Years", 1, row -> row.evidence().years())
                .percent("cost", "Cost a year", 1, row -> row.at().cost())
                .explained("The yearly log return of holding the fund, less that of switching.")
                .percent("costError", "±", 1, row -> row.at().costError())
                .percent("worstFall", "Worst fall", 1, row -> row.at().worstFall())
                .percent("holdWorstFall", "If held", 1, row -> row.evidence().holdWorstFall())
                .explained("The worst fall of holding the fund.")
                .percent("mixFundShare", "Mix", 0, row -> row.at().mixFundShare())
                .explained("The fund's share of the fixed mix with the safest fund that swung as much.")
                .percent("mixWorstFall", "Its fall", 1, row -> row.at().mixWorstFall())
                .percent("leadOverMix", "Lead", 1, row -> row.at().leadOverMix())
                .signed()
                .explained("The yearly log return of switching, less that of the mix.")
                .percent("leadOverMixError", "±", 1, row -> row.at().leadOverMixError())
                .text("verdict", "Verdict", row -> Json.name(row.at().verdict()))
                .note("Real prices, with each day's trigger as it was known then. ± is a standard error, and a lead"
                        + " within two of them is unproven.")
                .build();
    }

    /** Four columns for programs, and then one for people. */
    private static Table.Builder<Profiled> exposure(
            Table.Builder<Profiled> table, String key, String label, Table.Value<Profiled, FundProfile.Exposure> of) {
        BiConsumer<String, ToDoubleFunction<FundProfile.Exposure>> column =
                (suffix, part) -> table.decimal(key + suffix, "", 3, row -> {
                            FundProfile.Exposure exposure = of.of(row);
                            return exposure == null ? null : part.applyAsDouble(exposure);
                        })
                        .dataOnly();
        column.accept("Stocks", FundProfile.Exposure::stocks);
        column.accept("StocksError", FundProfile.Exposure::stocksError);
        column.accept("Bonds", FundProfile.Exposure::bonds);
        column.accept("BondsError", FundProfile.Exposure::bondsError);
        return table.text(key, label, row -> {
                    FundProfile.Exposure exposure = of.of(row);
                    return exposure == null
                            ? null
                            : Numbers.percent(exposure.stocks(), 0) + " / " + Numbers.percent(exposure.bonds(), 0);
                })
                .peopleOnly();
    }

    private static String largest(List<Profiled> rows, ToDoubleFunction<FundProfile.Exposure> error) {
        return Numbers.percent(
                rows.stream()
                        .map(row -> row.profile().today())
                        .mapToDouble(error)
                        .max()
                        .orElse(0),
                1);
    }

    private record Profiled(String fund, FundProfile profile) {}

    private record Walked(String fund, Evidence evidence, Evidence.AtDepth at) {}
}
