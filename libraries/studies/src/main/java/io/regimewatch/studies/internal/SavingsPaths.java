package io.regimewatch.studies.internal;

import io.regimewatch.model.risk.Sample;
import io.regimewatch.studies.pension.selection.FundMenu;
import io.regimewatch.studies.pension.selection.Inflation;
import io.regimewatch.studies.pension.selection.Saver;
import io.regimewatch.studies.pension.selection.Selected;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.rng.simple.RandomSource;

/** A career's savings year by year, for a saver who holds three given funds in turn. */
public final class SavingsPaths {
    private static final int POINTS = 2000;
    private static final double[] SHARES =
            IntStream.range(0, POINTS).mapToDouble(i -> i / (POINTS - 1.0)).toArray();

    private final Saver saver;
    private final FundMenu menu;
    private final Inflation inflation;
    private final double[][] returns;
    private final double[] raises;

    /** The funds of the first year, of the years up to the late choice, and of so many years after it. */
    public record Course(int start, int middle, int late, int yearsLeft) {
        /** The funds that a saver chooses most often. */
        public static Course of(Selected choice) {
            return new Course(
                    choice.start().fund(),
                    choice.afterAYear().fund(),
                    choice.late().orElse(choice.afterAYear()).fund(),
                    choice.yearsLeft());
        }
    }

    /** The 5th, 25th, 50th, 75th and 95th percentile of the savings at the end of a year. */
    public record Spread(double p5, double p25, double median, double p75, double p95) {}

    public SavingsPaths(Saver saver, FundMenu menu, Inflation inflation) {
        this.saver = saver;
        this.menu = menu;
        this.inflation = inflation;
        returns = menu.funds().stream()
                .map(fund -> fund.returns().sample().quantiles(SHARES))
                .toArray(double[][]::new);
        raises = saver.salaryGrowth().sample().quantiles(SHARES);
    }

    /** One spread for each year of the career. */
    public List<Spread> of(Course course, int paths, long seed) {
        UniformRandomProvider random = RandomSource.SPLIT_MIX_64.create(seed);
        ZigguratSampler.NormalizedGaussian shocks = ZigguratSampler.NormalizedGaussian.of(random);
        double[][] savings = new double[saver.years()][paths];
        for (int path = 0; path < paths; path++) {
            double held = saver.savings();
            double salary = saver.salary();
            double rate = inflation.latest();
            boolean turbulent = random.nextDouble() < inflation.turbulentNow();
            for (int year = 0, before = course.start; year < savings.length; year++) {
                int fund = year == 0
                        ? course.start
                        : year < savings.length - course.yearsLeft ? course.middle : course.late;
                turbulent = random.nextDouble()
                        < (turbulent
                                ? inflation.turbulent().stay()
                                : 1 - inflation.quiet().stay());
                Inflation.State state = turbulent ? inflation.turbulent() : inflation.quiet();
                rate = state.constant() + inflation.persistence() * rate + state.sd() * shocks.sample();
                held *= (fund == before ? 1 : 1 - menu.switchCost())
                        * Math.max(
                                0,
                                1
                                        + returns[fund][random.nextInt(POINTS)]
                                        - menu.funds().get(fund).fee()
                                        - rate);
                held += saver.contribution() * salary;
                salary *= 1 + raises[random.nextInt(POINTS)];
                savings[year][path] = held;
                before = fund;
            }
        }
        return Stream.of(savings)
                .map(year -> Sample.of(year).quantiles(0.05, 0.25, 0.5, 0.75, 0.95))
                .map(q -> new Spread(q[0], q[1], q[2], q[3], q[4]))
                .toList();
    }
}
