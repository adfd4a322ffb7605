package io.regimewatch.model.history;

import io.regimewatch.model.chain.TransitionCounts;
import io.regimewatch.model.chain.TransitionMatrix;
import io.regimewatch.model.regime.Regime;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Pearson's χ² test of a first-order chain against a second-order one: given today's regime, is tomorrow's
 * independent of yesterday's (Anderson and Goodman, 1957)?
 *
 * <p>Regimes last long, so most cells expect far less than one count, and the χ² law then rejects a true first-order
 * chain too often. The p-value is therefore taken from chains simulated from the fitted first-order matrix.
 *
 * @param asymptoticPValue by the χ² law, for comparison with published tests
 */
public record MarkovTest(double statistic, int degreesOfFreedom, double pValue, double asymptoticPValue) {
    private static final int STATES = 4;

    /** Tests three or more days against so many simulated chains. */
    public static MarkovTest of(List<Regime> days, int simulations, UniformRandomProvider random) {
        if (days.size() < 3 || simulations < 1) {
            throw new IllegalArgumentException("the Markov test needs three days and one simulation at least");
        }
        int[] path = days.stream().mapToInt(Regime::index).toArray();
        Pearson seen = pearson(path);
        TransitionMatrix matrix = TransitionCounts.along(days).matrix();
        double[] cells = matrix.rows().stream()
                .flatMap(List::stream)
                .mapToDouble(Double::doubleValue)
                .toArray();
        int asLarge = 0;
        for (int i = 0; i < simulations; i++) {
            for (int day = 1; day < path.length; day++) {
                path[day] = next(cells, path[day - 1], random.nextDouble());
            }
            asLarge += pearson(path).statistic >= seen.statistic - 1e-9 ? 1 : 0;
        }
        double asymptotic = seen.degrees == 0 ? 1 : Gamma.regularizedGammaQ(seen.degrees / 2.0, seen.statistic / 2);
        return new MarkovTest(seen.statistic, seen.degrees, (asLarge + 1.0) / (simulations + 1), asymptotic);
    }

    private static int next(double[] cells, int from, double uniform) {
        double left = uniform;
        for (int to = 0; to < STATES; to++) {
            left -= cells[from * STATES + to];
            if (left < 0) {
                return to;
            }
        }
        return from;
    }

    private static Pearson pearson(int[] path) {
        long[][][] triples = new long[STATES][STATES][STATES];
        for (int day = 2; day < path.length; day++) {
            triples[path[day - 1]][path[day - 2]][path[day]]++;
        }
        double statistic = 0;
        int degrees = 0;
        for (long[][] table : triples) {
            int[] rows = IntStream.range(0, STATES)
                    .filter(row -> Arrays.stream(table[row]).sum() > 0)
                    .toArray();
            int[] columns = IntStream.range(0, STATES)
                    .filter(column -> Arrays.stream(table).anyMatch(row -> row[column] > 0))
                    .toArray();
            if (rows.length > 1 && columns.length > 1) {
                statistic += new org.apache.commons.math3.stat.inference.ChiSquareTest()
                        .chiSquare(Arrays.stream(rows)
                                .mapToObj(row -> Arrays.stream(columns)
                                        .mapToLong(column -> table[row][column])
                                        .toArray())
                                .toArray(long[][]::new));
                degrees += (rows.length - 1) * (columns.length - 1);
            }
        }
        return new Pearson(statistic, degrees);
    }

    private record Pearson(double statistic, int degrees) {}
}
