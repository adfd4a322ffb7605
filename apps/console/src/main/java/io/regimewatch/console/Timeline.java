package io.regimewatch.console;

import io.regimewatch.schemas.MarketDay;
import io.regimewatch.schemas.StressLevel;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * One trading day as a flat row, which is what charting tools want.
 *
 * @param time the date's midnight in UTC, as Unix milliseconds
 * @param stock with {@code bond}, the index from a start of 100
 */
record Timeline(
        LocalDate date,
        long time,
        int regime,
        boolean warmUp,
        double stock,
        double bond,
        double stockCrisisProbability,
        double bondCrisisProbability,
        double k,
        @Nullable Double kLow,
        @Nullable Double kHigh) {

    static List<Timeline> of(List<MarketDay> days) {
        List<Timeline> rows = new ArrayList<>();
        double stock = 0;
        double bond = 0;
        for (MarketDay day : days) {
            stock += day.stockReturn();
            bond += day.bondReturn();
            StressLevel.FromMatrices interval = day.stress().fromMatrices();
            rows.add(new Timeline(
                    day.date(),
                    TimeUnit.DAYS.toMillis(day.date().toEpochDay()),
                    day.regime(),
                    day.warmUp(),
                    100 * Math.exp(stock),
                    100 * Math.exp(bond),
                    day.stockCrisisProbability(),
                    day.bondCrisisProbability(),
                    day.k(),
                    interval == null ? null : interval.low(),
                    interval == null ? null : interval.high()));
        }
        return rows;
    }
}
