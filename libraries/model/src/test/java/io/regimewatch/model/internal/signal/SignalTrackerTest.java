package io.regimewatch.model.internal.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.regimewatch.model.Synthetic;
import io.regimewatch.model.regime.Regime;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SignalTrackerTest {
    private static final int DAYS = 3300;

    private final double[] returns;
    private final boolean[] labels = new boolean[DAYS];
    private final List<SignalReading> straight;

    SignalTrackerTest() {
        Random random = new Random(3);
        List<Regime> regimes = Synthetic.regimes(Synthetic.PAPER, DAYS, random);
        returns = Synthetic.stocks(regimes, random);
        IntStream.range(0, DAYS).forEach(day -> labels[day] = regimes.get(day).stockCrisis());
        // Prices that stand still give ties among the residuals.
        IntStream.range(0, DAYS / 7).forEach(week -> returns[7 * week] = week % 2 == 0 ? 0.0 : -0.0);
        straight = SignalTracker.readings(returns, labels);
    }

    @Test
    void theRollingWindowsGiveWhatTheFormulasGiveFromScratch() {
        double[] price = new double[DAYS + 1];
        double[] variance = new double[DAYS + 1];
        price[0] = 1;
        variance[0] = Math.max(1e-8, returns[0] * returns[0]);
        for (int t = 1; t <= DAYS; t++) {
            double r = returns[t - 1];
            price[t] = price[t - 1] * Math.exp(r);
            variance[t] =
                    0.02 * Math.max(1e-8, longVariance(t)) + (r < 0 ? 0.14 : 0.02) * r * r + 0.9 * variance[t - 1];
        }
        for (int t : new int[] {504, 505, 2519, 2520, 2521, 2583, 2584, 2585, DAYS}) {
            SignalReading.Trend trend =
                    Objects.requireNonNull(straight.get(t - 1).trend());
            SignalReading.Intensity intensity =
                    Objects.requireNonNull(straight.get(t - 1).intensity());
            double[] earlier = Arrays.copyOfRange(variance, Math.max(64, t - 2520), t);
            double[] residuals = IntStream.rangeClosed(Math.max(64, t - 2519), t)
                    .mapToDouble(s -> returns[s - 1] / Math.sqrt(variance[s - 1]))
                    .sorted()
                    .toArray();
            double rank = 0.05 * (residuals.length + 1);
            int k = (int) rank;
            double quantile = residuals[k - 1] + (rank - k) * (residuals[k] - residuals[k - 1]);

            assertThat(new double[] {
                        trend.gap(), trend.width(), intensity.drawdown(), intensity.percentile(), intensity.var95()
                    })
                    .containsExactly(
                            new double[] {
                                price[t]
                                                * 200
                                                / Arrays.stream(price, t - 199, t + 1)
                                                        .sum()
                                        - 1,
                                0.2 * Math.sqrt(252 * longVariance(t)),
                                1
                                        - price[t]
                                                / Arrays.stream(price, t - 251, t + 1)
                                                        .max()
                                                        .orElseThrow(),
                                100.0
                                        * Arrays.stream(earlier)
                                                .filter(v -> v < variance[t])
                                                .count()
                                        / earlier.length,
                                -quantile * Math.sqrt(variance[t])
                            },
                            within(1e-10));
        }
    }

    @Test
    void aResumedTrackerGivesTheSameBits() {
        SignalTracker tracker = SignalTracker.start();
        for (int day = 0; day < DAYS; day++) {
            int taken = day;
            if (day < 70 || day % 37 == 0 || (day > 2515 && day < 2590)) {
                tracker = SignalTracker.resume(tracker.snapshot(), (past, variances) -> {
                    Arrays.setAll(past, i -> returns[taken - past.length + i]);
                    Arrays.setAll(
                            variances,
                            i -> straight.get(taken - past.length + i).variance());
                });
            }
            assertThat(tracker.advance(returns[day], labels[day])).isEqualTo(straight.get(day));
        }
        assertThat(tracker.snapshot()).hasSize(31);
        assertThat(straight).anyMatch(SignalReading::confirmed);
    }

    @Test
    void aCutHistoryChangesNoEarlierDay() {
        assertThat(SignalTracker.readings(Arrays.copyOf(returns, 900), Arrays.copyOf(labels, 900)))
                .isEqualTo(straight.subList(0, 900));
    }

    @Test
    void aFallIsConfirmedOnlyOnATurbulentDayAndEndsOnlyAboveTheBand() {
        double[] course = IntStream.range(0, 700)
                .mapToDouble(day -> (day % 2 == 0 ? 0.01 : -0.01) + (day == 300 ? -0.2 : day == 400 ? 0.3 : 0))
                .toArray();
        boolean[] turbulent = new boolean[700];
        turbulent[250] = true;
        turbulent[310] = true;

        boolean[] confirmed = SignalTracker.confirmed(course, turbulent);

        assertThat(IntStream.range(0, 700).filter(day -> confirmed[day]))
                .containsExactlyElementsOf(IntStream.range(310, 400).boxed().toList());
    }

    @Test
    void aPriceThatStandsStillStaysCalmAndNormal() {
        boolean[] turbulent = new boolean[600];
        Arrays.fill(turbulent, true);

        List<SignalReading> flat = SignalTracker.readings(new double[600], turbulent);

        assertThat(flat).noneMatch(SignalReading::confirmed);
        assertThat(flat.get(197).trend()).isNull();
        assertThat(flat.get(198).trend()).isEqualTo(new SignalReading.Trend(0, 0));
        assertThat(flat.get(502).intensity()).isNull();
        assertThat(flat.get(503).intensity())
                .extracting("percentile", "band", "drawdown", "var99")
                .containsExactly(0.0, IntensityBand.NORMAL, 0.0, 0.0);
    }

    @Test
    void theWildestPricesGiveFiniteReadings() {
        returns[600] = 1400;
        returns[601] = -1400;

        assertThat(SignalTracker.readings(returns, labels).toString()).doesNotContain("NaN", "Infinity");
    }

    @Test
    void aBandIsLeftLowerThanItIsEntered() {
        IntensityBand band = IntensityBand.NORMAL;
        StringBuilder seen = new StringBuilder();
        for (double percentile : new double[] {89, 90, 80, 79, 99, 97, 96, 98, 90, 89, 94, 10}) {
            band = band.next(percentile);
            seen.append(band == IntensityBand.EXTREME ? 'X' : band.name().charAt(0));
        }

        assertThat(seen).hasToString("NEENXXHHHEEN");
    }

    @Test
    void aSnapshotOfAnotherFormatOrOfOtherDaysIsRefused() {
        SignalTracker tracker = SignalTracker.start();
        tracker.advance(0.01, false);

        assertThatThrownBy(() -> SignalTracker.resume(new byte[] {9}, (past, variances) -> {}))
                .hasMessageContaining("format 9");
        assertThatThrownBy(() -> SignalTracker.resume(tracker.snapshot(), (past, variances) -> {})
                        .advance(0, false))
                .hasMessageContaining("stored days");
    }

    private double longVariance(int t) {
        return Arrays.stream(returns, Math.max(0, t - 2520), t)
                .map(r -> r * r)
                .average()
                .orElseThrow();
    }
}
