package io.regimewatch.model.internal.prices;

import static org.assertj.core.api.Assertions.assertThat;

import io.regimewatch.model.Synthetic;
import io.regimewatch.model.market.DayEstimate;
import io.regimewatch.model.market.ModelSettings;
import io.regimewatch.model.regime.Regime;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuietStretchesTest {
    private static final int DAYS_INVESTED = 900;

    /** Steady interest, a high rate, a rate near zero, a price in coarse ticks, and a fund that is partly invested. */
    @ParameterizedTest
    @CsvSource({
        "0,90,1e-4,5e-5",
        "0,20,2e-4,1e-5",
        "0,300,2e-4,1e-4",
        "0,600,1e-4,3e-5",
        "0,120,1e-3,2e-4",
        "0,150,0,4e-5",
        "0,150,2e-4,6e-4",
        "200,100,1e-4,5e-5"
    })
    void aCashLikeStretchDoesNotBecomeTheCalmState(int from, int days, double mean, double spread) {
        Random random = new Random(5);
        double[] invested = new double[DAYS_INVESTED];
        Arrays.setAll(invested, day -> (inCrisis(day) ? 0.028 : 0.008) * random.nextGaussian());
        double[] stocks = DoubleStream.concat(
                        DoubleStream.concat(
                                Arrays.stream(invested, 0, from),
                                DoubleStream.generate(() -> mean + spread * random.nextGaussian())
                                        .limit(days)),
                        Arrays.stream(invested, from, DAYS_INVESTED))
                .toArray();
        double[] bonds = DoubleStream.generate(() -> 0.002 * random.nextGaussian())
                .limit(stocks.length)
                .toArray();
        List<DayEstimate> labelled = Synthetic.run(ModelSettings.defaults(), stocks, bonds);
        int wrong = 0;
        for (int day = 400; day < DAYS_INVESTED; day++) {
            wrong += labelled.get(days + day).regime().stockCrisis() == inCrisis(day) ? 0 : 1;
        }
        assertThat(wrong).as("of 500 days").isLessThan(25);
    }

    @Property(tries = 50, seed = "1")
    void aMarketWithCalmYearsAndCrisesHasNoQuietStretch(@ForAll long seed) {
        Random random = new Random(seed);
        List<Regime> regimes = Synthetic.regimes(Synthetic.PAPER, 2500, random);
        assertThat(QuietStretches.in(Synthetic.stocks(regimes, random))).isEmpty();
        assertThat(QuietStretches.in(Synthetic.bonds(regimes, random))).isEmpty();
    }

    @Test
    void aModelThatCallsMostDaysACrisisDoesNotFit() {
        CrisisShare share = CrisisShare.NONE;
        for (int day = 0; day < 600; day++) {
            share = share.plus(Synthetic.FIRST.plusDays(day), day >= 300);
        }
        assertThat(share.poorFit("Bonds", Synthetic.FIRST)).isEmpty();
        assertThat(share.plus(Synthetic.FIRST.plusDays(600), true).poorFit("Bonds", Synthetic.FIRST))
                .hasValueSatisfying(doubt -> assertThat(doubt.message()).contains("Bonds", "301 of its 601 days"));
    }

    @Test
    void aStormyIndexWhoseLabelsStillComeAndGoRaisesNoAlarm() {
        assertThat(crisisOn(55, 100).serious()).isFalse();
        assertThat(crisisOn(70, 100).serious()).isTrue();
        assertThat(crisisOn(275, 500).serious()).isTrue();
    }

    private static Doubt crisisOn(int last, int ofEvery) {
        CrisisShare share = CrisisShare.NONE;
        for (int day = 0; day < 2000; day++) {
            share = share.plus(Synthetic.FIRST.plusDays(day), day % ofEvery >= ofEvery - last);
        }
        return share.poorFit("Stocks", Synthetic.FIRST).orElseThrow();
    }

    private static boolean inCrisis(int day) {
        return (day >= 100 && day < 150) || (day >= 700 && day < 780);
    }
}
