package io.regimewatch.studies.internal;

import io.regimewatch.model.InputException;
import io.regimewatch.model.scenario.Workers;
import io.regimewatch.studies.pension.funding.Autoregression;
import io.regimewatch.studies.pension.funding.FundingPaths;
import io.regimewatch.studies.pension.funding.LagChoice;
import io.regimewatch.studies.pension.funding.Plan;
import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.jspecify.annotations.Nullable;

/** The funding study again, on models that are fitted to histories drawn from the real one's model. */
public record FundingRefits(List<FundingGrid> grids, int unstable) {
    /** A chance from so many paths errs by about two points, which is little beside the range. */
    private static final int PATHS = 400;

    /**
     * Runs the refits. One whose model is unstable is left out, and counted.
     *
     * @param lags null where Akaike's criterion chooses them for each history
     * @param assumedInflation null for each model's long-run mean
     */
    public static FundingRefits of(
            Plan plan,
            Autoregression model,
            @Nullable Integer lags,
            @Nullable Double assumedInflation,
            FundingGrid.Request request,
            long[] seeds,
            Runnable done) {
        List<FundingGrid> grids = Workers.all()
                .map(seeds.length, i -> {
                    UniformRandomProvider random = RandomSource.SPLIT_MIX_64.create(seeds[i]);
                    try {
                        Autoregression other = model.refitted(
                                years -> lags == null ? LagChoice.of(years).best(LagChoice.Score::akaike) : lags,
                                random);
                        return Optional.of(FundingGrid.of(
                                FundingPaths.of(
                                        plan,
                                        other,
                                        assumedInflation == null
                                                ? other.longRun().inflation()
                                                : assumedInflation,
                                        PATHS,
                                        request.horizon(),
                                        random),
                                request,
                                () -> {}));
                    } catch (InputException unstable) {
                        return Optional.<FundingGrid>empty();
                    } finally {
                        done.run();
                    }
                })
                .stream()
                .flatMap(Optional::stream)
                .toList();
        return new FundingRefits(grids, seeds.length - grids.size());
    }

    public RefitRange chance(FundingGrid real, FundingGrid.Cell cell) {
        int place = real.cells().indexOf(cell);
        return RefitRange.of(
                grids,
                grid -> grid.cells().get(place).risk().chance().value(),
                cell.risk().chance().value());
    }

    public RefitRange rate(FundingGrid real, FundingGrid.Lowest lowest) {
        int place = real.lowest().indexOf(lowest);
        return RefitRange.of(
                grids,
                grid -> grid.lowest().get(place).rate().value(),
                lowest.rate().value());
    }
}
