package io.regimewatch.studies.pension.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.regimewatch.studies.pension.Lehmer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class InflationFitTest {
    /** By statsmodels' MarkovRegression on the lagged series, with a switching constant and variance. */
    @Test
    void findsTheSameMaximumAsStatsmodels() {
        Lehmer random = new Lehmer(777);
        double[] rates = new double[120];
        rates[0] = 0.02;
        boolean turbulent = false;
        for (int year = 1; year < rates.length; year++) {
            turbulent ^= random.uniform() > (turbulent ? 0.8 : 0.92);
            rates[year] =
                    (turbulent ? 0.03 : 0.008) + 0.5 * rates[year - 1] + (turbulent ? 0.025 : 0.005) * random.normal();
        }
        InflationFit fit = InflationFit.of(rates);

        assertThat(fit.logLikelihood()).isCloseTo(360.30840, within(1e-4));
        assertThat(fit.persistence().value()).isCloseTo(0.511481, within(1e-4));
        assertThat(fit.persistence().error()).isCloseTo(0.037377, within(1e-4));
        assertThat(fit.quiet().stay().value()).isCloseTo(0.851471, within(1e-4));
        assertThat(fit.quiet().stay().error()).isCloseTo(0.050559, within(1e-4));
        assertThat(fit.turbulent().constant().value()).isCloseTo(0.0302525, within(1e-5));
        assertThat(fit.turbulent().constant().error()).isCloseTo(0.0049976, within(1e-5));
        assertThat(fit.turbulent().sd().value()).isCloseTo(Math.sqrt(6.297461) / 100, within(1e-5));
        assertThat(fit.model().turbulentNow()).isCloseTo(0.040067, within(1e-4));
    }

    @Test
    void refusesAShortAConstantAndAnExplosiveSeries() {
        Lehmer random = new Lehmer(3);
        double[] explosive = IntStream.range(0, 50)
                .mapToDouble(year -> 0.01 * Math.pow(1.06, year) + 0.0005 * random.normal())
                .toArray();
        assertThatThrownBy(() -> InflationFit.of(new double[19])).hasMessageContaining("has 19 years");
        assertThatThrownBy(() -> InflationFit.of(new double[30])).hasMessageContaining("follows exactly");
        assertThatThrownBy(() -> InflationFit.of(explosive)).hasMessageContaining("unstable");
    }
}
