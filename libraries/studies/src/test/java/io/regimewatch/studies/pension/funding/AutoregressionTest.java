package io.regimewatch.studies.pension.funding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.regimewatch.model.risk.Estimate;
import io.regimewatch.model.risk.Sample;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.junit.jupiter.api.Test;

/** Expected values are statsmodels'. Those of Phillips-Perron are Hamilton's formula on its OLS and HAC estimates. */
class AutoregressionTest {
    private final List<Year> history = SyntheticYears.history();
    private final Autoregression model = Autoregression.of(history, 2);

    @Test
    void fitsAsStatsmodelsDoes() {
        assertThat(model.logLikelihood()).isCloseTo(244.945254, within(1e-5));
        assertThat(model.largestRoot()).isCloseTo(0.67328215, within(1e-7));
        assertThat(model.constant(Year.Variable.STOCKS).value()).isCloseTo(-0.04345717, within(1e-7));
        Estimate weight = model.coefficient(Year.Variable.INFLATION, Year.Variable.BONDS, 2);
        assertThat(weight.value()).isCloseTo(-0.07502733, within(1e-7));
        assertThat(weight.error()).isCloseTo(0.03443743, within(1e-7));
        assertThat(model.longRun().values())
                .containsExactly(new double[] {0.02811129, 0.05169311, 0.09871206}, within(1e-7));
        assertThat(model.serialCorrelation().statistic()).isCloseTo(68.897616, within(1e-5));
        assertThat(model.serialCorrelation().pValue()).isCloseTo(0.581818, within(1e-6));
    }

    @Test
    void scoresLagsAsStatsmodelsDoes() {
        LagChoice choice = LagChoice.of(history);
        LagChoice.Score two = choice.scores().get(2);
        assertThat(new double[] {two.akaike(), two.schwarz(), two.hannanQuinn(), two.predictionError() * 1e8})
                .containsExactly(new double[] {-17.782178, -16.930633, -17.466384, 1.909193}, within(1e-5));
        assertThat(choice.best(LagChoice.Score::akaike)).isEqualTo(1);
        assertThat(choice.best(LagChoice.Score::schwarz)).isZero();
        assertThat(LagChoice.of(history.subList(0, 15)).scores()).hasSize(2);
    }

    @Test
    void testsUnitRootsAsStatsmodelsDoes() {
        double[] inflation = history.stream().mapToDouble(Year::inflation).toArray();
        double[] walk = history.stream().mapToDouble(Year::stocks).toArray();
        Arrays.parallelPrefix(walk, Double::sum);
        UnitRoot test = UnitRoot.dickeyFuller(inflation, 1);
        assertThat(new double[] {test.statistic(), test.pValue(), test.criticalAt5Percent()})
                .containsExactly(new double[] {-4.453450, 0.001797, -3.506289}, within(1e-6));
        assertThat(UnitRoot.dickeyFuller(walk, 1).pValue()).isCloseTo(0.973608, within(1e-6));
        assertThat(UnitRoot.phillipsPerron(inflation).statistic()).isCloseTo(-3.683275, within(1e-6));
    }

    @Test
    void theBootstrapHasTheForecastsMeanAndSpread() {
        UniformRandomProvider random = RandomSource.SPLIT_MIX_64.create(1L);
        List<Year> third = Stream.generate(() -> model.simulate(3, random).get(2))
                .limit(40_000)
                .toList();
        double[] means = {0.02409069, 0.053739, 0.10711486};
        double[] sds = {0.01615126, 0.05736264, 0.16419858};
        for (int i = 0; i < 3; i++) {
            Year.Variable variable = Year.Variable.ALL.get(i);
            Sample sample = Sample.of(
                    third.stream().mapToDouble(year -> year.get(variable)).toArray());
            assertThat(sample.mean()).isCloseTo(means[i], within(4 * sds[i] / 200));
            assertThat(sample.sd()).isCloseTo(sds[i], withinPercentage(1.5));
        }
    }

    @Test
    void refusesAShortADegenerateAndAnUnstableHistory() {
        List<Year> flat = history.stream()
                .map(year -> new Year(0.02, year.bonds(), year.stocks()))
                .toList();
        List<Year> explosive = IntStream.range(0, 50)
                .mapToObj(i -> new Year(
                        0.01 * Math.pow(1.1, i) + history.get(i).inflation() / 10,
                        history.get(i).bonds(),
                        history.get(i).stocks()))
                .toList();
        assertThatThrownBy(() -> Autoregression.of(history.subList(0, 26), 4))
                .hasMessageContainingAll("26 years", "4 lags needs 27");
        assertThatThrownBy(() -> Autoregression.of(flat, 1)).hasMessageContaining("constant");
        assertThatThrownBy(() -> Autoregression.of(explosive, 1).longRun())
                .hasMessageContaining("unstable: its largest root is 1.");
    }
}
