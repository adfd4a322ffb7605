package io.regimewatch.studies.portfolio.stress;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Why a portfolio's return differs from a benchmark's, by asset class (Brinson and Fachler, 1985). With the portfolio's
 * weight w and return r in a class, the benchmark's v and b, and the benchmark's total B: allocation is (w − v)(b − B),
 * selection v(r − b) and interaction (w − v)(r − b). Over all classes they add up to the difference.
 *
 * <p>A class that one side lacks takes the other's return, so that all of it is allocation. What long and short
 * positions earn in a class of no net weight is selection.
 */
public record Attribution(List<Effects> classes) {
    private static final double NO_WEIGHT = 1e-9;

    public Attribution {
        classes = List.copyOf(classes);
    }

    /** One class. A side's return is NaN where it has no weight. */
    public record Effects(
            String assetClass,
            double weight,
            double result,
            double benchmarkWeight,
            double benchmarkResult,
            double allocation,
            double selection,
            double interaction) {
        public double total() {
            return allocation + selection + interaction;
        }
    }

    public static Attribution of(List<Episode.Position> portfolio, List<Episode.Position> benchmark) {
        double total =
                benchmark.stream().mapToDouble(Episode.Position::contribution).sum();
        return new Attribution(Stream.concat(portfolio.stream(), benchmark.stream())
                .map(position -> position.holding().assetClass())
                .distinct()
                .map(name -> effects(name, Side.of(portfolio, name), Side.of(benchmark, name), total))
                .toList());
    }

    /** An effect's sum over the classes. */
    public double sum(ToDoubleFunction<Effects> effect) {
        return classes.stream().mapToDouble(effect).sum();
    }

    private static Effects effects(String name, Side own, Side other, double total) {
        double b = other.resultOr(own.resultOr(total));
        double r = own.resultOr(b);
        double over = own.weight() - other.weight();
        double hedged = (own.contribution() - own.weight() * r) - (other.contribution() - other.weight() * b);
        return new Effects(
                name,
                own.weight(),
                own.resultOr(Double.NaN),
                other.weight(),
                other.resultOr(Double.NaN),
                over * (b - total),
                other.weight() * (r - b) + hedged,
                over * (r - b));
    }

    private record Side(double weight, double contribution) {
        static Side of(List<Episode.Position> positions, String assetClass) {
            List<Episode.Position> inside = positions.stream()
                    .filter(position -> position.holding().assetClass().equals(assetClass))
                    .toList();
            return new Side(
                    inside.stream()
                            .mapToDouble(position -> position.holding().weight())
                            .sum(),
                    inside.stream().mapToDouble(Episode.Position::contribution).sum());
        }

        double resultOr(double otherwise) {
            return Math.abs(weight) < NO_WEIGHT ? otherwise : contribution / weight;
        }
    }
}
