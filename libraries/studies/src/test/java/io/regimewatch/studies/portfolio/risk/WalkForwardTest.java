package io.regimewatch.studies.portfolio.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.regimewatch.model.regime.Regime;
import io.regimewatch.model.risk.Sample;
import io.regimewatch.studies.portfolio.Holding;
import io.regimewatch.studies.portfolio.Portfolio;
import io.regimewatch.studies.portfolio.PriceHistory;
import io.regimewatch.studies.portfolio.RegimeHistory;
import io.regimewatch.studies.portfolio.ReturnTable;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class WalkForwardTest {
    @Test
    void eachForecastIsThatOfTheWindowBeforeItsDay() {
        Random random = new Random(1);
        NavigableMap<LocalDate, Double> prices = new TreeMap<>();
        double price = 100;
        for (int day = 0; day < 3000; day++) {
            // Rounded prices make equal returns, which the sorted window must tell apart no more than it needs to.
            price *= Math.exp(0.01 * random.nextGaussian());
            prices.put(LocalDate.of(2000, 1, 1).plusDays(day), Math.rint(price));
        }
        ReturnTable table = ReturnTable.of(List.of(new PriceHistory("Synthetic", prices)));
        double[] returns = table.simpleReturns("Synthetic");

        List<WalkForward.Day> days = WalkForward.of(
                        new Portfolio(List.of(new Holding("Synthetic", "", 1))),
                        table,
                        new RegimeHistory(Collections.nCopies(3000, Regime.CALM)),
                        LocalDate.MIN,
                        0.99)
                .days();

        assertThat(days).hasSize(returns.length - 250);
        for (int i = 0; i < days.size(); i += 7) {
            Sample before = Sample.of(Arrays.copyOfRange(returns, Math.max(0, 250 + i - WalkForward.WINDOW), 250 + i));
            assertThat(days.get(i).overall().historical()).isEqualTo(before.valueAtRisk(0.99));
            assertThat(days.get(i).overall().normal())
                    .isCloseTo(2.3263478740 * before.sd() - before.mean(), within(1e-10));
        }
    }
}
