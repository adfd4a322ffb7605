package io.regimewatch.schemas;

import com.fasterxml.jackson.annotation.JsonEnumDefaultValue;
import java.time.LocalDate;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;

/**
 * A request to run a market's scenarios. With the market's days up to its date, it fixes the result.
 *
 * @param id derived from the content
 * @param date the last day of history to use
 * @param days how many market days there are up to that date
 * @param daysDigest the {@linkplain #digest digest} of those days
 * @param matrix the matrix to stress: the one before the break while a break is open, else the rolling one
 * @param rowDays the days behind each row of the matrix, prior included, which say how certain it is
 * @param funds the ladder, most conservative first
 */
public record ScenarioRequest(
        String id,
        String market,
        LocalDate date,
        List<Reason> reasons,
        int days,
        String daysDigest,
        int regime,
        double k,
        List<List<Double>> matrix,
        List<Double> rowDays,
        List<String> funds,
        List<String> otherFunds,
        ScenarioSettings settings)
        implements Event {

    public ScenarioRequest {
        Require.name("id", id);
        Require.market(market);
        Require.present("date", date);
        reasons = Require.each("reasons", reasons);
        Require.present("daysDigest", daysDigest);
        Require.between("regime", regime, 1, 4);
        Require.between("k", k, 0.01, 10_000);
        matrix = Require.each("matrix", matrix).stream()
                .map(ScenarioRequest::row)
                .toList();
        rowDays = Require.each("rowDays", rowDays);
        Require.that(matrix.size() == 4 && rowDays.size() == 4, "matrix and rowDays must have four entries each");
        rowDays.forEach(weight -> Require.between("an entry of rowDays", weight, 0, 1e9));
        funds = Require.names("funds", funds);
        otherFunds = Require.names("otherFunds", otherFunds);
        Require.funds(funds, otherFunds, Require.present("settings", settings));
    }

    /** The text form of the wrapping sum of some days' {@linkplain MarketDay#fingerprint fingerprints}. */
    public static String digest(long sumOfFingerprints) {
        return HexFormat.of().toHexDigits(sumOfFingerprints);
    }

    /** The ladder, then the funds outside it. */
    public List<String> allFunds() {
        return Stream.concat(funds.stream(), otherFunds.stream()).toList();
    }

    private static List<Double> row(List<Double> cells) {
        List<Double> row = Require.each("a row of matrix", cells);
        Require.that(row.size() == 4, "a row of matrix has " + row.size() + " cells; it must have four");
        row.forEach(cell -> Require.between("a cell of matrix", cell, 0, 1));
        double sum = row.stream().mapToDouble(Double::doubleValue).sum();
        Require.that(Math.abs(sum - 1) < 1e-9, "a row of matrix adds up to " + sum + "; it must add up to 1");
        return row;
    }

    /** Why scenarios are wanted. */
    public enum Reason {
        REGIME_CHANGE,
        STRESS_CHANGE,
        DEFINITION,
        CORRECTION,
        LATE_FUND_PRICES,
        BACKFILL,
        SCHEDULE,
        USER,
        /** A reason newer than this library. */
        @JsonEnumDefaultValue
        OTHER
    }
}
