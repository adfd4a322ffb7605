package io.regimewatch.schemas;

import java.time.LocalDate;

/**
 * A market has moved from one regime to another.
 *
 * @param sequence counts a market's regime changes from 1, so that a subscriber can see that it missed none
 * @param daysInFrom trading days spent in the regime that was left
 */
public record RegimeChange(
        String market,
        LocalDate date,
        long sequence,
        int from,
        int to,
        RegimeName fromName,
        RegimeName toName,
        double stockCrisisProbability,
        double bondCrisisProbability,
        double k,
        int daysInFrom,
        Cause cause)
        implements Event {}
