package io.regimewatch.model.regime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.regimewatch.model.Synthetic;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.RealDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.junit.jupiter.api.Test;

/** The fast passes against a sum over every path of states. */
class TrellisTest {
    private static final Hmm MODEL = Hmm.of(0.001, 0.007, 0.1, -0.002, 0.02, 0.2);

    @Property(tries = 40, seed = "1")
    void likelihoodAndSmoothingAgreeWithEnumeration(
            @ForAll long seed, @ForAll @IntRange(min = 2, max = 12) int degrees) {
        Density density = degrees == 2 ? new GaussianDensity() : new StudentDensity(degrees);
        Random random = new Random(seed);
        double[] returns = DoubleStream.generate(() -> 0.012 * random.nextGaussian())
                .limit(9)
                .toArray();
        double total = 0;
        double[] inCrisis = new double[returns.length];
        for (int path = 0; path < 1 << returns.length; path++) {
            double weight = 1;
            for (int day = 0; day < returns.length; day++) {
                boolean crisis = (path >> day & 1) != 0;
                double chance =
                        day == 0 ? MODEL.crisisShare() : (path >> day - 1 & 1) != 0 ? 1 - MODEL.leave() : MODEL.enter();
                Hmm.State state = crisis ? MODEL.crisis() : MODEL.calm();
                double z = (returns[day] - state.mean()) / state.scale();
                RealDistribution law =
                        degrees == 2 ? new NormalDistribution(null, 0, 1) : new TDistribution(null, degrees);
                weight *= (crisis ? chance : 1 - chance) * law.density(z) / state.scale();
            }
            total += weight;
            for (int day = 0; day < returns.length; day++) {
                inCrisis[day] += (path >> day & 1) * weight;
            }
        }
        double sum = total;
        Trellis trellis = new Trellis(density, returns);
        assertThat(trellis.forward(MODEL, MODEL.crisisShare())).isCloseTo(Math.log(total), within(1e-8));
        assertThat(MODEL.filter(density, returns)[8]).isCloseTo(inCrisis[8] / total, within(1e-9));
        trellis.backward(MODEL);
        assertThat(trellis.smoothed())
                .containsExactly(
                        Arrays.stream(inCrisis).map(weight -> weight / sum).toArray(), within(1e-8));
    }

    @Test
    void aFullFitRecoversThePlantedModelAndItsStates() {
        Random random = new Random(5);
        List<Regime> regimes = Synthetic.regimes(Synthetic.PAPER, 20_000, random);
        FullFit fit = FullFit.of(Synthetic.stocks(regimes, random));
        assertThat(fit.model().calm().scale()).isCloseTo(0.007, withinPercentage(3));
        assertThat(fit.model().crisis().scale()).isCloseTo(0.021, withinPercentage(3));
        boolean[] path = fit.viterbi();
        double[] smoothed = fit.smoothed();
        assertThat(IntStream.range(0, 20_000)
                        .filter(day -> path[day] != regimes.get(day).stockCrisis()))
                .hasSizeLessThan(700);
        assertThat(IntStream.range(0, 20_000)
                        .filter(day -> smoothed[day] > 0.5 != regimes.get(day).stockCrisis()))
                .hasSizeLessThan(700);
    }
}
