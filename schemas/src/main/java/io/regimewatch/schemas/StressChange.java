package io.regimewatch.schemas;

import java.time.LocalDate;

/**
 * A market's stress level has moved to another band.
 *
 * @param sequence counts a market's band changes from 1
 */
public record StressChange(
        String market,
        LocalDate date,
        long sequence,
        Band from,
        Band to,
        int regime,
        double k,
        StressLevel stress,
        Cause cause)
        implements Event {}
