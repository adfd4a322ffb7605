package io.regimewatch.studies.pension.tails;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.regimewatch.model.risk.Estimate;
import io.regimewatch.studies.pension.Lehmer;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.distribution.StableSampler;
import org.apache.commons.rng.simple.RandomSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TailStudyTest {
    /** The stable maximum is by Nelder-Mead on a Fourier inversion in NumPy; the rest is SciPy's. */
    @Test
    void findsTheSameMaximaAsSciPy() {
        Lehmer random = new Lehmer(12_345);
        TailStudy study = TailStudy.of(DoubleStream.generate(random::uniform)
                .limit(400)
                .map(u -> 0.001 - 0.01 * (Math.pow(u, -0.3) - Math.pow(1 - u, -0.25)))
                .toArray());

        StableLaw law = study.stable().law();
        assertThat(law.alpha()).isCloseTo(1.61679, within(5e-4));
        assertThat(law.beta()).isCloseTo(-0.11164, within(2e-3));
        assertThat(law.scale()).isCloseTo(0.00396977, within(2e-6));
        assertThat(law.location()).isCloseTo(0.00094132, within(4e-6));
        assertThat(study.student().degrees().value()).isCloseTo(2.9994, within(1e-3));
        assertThat(study.candidates().stream()
                        .mapToDouble(one -> one.goodness().logLikelihood())
                        .toArray())
                .containsExactly(new double[] {1375.7584, 1423.8153, 1421.8987, 1421.8987}, within(1e-3));
        Goodness normal = study.candidates().get(0).goodness();
        assertThat(normal.kolmogorovSmirnov()).isCloseTo(0.0851073, within(1e-7));
        assertThat(normal.pValue()).isCloseTo(0.00608787, within(1e-7));
        assertThat(normal.andersonDarling()).isCloseTo(6.106537, within(1e-5));
    }

    @ParameterizedTest
    @CsvSource({"1.22, -0.19", "1.75, -0.78", "1.5, 0.25", "0.8, 0.4", "1.95, 0"})
    void recoversTheLawWithinItsErrors(double alpha, double beta) {
        StableFit fit = StableFit.of(draws(alpha, beta, 5000, 7));
        covers(fit.alpha(), alpha);
        covers(fit.beta(), beta);
        covers(fit.scale(), 0.006);
        covers(fit.location(), 0.0005);
        covers(
                fit.ofYear(252, year -> year.quantile(0.5)),
                StableLaw.of(alpha, beta, 0.006, 0.0005).sum(252).quantile(0.5));
        assertThat(fit.alpha().error()).isBetween(0.005, 0.03);
        assertThat(fit.isDegenerate()).isFalse();
    }

    @Test
    void normalReturnsHaveAnAlphaNearTwo() {
        assertThat(StableFit.of(draws(2, 0, 3000, 1)).alpha().value()).isGreaterThan(1.98);
    }

    @Test
    void theMixedLawSetsZerosApart() {
        double[] returns = draws(1.5, 0, 1500, 2);
        IntStream.range(0, 300).forEach(day -> returns[5 * day] = 0);
        TailStudy study = TailStudy.of(returns);

        assertThat(study.mixed().zeroShare().value()).isCloseTo(0.2, within(1e-12));
        covers(study.mixed().scale(), 0.006);
        assertThat(study.mixed().year(252).scale())
                .isCloseTo(study.mixed().law().sum(0.8 * 252).scale(), within(1e-12));
        TailStudy.Candidate mixed = study.closest();
        assertThat(mixed.family()).isEqualTo(TailStudy.Family.MIXED_STABLE);
        assertThat(mixed.aic()).isNaN();
        assertThat(mixed.quantile(0.5)).isZero();
        assertThat(mixed.cumulative(mixed.quantile(0.01))).isCloseTo(0.01, within(1e-8));
        assertThat(mixed.cumulative(mixed.quantile(0.9))).isCloseTo(0.9, within(1e-8));
    }

    @Test
    void aFundThatMostlyStandsStillIsMarkedAsDegenerate() {
        double[] returns = Arrays.copyOf(draws(1.7, 0, 200, 3), 600);
        assertThat(StableFit.of(returns).isDegenerate()).isTrue();
        assertThat(StableFit.mixed(returns).isDegenerate()).isFalse();
    }

    @Test
    void refusesTooFewOrEqualReturns() {
        assertThatThrownBy(() -> StableFit.of(draws(1.7, 0, 99, 3))).hasMessageContaining("has 99 daily returns");
        assertThatThrownBy(() -> StableFit.of(
                        DoubleStream.generate(() -> 1e-4).limit(300).toArray()))
                .hasMessageContaining("the same return");
    }

    private static double[] draws(double alpha, double beta, int days, long seed) {
        return StableSampler.of(RandomSource.SPLIT_MIX_64.create(seed), alpha, beta, 0.006, 0.0005)
                .samples(days)
                .toArray();
    }

    private static void covers(Estimate estimate, double truth) {
        assertThat(estimate.value()).isCloseTo(truth, within(3.5 * estimate.error()));
    }
}
