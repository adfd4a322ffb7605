package io.regimewatch.reports.internal.pension;

import io.regimewatch.model.scenario.Workers;
import io.regimewatch.studies.internal.RefitRange;
import io.regimewatch.studies.internal.SavingsPaths;
import io.regimewatch.studies.pension.selection.AnnualLaw;
import io.regimewatch.studies.pension.selection.FundMenu;
import io.regimewatch.studies.pension.selection.Inflation;
import io.regimewatch.studies.pension.selection.Saver;
import io.regimewatch.studies.pension.selection.Selected;
import io.regimewatch.studies.pension.selection.SelectionStudy;
import io.regimewatch.studies.pension.selection.TreeShape;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;

/** What the chosen funds lead to: the spread of the savings, and how much of the answer hangs on this one history. */
public final class SelectionOutlook {
    private static final int PATHS = 40_000;
    private static final int REFIT_PATHS = 2000;

    /** Refits are many, so each has two trees of at most this shape. */
    private static final TreeShape REFIT_SHAPE = new TreeShape(10, 50, 50);

    private final Saver saver;
    private final FundMenu menu;
    private final Inflation inflation;
    private final long seed;
    private final Map<SavingsPaths.Course, List<SavingsPaths.Spread>> spreads = new HashMap<>();
    private final List<Refit> refits = new ArrayList<>();

    /** One saver's choices on one resampled history, and the median savings that they lead to. */
    record Refit(Selected choice, double median) {}

    public SelectionOutlook(Saver saver, FundMenu menu, Inflation inflation, long seed) {
        this.saver = saver;
        this.menu = menu;
        this.inflation = inflation;
        this.seed = seed;
    }

    /** Solves the study again for some savers, on each of so many resampled histories. */
    public SelectionOutlook refit(FundYears years, TreeShape shape, List<Selected> savers, int count, Runnable done) {
        SelectionStudy study = new SelectionStudy(
                List.of(savers.get(0).yearsLeft()),
                savers.stream().map(Selected::attitude).toList(),
                new TreeShape(
                        Math.min(shape.first(), REFIT_SHAPE.first()),
                        Math.min(shape.middle(), REFIT_SHAPE.middle()),
                        Math.min(shape.last(), REFIT_SHAPE.last())),
                2);
        long[] seeds = RandomSource.SPLIT_MIX_64.create(~seed).longs(count).toArray();
        Workers.all()
                .map(count, i -> {
                    UniformRandomProvider random = RandomSource.SPLIT_MIX_64.create(seeds[i]);
                    List<AnnualLaw> laws = years.refitted(random);
                    FundMenu other = new FundMenu(
                            IntStream.range(0, laws.size())
                                    .mapToObj(fund -> new FundMenu.Fund(
                                            laws.get(fund),
                                            menu.funds().get(fund).fee()))
                                    .toList(),
                            menu.safest(),
                            menu.switchCost());
                    SavingsPaths paths = new SavingsPaths(saver, other, inflation);
                    List<Refit> answers = study.run(saver, other, inflation, random, new Workers(1), () -> {}).stream()
                            .map(choice -> new Refit(
                                    choice,
                                    paths.of(SavingsPaths.Course.of(choice), REFIT_PATHS, seed)
                                            .get(saver.years() - 1)
                                            .median()))
                            .toList();
                    done.run();
                    return answers;
                })
                .forEach(refits::addAll);
        return this;
    }

    /** The savings at the end of each year, with the funds that a saver chooses most often. */
    List<SavingsPaths.Spread> overYears(Selected choice) {
        return spreads.computeIfAbsent(
                SavingsPaths.Course.of(choice),
                course -> new SavingsPaths(saver, menu, inflation).of(course, PATHS, seed));
    }

    SavingsPaths.Spread atRetirement(Selected choice) {
        return overYears(choice).get(saver.years() - 1);
    }

    /** The same saver's refits. */
    List<Refit> refitsOf(Selected choice) {
        return refits.stream()
                .filter(refit -> refit.choice.attitude().equals(choice.attitude()))
                .toList();
    }

    RefitRange median(Selected choice) {
        return RefitRange.of(
                refitsOf(choice), Refit::median, atRetirement(choice).median());
    }

    RefitRange meanLost(Selected choice) {
        return RefitRange.of(
                refitsOf(choice),
                refit -> refit.choice.meanLost().value(),
                choice.meanLost().value());
    }

    /** The share of refits that choose the same fund after a year; NaN without refits. */
    double agreement(Selected choice) {
        return refitsOf(choice).stream()
                .mapToDouble(refit ->
                        refit.choice.afterAYear().fund() == choice.afterAYear().fund() ? 1 : 0)
                .average()
                .orElse(Double.NaN);
    }
}
