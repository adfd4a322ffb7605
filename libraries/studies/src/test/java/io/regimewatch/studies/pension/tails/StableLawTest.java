package io.regimewatch.studies.pension.tails;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.math3.analysis.integration.IterativeLegendreGaussIntegrator;
import org.apache.commons.math3.distribution.LevyDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.rng.sampling.distribution.StableSampler;
import org.apache.commons.rng.simple.RandomSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StableLawTest {
    /** Values on which R's stabledist and SciPy agree. */
    @ParameterizedTest
    @CsvSource({
        "1.343, -0.083, -20, 3.300190e-4, 0.004824",
        "1.343, -0.083, -3, 0.03429936, 0.071180",
        "1.343, -0.083, 0, 0.2919653, 0.507660",
        "1.343, -0.083, 5, 0.008131862, 0.972071",
        "1.749, -0.778, -20, 1.000106e-4, 0.001107",
        "1.749, -0.778, -3, 0.04133744, 0.054623",
        "1.749, -0.778, 0, 0.2819098, 0.532953",
        "1.749, -0.778, 5, 8.295315e-4, 0.998238",
        "1.223, -0.190, -20, 5.327752e-4, 0.008542",
        "1.223, -0.190, -3, 0.03759374, 0.093121",
        "1.223, -0.190, 0, 0.2962445, 0.519701",
        "1.223, -0.190, 5, 0.008112606, 0.968239"
    })
    void matchesStabledistAndSciPy(double alpha, double beta, double x, double density, double cumulative) {
        StableLaw law = StableLaw.of(alpha, beta, 1, 0);
        assertThat(law.density(x)).isCloseTo(density, withinPercentage(1e-4));
        assertThat(law.cumulative(x)).isCloseTo(cumulative, within(1e-6));
    }

    /** By Gauss-Legendre inversion of the characteristic function, in NumPy. */
    @ParameterizedTest
    @CsvSource({
        "0.5, 0.3, 2, 4.798876994e-02, 0.720054444",
        "0.7, -0.6, -1.5, 9.270217581e-02, 0.337969946",
        "0.8, 1, 0.5, 1.934392880e-01, 0.456183880",
        "0.99, 0.5, -2, 4.042233793e-02, 0.075431771",
        "1.01, -0.9, 0.7, 2.711264361e-01, 0.816050751",
        "1.05, 1, -1.5, 9.365896019e-02, 0.024154600",
        "1.5, -1, 3, 4.669819850e-03, 0.998796111",
        "1.5, 0.5, 0.5, 2.541126866e-01, 0.598389078",
        "1.5, 0.5, 0.50001, 2.541117401e-01, 0.598391620",
        "1.99, 0.4, -6, 7.716027708e-05, 0.000115141",
        "1, 0.5, 1.5, 1.127889002e-01, 0.730969591",
        "1.002, -0.8, -4, 3.443684990e-02, 0.152393389"
    })
    void holdsInTheHardCorners(double alpha, double beta, double x, double density, double cumulative) {
        StableLaw law = StableLaw.of(alpha, beta, 1, 0);
        double tolerance = Math.abs(alpha - 1) < 0.005 ? 1e-4 : 2e-7;
        assertThat(law.density(x)).isCloseTo(density, withinPercentage(100 * tolerance));
        assertThat(law.cumulative(x)).isCloseTo(cumulative, within(tolerance));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-9, -0.7, 0, 0.3, 4, 12})
    void isTheNormalCauchyAndLevyLawWhereItShouldBe(double x) {
        assertThat(StableLaw.of(2, 0.7, 1, 0).logDensity(x))
                .isCloseTo(new NormalDistribution(null, 0, Math.sqrt(2)).logDensity(x), within(1e-6));
        assertThat(StableLaw.of(1, 0, 1, 0).density(x)).isCloseTo(1 / (Math.PI * (1 + x * x)), withinPercentage(0.01));
        assertThat(StableLaw.of(0.5, 1, 1, 0).cumulative(x))
                .isCloseTo(x < -1 ? 0 : new LevyDistribution(null, -1, 1).cumulativeProbability(x), within(1e-7));
    }

    @Property(tries = 40, seed = "3")
    void densityDistributionAndQuantileAgree(
            @ForAll @DoubleRange(min = 0.6, max = 2) double alpha,
            @ForAll @DoubleRange(min = -1, max = 1) double beta,
            @ForAll @DoubleRange(min = 0.05, max = 0.85) double share) {
        StableLaw law = StableLaw.of(alpha, beta, 0.01, 0.002);
        double area = new IterativeLegendreGaussIntegrator(8, 1e-7, 1e-9)
                .integrate(10_000, law::density, law.quantile(share), law.quantile(share + 0.1));
        assertThat(area).isCloseTo(0.1, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"1.4, -0.6", "1, 0.8", "0.8, 0.5"})
    void aSumFollowsTheLawOfSimulatedSums(double alpha, double beta) {
        StableSampler days = StableSampler.of(RandomSource.SPLIT_MIX_64.create(5L), alpha, beta, 0.01, 0.002);
        double[] sums =
                DoubleStream.generate(() -> days.samples(20).sum()).limit(1500).toArray();
        assertThat(Goodness.of(StableLaw.of(alpha, beta, 0.01, 0.002).sum(20), sums)
                        .pValue())
                .isGreaterThan(0.01);
    }

    @Test
    void theSearchsTableIsCloseToTheDensity() {
        StandardStable law = new StandardStable(1.3, -0.4);
        double[] points = {-900, -17.3, -2.2, -0.01, 0, 0.9, 3.7, 55};
        assertThat(law.roughLogDensities(points))
                .containsExactly(Arrays.stream(points).map(law::logDensity).toArray(), within(1e-4));
    }

    @Test
    void refusesParametersOutsideItsRange() {
        assertThatThrownBy(() -> StableLaw.of(2.1, 0, 1, 0)).hasMessageContaining("α = 2.1");
    }
}
