package io.regimewatch.studies.portfolio.stress;

import io.regimewatch.model.InputException;
import io.regimewatch.model.risk.Drawdowns;
import io.regimewatch.model.risk.Estimate;
import io.regimewatch.studies.portfolio.Filling;
import io.regimewatch.studies.portfolio.Holding;
import io.regimewatch.studies.portfolio.Names;
import io.regimewatch.studies.portfolio.Portfolio;
import io.regimewatch.studies.portfolio.ReturnTable;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Today's weights, bought at the start of a past period and held to its end. Returns are simple.
 *
 * @param path the portfolio's return from the start to each close
 */
public record Episode(List<LocalDate> closes, List<Double> path, List<Position> positions) {
    public Episode {
        closes = List.copyOf(closes);
        path = List.copyOf(path);
        positions = List.copyOf(positions);
    }

    /**
     * One holding over the period.
     *
     * @param result its return, whose error is that of filling
     * @param filledShare the share of the days that were filled
     */
    public record Position(Holding holding, Estimate result, double filledShare) {
        public double contribution() {
            return holding.weight() * result.value();
        }
    }

    /**
     * Holds a portfolio through some days.
     *
     * @param own the holdings' own returns on one or more days
     * @param filled the same days, filled
     * @throws InputException if a holding still lacks a return
     */
    public static Episode of(Portfolio portfolio, ReturnTable own, ReturnTable filled, List<Filling> fillings) {
        double[] path = new double[filled.closes().size()];
        List<Position> positions = new ArrayList<>();
        for (Holding holding : portfolio.holdings()) {
            String instrument = holding.instrument();
            Optional<Filling> filling = fillings.stream()
                    .filter(one -> one.instrument().equals(instrument))
                    .findFirst();
            if (filled.missingDays(instrument) > 0) {
                throw new InputException("\"%s\" lacks prices from %s to %s%s"
                        .formatted(
                                instrument,
                                filled.start(),
                                filled.end(),
                                filling.map(one -> ", and so does its proxy " + Names.listed(one.proxies()))
                                        .orElse("")));
            }
            double[] growth = filled.cumulative(instrument);
            Arrays.setAll(path, close -> path[close] + holding.weight() * Math.expm1(growth[close]));
            int missing = own.missingDays(instrument);
            double result = Math.expm1(growth[filled.size()]);
            double error = filling.map(one -> (1 + result) * one.errorOver(missing - own.suspendedDays(instrument)))
                    .orElse(0.0);
            positions.add(new Position(holding, new Estimate(result, error), (double) missing / own.size()));
        }
        return new Episode(filled.closes(), Arrays.stream(path).boxed().toList(), positions);
    }

    /** The return over the whole period. Its error takes the filled holdings' errors as independent. */
    public Estimate result() {
        double variance = positions.stream()
                .mapToDouble(position ->
                        Math.pow(position.holding().weight() * position.result().error(), 2))
                .sum();
        return new Estimate(path.get(path.size() - 1), Math.sqrt(variance));
    }

    /** The lowest that the return since the start ever was: zero or less. */
    public double lowest() {
        return Collections.min(path);
    }

    public LocalDate lowestOn() {
        return closes.get(path.indexOf(lowest()));
    }

    /** The deepest fall from a peak within the period; 1 if a leveraged portfolio lost everything. */
    public double maximumDrawdown() {
        if (lowest() <= -1) {
            return 1;
        }
        return Drawdowns.of(IntStream.range(1, path.size())
                        .mapToDouble(close -> Math.log1p(path.get(close)) - Math.log1p(path.get(close - 1)))
                        .toArray())
                .maximum();
    }

    /** The share of the gross weight, over the days, whose returns were filled. */
    public double filledShare() {
        double gross = 0;
        double filled = 0;
        for (Position position : positions) {
            gross += Math.abs(position.holding().weight());
            filled += Math.abs(position.holding().weight()) * position.filledShare();
        }
        return filled / gross;
    }
}
