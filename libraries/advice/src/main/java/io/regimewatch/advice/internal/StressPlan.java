package io.regimewatch.advice.internal;

import io.regimewatch.model.chain.RegimeTable;
import io.regimewatch.model.chain.TransitionCounts;
import io.regimewatch.model.chain.TransitionMatrix;
import io.regimewatch.model.regime.Regime;
import io.regimewatch.schemas.ScenarioRequest;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The stress levels of a request, in rising order, with today's among them. */
final class StressPlan {

    private final TransitionMatrix matrix;
    private final List<Double> rowDays;
    private final @Nullable RegimeTable factors;
    private final double k;
    private final double runAt;
    private final List<Double> levels;
    private final List<Double> feasible;
    private final List<TransitionMatrix> matrices;

    private StressPlan(ScenarioRequest request, @Nullable RegimeTable factors) {
        this.factors = factors;
        matrix = TransitionMatrix.of(request.matrix());
        rowDays = request.rowDays();
        k = factors == null ? request.k() : meanFactor(evidence(), factors);
        runAt = factors == null ? Math.min(k, matrix.largestFeasibleStress()) : k;
        TransitionMatrix today = factors == null ? matrix.stressed(runAt) : matrix.stressed(factors);
        levels = Stream.concat(request.settings().levels().stream(), Stream.of(runAt))
                .distinct()
                .sorted()
                .toList();
        feasible = levels.stream()
                .filter(level -> level == runAt || matrix.isFeasible(level))
                .toList();
        matrices = feasible.stream()
                .map(level -> level == runAt ? today : matrix.stressed(level))
                .toList();
    }

    /** The plan of a request, where any factors take the place of its k. */
    static StressPlan of(ScenarioRequest request, @Nullable RegimeTable factors) {
        return new StressPlan(request, factors);
    }

    /** Today's stress level. That of a stress matrix is the mean of its factors on the worsening transitions. */
    double k() {
        return k;
    }

    /** The level at which today is simulated: k, or the largest feasible one if k is beyond it. */
    double runAt() {
        return runAt;
    }

    boolean isGeneral() {
        return factors != null;
    }

    List<Double> levels() {
        return levels;
    }

    List<Double> feasible() {
        return feasible;
    }

    /** The matrix of each feasible level. */
    List<TransitionMatrix> matrices() {
        return matrices;
    }

    TransitionMatrix todaysMatrix() {
        return matrices.get(today());
    }

    /** The place of today's level among the feasible ones. */
    int today() {
        return feasible.indexOf(runAt);
    }

    /** The counts behind the matrix. A row said to have no days still needs some weight to be drawn from. */
    TransitionCounts evidence() {
        return TransitionCounts.of((from, to) -> matrix.get(from, to) * Math.max(1, rowDays.get(from.index())));
    }

    /** Today's stress on another matrix, or as much of it as that matrix can bear. */
    TransitionMatrix stressedAsToday(TransitionMatrix other) {
        RegimeTable general = factors;
        if (general == null) {
            return other.stressed(Math.min(k, other.largestFeasibleStress()));
        }
        return other.stressed(
                RegimeTable.of((from, to) -> general.get(from, to) / Math.max(1, leaving(other, general, from))));
    }

    private static double leaving(TransitionMatrix matrix, RegimeTable factors, Regime from) {
        return Regime.ALL.stream()
                .filter(to -> to != from)
                .mapToDouble(to -> matrix.get(from, to) * factors.get(from, to))
                .sum();
    }

    private static double meanFactor(TransitionCounts counts, RegimeTable factors) {
        double stressed = TransitionCounts.of((from, to) -> counts.get(from, to) * factors.get(from, to))
                .worsening();
        return counts.worsening() == 0 ? 1 : (double) Math.round(1000 * stressed / counts.worsening()) / 1000;
    }
}
