package io.regimewatch.studies.internal;

import io.regimewatch.model.risk.Sample;
import io.regimewatch.studies.pension.selection.AnnualLaw;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/** The law of a fund's yearly return, with the daily log returns that it was fitted to. */
public final class FittedYear {

    private static final int QUANTILES = 2000;

    private final AnnualLaw law;
    private final double[] returns;
    private final double daysAYear;

    public FittedYear(AnnualLaw law, double[] returns, double daysAYear) {
        this.law = law;
        this.returns = returns.clone();
        this.daysAYear = daysAYear;
    }

    /**
     * The laws that another history could have given, drawn from runs of days that all funds share. A stable or regime law
     * is too slow to fit again, so it is moved and stretched by as much as the mean and the SD of the days have changed.
     *
     * @param resampled whether the laws are those of the funds' resampled days, and so can be made anew
     */
    public static List<AnnualLaw> refitted(List<FittedYear> funds, boolean resampled, UniformRandomProvider random) {
        FittedYear shortest = Collections.min(funds, Comparator.comparingInt(fund -> fund.returns.length));
        BlockBootstrap blocks =
                new BlockBootstrap(shortest.returns.length, (int) Math.max(1, Math.round(shortest.daysAYear)));
        int[] days = blocks.history(random);
        return funds.stream()
                .map(fund -> {
                    double[] own =
                            Arrays.copyOfRange(fund.returns, fund.returns.length - days.length, fund.returns.length);
                    double[] drawn =
                            Arrays.stream(days).mapToDouble(day -> own[day]).toArray();
                    return resampled ? blocks.yearOf(drawn) : fund.moved(Sample.of(own), Sample.of(drawn));
                })
                .toList();
    }

    private AnnualLaw moved(Sample before, Sample after) {
        double centre = Math.log1p(law.growth());
        double stretch = before.sd() > 0 ? after.sd() / before.sd() : 1;
        double shift = daysAYear * (after.mean() - before.mean());
        double[] values = law.sample()
                .quantiles(IntStream.range(0, QUANTILES)
                        .mapToDouble(i -> i / (QUANTILES - 1.0))
                        .toArray());
        return AnnualLaw.of(share ->
                Math.expm1(centre + shift + stretch * (Math.log1p(values[(int) (share * values.length)]) - centre)));
    }
}
