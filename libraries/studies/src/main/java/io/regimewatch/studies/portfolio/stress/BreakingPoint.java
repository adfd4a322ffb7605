package io.regimewatch.studies.portfolio.stress;

import io.regimewatch.model.risk.Estimate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The smallest stress level at which a risk passes a limit. Risk need not rise with k all the way, so a geometric grid
 * finds the first crossing, and halving narrows it to a hundredth of k.
 *
 * @param k 1 if the limit is passed with no stress; empty if no feasible stress passes it
 * @param low with {@code high}, where the risk's 90% interval begins and ends to pass the limit
 * @param curve the risk at every level that was tried
 */
public record BreakingPoint(
        OptionalDouble k, OptionalDouble low, OptionalDouble high, NavigableMap<Double, Estimate> curve) {
    private static final int GRID = 16;
    private static final double PRECISION = 1.01;
    private static final double Z_90 = 1.645;

    /** Risks that are cheaper to find for several levels, and several subjects, at once. */
    @FunctionalInterface
    public interface Risks {
        /** For each subject, always in the same order, its risk at each of some rising levels. */
        List<List<Estimate>> at(List<Double> levels);
    }

    /** Each subject's breaking point between 1 and the largest feasible level. */
    public static List<BreakingPoint> search(Risks risks, double limit, double largest) {
        List<NavigableMap<Double, Estimate>> curves = new ArrayList<>();
        List<Double> levels = grid(largest);
        while (!levels.isEmpty()) {
            List<List<Estimate>> found = risks.at(levels);
            for (int subject = 0; subject < found.size(); subject++) {
                if (curves.size() == subject) {
                    curves.add(new TreeMap<>());
                }
                for (int i = 0; i < levels.size(); i++) {
                    curves.get(subject).put(levels.get(i), found.get(subject).get(i));
                }
            }
            levels = curves.stream()
                    .flatMap(curve -> halfway(curve, limit).stream())
                    .distinct()
                    .sorted()
                    .toList();
        }
        return curves.stream()
                .map(curve -> new BreakingPoint(
                        crossing(curve, limit, 0),
                        crossing(curve, limit, Z_90),
                        crossing(curve, limit, -Z_90),
                        Collections.unmodifiableNavigableMap(curve)))
                .toList();
    }

    private static List<Double> grid(double largest) {
        return IntStream.rangeClosed(0, GRID)
                .mapToObj(step -> Math.pow(largest, (double) step / GRID))
                .distinct()
                .toList();
    }

    private static Optional<Double> halfway(NavigableMap<Double, Estimate> curve, double limit) {
        return curve.entrySet().stream()
                .filter(point -> point.getValue().value() > limit)
                .findFirst()
                .flatMap(above -> Optional.ofNullable(curve.lowerKey(above.getKey()))
                        .filter(below -> above.getKey() > below * PRECISION)
                        .map(below -> Math.sqrt(below * above.getKey())));
    }

    /** Where the risk plus so many errors first passes the limit, on the line between the levels to either side. */
    private static OptionalDouble crossing(NavigableMap<Double, Estimate> curve, double limit, double errors) {
        double lastLevel = Double.NaN;
        double lastRisk = Double.NaN;
        for (Map.Entry<Double, Estimate> point : curve.entrySet()) {
            double risk = point.getValue().value() + errors * point.getValue().error();
            if (risk > limit) {
                return OptionalDouble.of(
                        Double.isNaN(lastLevel)
                                ? point.getKey()
                                : lastLevel + (point.getKey() - lastLevel) * (limit - lastRisk) / (risk - lastRisk));
            }
            lastLevel = point.getKey();
            lastRisk = risk;
        }
        return OptionalDouble.empty();
    }
}
