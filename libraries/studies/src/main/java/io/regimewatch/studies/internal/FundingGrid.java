package io.regimewatch.studies.internal;

import io.regimewatch.model.scenario.Workers;
import io.regimewatch.studies.pension.funding.FundingPaths;
import io.regimewatch.studies.pension.funding.Position;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** What the paths say of each equity share and contribution rate, in every year up to the last one reported. */
public record FundingGrid(Request request, List<Cell> cells, List<Lowest> lowest) {
    public static FundingGrid of(FundingPaths paths, Request request, Runnable done) {
        List<YearEnd> ends = Workers.all()
                .map(request.equity.size(), i -> {
                    double share = request.equity.get(i);
                    List<YearEnd> years = paths.eachYear(share, position -> YearEnd.of(position, share, request));
                    done.run();
                    return years;
                })
                .stream()
                .flatMap(List::stream)
                .toList();
        return new FundingGrid(
                request,
                ends.stream()
                        .flatMap(end -> end.cells.stream())
                        .sorted(Comparator.comparingDouble(Cell::contribution))
                        .toList(),
                ends.stream()
                        .map(YearEnd::lowest)
                        .filter(one -> request.years.contains(one.year))
                        .toList());
    }

    /** One policy's years, in order. */
    public List<Cell> over(double contribution, double equity) {
        return cells.stream()
                .filter(cell -> cell.contribution == contribution && cell.equity == equity)
                .toList();
    }

    /** Each list is in rising order. */
    public record Request(List<Double> contributions, List<Double> equity, List<Integer> years, double target) {
        public int horizon() {
            return years.get(years.size() - 1);
        }
    }

    /** One policy in one year, with the 5th, 50th and 95th percentile of assets over liability. */
    public record Cell(
            double contribution, double equity, int year, Position.Risk risk, double low, double median, double high) {}

    /** The lowest contribution rate that meets the target in one year. */
    public record Lowest(double equity, int year, Position.Rate rate) {}

    private record YearEnd(List<Cell> cells, Lowest lowest) {
        static YearEnd of(Position position, double equity, Request request) {
            List<Cell> cells = new ArrayList<>();
            for (double rate : request.contributions) {
                double[] ratios = position.fundingRatios(rate).quantiles(0.05, 0.5, 0.95);
                cells.add(
                        new Cell(rate, equity, position.year(), position.risk(rate), ratios[0], ratios[1], ratios[2]));
            }
            return new YearEnd(cells, new Lowest(equity, position.year(), position.lowestRate(request.target)));
        }
    }
}
