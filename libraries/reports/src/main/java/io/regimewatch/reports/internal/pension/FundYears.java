package io.regimewatch.reports.internal.pension;

import io.regimewatch.model.InputException;
import io.regimewatch.model.risk.Estimate;
import io.regimewatch.model.risk.Sample;
import io.regimewatch.model.scenario.Workers;
import io.regimewatch.presentation.Numbers;
import io.regimewatch.reports.internal.study.StudyText;
import io.regimewatch.studies.internal.BlockBootstrap;
import io.regimewatch.studies.internal.FittedYear;
import io.regimewatch.studies.pension.selection.AnnualLaw;
import io.regimewatch.studies.pension.tails.StableFit;
import io.regimewatch.studies.pension.tails.StableLaw;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * The law of a year's return for each fund that a saver may choose.
 *
 * @param source where the laws come from, as a sentence
 * @param warnings what the reader must know of them
 * @param resampled whether the laws are those of the funds' resampled days
 */
public record FundYears(List<Fund> funds, String source, List<String> warnings, boolean resampled) {
    /** A law's SD may be this many times the fund's own, or that share of it, without a warning. */
    static final double FAR = 1.5;

    /** Years that are resampled from runs of the days that all funds have, so that none gains from a kinder history. */
    public static FundYears history(CommonDays days) {
        DailyReturns first = days.returns().get(0);
        BlockBootstrap blocks = new BlockBootstrap(first.values().length, first.daysAYear());
        return new FundYears(
                days.returns().stream()
                        .map(fund -> Fund.of(fund, blocks.yearOf(fund.values())))
                        .toList(),
                "Years resampled from runs of the funds' own days, from " + days.span() + "." + days.remark(),
                days.warnings(),
                true);
    }

    /** Mixed stable laws of the same days, as published. */
    public static FundYears stable(CommonDays days, double cut) {
        List<DailyReturns> returns = days.returns();
        List<StableFit> fits = Workers.all()
                .map(returns.size(), i -> StableFit.mixed(returns.get(i).values()));
        List<String> warnings = new ArrayList<>(days.warnings());
        List<Fund> funds = new ArrayList<>();
        for (int i = 0; i < returns.size(); i++) {
            DailyReturns fund = returns.get(i);
            if (fits.get(i).isDegenerate()) {
                throw new InputException("no stable law fits " + fund.fund()
                        + ", as too many of its returns are equal; leave it out with --funds, or use --returns"
                        + " history");
            }
            StableLaw year = fits.get(i).year(fund.daysAYear());
            double highest = year.quantile(1 - cut);
            if (highest > Math.log(100)) {
                throw new InputException("the stable law of " + fund.fund()
                        + " lets it grow a hundredfold in a year; raise --truncate, leave it out with --funds,"
                        + " or use --returns history");
            }
            funds.add(Fund.of(fund, AnnualLaw.ofLogReturn(year::cumulative, year.quantile(cut), highest)));
            funds.get(i).distortion().ifPresent(warnings::add);
        }
        return new FundYears(
                funds,
                "Mixed stable laws fitted to " + days.span() + ", with the worst and the best " + StudyText.share(cut)
                        + " of years cut off." + days.remark(),
                warnings,
                false);
    }

    /** The place of the fund that has swung least in history, whatever a model makes of it. */
    public int calmest() {
        return funds.indexOf(Collections.min(
                funds,
                Comparator.comparingDouble(
                        fund -> Sample.of(fund.returns.values()).sd())));
    }

    /** The laws that another history could have given. */
    List<AnnualLaw> refitted(UniformRandomProvider random) {
        return FittedYear.refitted(
                funds.stream()
                        .map(fund -> new FittedYear(
                                fund.law,
                                fund.returns.values(),
                                fund.returns.year().days()))
                        .toList(),
                resampled,
                random);
    }

    /** A fund's law, and the daily returns behind it. */
    public static final class Fund {
        private final DailyReturns returns;
        private final AnnualLaw law;

        private Fund(DailyReturns returns, AnnualLaw law) {
            this.returns = returns;
            this.law = law;
        }

        static Fund of(DailyReturns returns, AnnualLaw law) {
            return new Fund(returns, law);
        }

        public String name() {
            return returns.fund();
        }

        public AnnualLaw law() {
            return law;
        }

        /** Its yearly growth in history, that of its mean log return. The error is the larger of those from days and from years. */
        Estimate pastGrowth() {
            Sample days = Sample.of(returns.values());
            double year = returns.year().days();
            double growth = Math.exp(year * days.mean());
            double[] years = returns.pastYears();
            double spread = Math.max(
                    Math.sqrt(year) * days.sd(),
                    years.length == 0 ? 0 : Sample.of(years).sd());
            return new Estimate(growth - 1, growth * spread / Math.sqrt(days.size() / year));
        }

        /** The simple returns of every run of a year's days; empty under three years. */
        Optional<Sample> pastYears() {
            double[] years = Arrays.stream(returns.pastYears()).map(Math::expm1).toArray();
            return years.length == 0 ? Optional.empty() : Optional.of(Sample.of(years));
        }

        private Optional<String> distortion() {
            Sample model = law.sample();
            return pastYears()
                    .filter(own -> model.sd() > FAR * own.sd()
                            || FAR * model.sd() < own.sd()
                            || model.maximum() > own.maximum() + 2 * own.sd()
                            || model.minimum() < own.minimum() - 2 * own.sd())
                    .map(own -> "The stable law distorts " + name() + ": its years have " + described(model)
                            + ", and the fund's own had " + described(own) + ". Prefer --returns history.");
        }

        private static String described(Sample years) {
            return "an SD of " + Numbers.percent(years.sd(), 1) + " and a range from "
                    + Numbers.percent(years.minimum(), 1) + " to " + Numbers.percent(years.maximum(), 1);
        }
    }
}
