package io.regimewatch.model.scenario;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.regimewatch.model.Synthetic;
import io.regimewatch.model.regime.Regime;
import io.regimewatch.model.risk.Statistic;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The engine against the scenario tables of Kabašinskas et al. (2024). */
class PublishedScenariosTest {
    private static final Ladder LADDER =
            new Ladder(List.of("54-60", "61-67", "68-74", "75-81", "82-88", "89-95", "96-02"), List.of("T"));
    private static final List<Double> LEVELS = List.of(1.0, 2.0, 3.0, 4.0, 10.0, 20.0, 50.0);
    private static final double[] TOLERANCES = {0.025, 0.02, 0.16, 0.25, 0.025, 0.025, 0.06, 0.065, 0.09};
    private static final int POOL = 4000;

    private static Simulation simulation;
    private static List<List<Comparison>> grid;

    @BeforeAll
    static void simulate() throws IOException {
        List<String[]> moments = rows("calibrated-funds.csv");
        NormalDistribution normal = new NormalDistribution(null, 0, 1);
        double[] z = IntStream.range(0, POOL)
                .mapToDouble(i -> normal.inverseCumulativeProbability((i + 0.5) / POOL))
                .toArray();
        double spread = Math.sqrt(StatUtils.populationVariance(z));
        List<Regime> regimes = Regime.ALL.stream()
                .flatMap(regime -> Collections.nCopies(POOL, regime).stream())
                .toList();
        Pools pools = Pools.of(
                PooledDays.of(regimes, Trading.INSTANT, 10),
                LADDER,
                fund -> moments.stream()
                        .filter(row -> row[0].equals(fund))
                        .flatMapToDouble(row -> Arrays.stream(z)
                                .map(x -> Double.parseDouble(row[2]) + Double.parseDouble(row[3]) * x / spread))
                        .toArray());
        // The tolerances are nearly used up by the paper's own error, so ours must be small beside it.
        simulation = Simulation.of(pools, Trading.INSTANT, PathStart.CALM, new Simulation.Size(400_000, 1100), 1);
        grid = simulation.compare(
                LEVELS.stream().map(Synthetic.PAPER::stressed).toList(), Objective.SHARPE, Workers.all());
    }

    @Test
    void all168RowsAreWithinTheErrorOfThePapersFiveThousandPaths() throws IOException {
        assertThat(rows("published-scenarios.csv")).hasSize(168).allSatisfy(row -> {
            Outcome outcome = at(row[1], Double.parseDouble(row[2])).outcome(SwitchStrategy.valueOf(row[0]));
            for (int i = 0; i < TOLERANCES.length; i++) {
                assertThat(outcome.get(Statistic.ALL.get(i)).value())
                        .as("%s of %s", Statistic.ALL.get(i), String.join(",", row))
                        .isCloseTo(Double.parseDouble(row[3 + i]), within(TOLERANCES[i]));
            }
        });
    }

    @Test
    void theExactMomentsAgreeWithNumPy() {
        List<ByStrategy<Moments>> exact = simulation.exactMoments(Synthetic.PAPER);
        assertThat(new double[] {
                    exact.get(0).a().mean(),
                    exact.get(0).a().sd(),
                    exact.get(3).a().mean(),
                    exact.get(3).a().sd()
                })
                .containsExactly(new double[] {0.245182, 0.174672, 1.290429, 0.579026}, within(1e-6));
    }

    @Test
    void bySharpeTheBoldFundsFleeUnderMildStressAndNotUnderExtreme() {
        for (String fund : LADDER.rungs().subList(2, 7)) {
            assertThat(Stream.of(1.0, 2.0, 3.0, 4.0)
                            .map(k -> at(fund, k).choice().strategy()))
                    .as(fund)
                    .containsOnly(SwitchStrategy.C);
            assertThat(Stream.of(20.0, 50.0).map(k -> at(fund, k).choice().strategy()))
                    .as(fund)
                    .doesNotContain(SwitchStrategy.C);
        }
    }

    private static Comparison at(String fund, double k) {
        return grid.get(LADDER.funds().indexOf(fund)).get(LEVELS.indexOf(k));
    }

    private static List<String[]> rows(String name) throws IOException {
        try (InputStream in = PublishedScenariosTest.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .skip(2)
                    .map(line -> line.split(","))
                    .toList();
        }
    }
}
