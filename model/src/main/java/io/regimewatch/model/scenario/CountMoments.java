package io.regimewatch.model.scenario;

import io.regimewatch.model.chain.TransitionMatrix;
import io.regimewatch.model.regime.Regime;
import java.util.Arrays;

/**
 * The exact means and covariances of a path's counts N: its days in each pool, and its switches. They are the same for
 * every fund.
 *
 * <p>A day's state is its regime with the stock labels of the last days, which fix its position. The recursion carries
 * P(state) and E[N·1{state}] forward a day at a time. A day that adds n to the counts adds E[N nᵀ + n Nᵀ + n nᵀ] to
 * E[N Nᵀ].
 */
final class CountMoments {

    private static final int COUNTS = Walk.COUNTS;
    private static final int CHANCE = COUNTS;
    private static final int WIDTH = COUNTS + 1;

    private final double[] means = new double[COUNTS];
    private final double[] covariances = new double[COUNTS * COUNTS];

    private CountMoments() {}

    static CountMoments of(TransitionMatrix matrix, int days, PathStart start, int lagDays) {
        States states = new States(lagDays, matrix);
        double[] now = new double[states.count * WIDTH];
        double[] next = new double[now.length];
        // The sums over all days of P(state) and of E[N before that day · 1{state}], which are all that the moments
        // need.
        double[] totals = new double[now.length];
        now[states.after(start.positions(lagDays), start.regime().index()) * WIDTH + CHANCE] = 1;
        for (int day = 0; day < days; day++) {
            for (int i = 0; i < now.length; i++) {
                totals[i] += now[i];
            }
            states.step(now, next);
            double[] spare = now;
            now = next;
            next = spare;
        }
        CountMoments moments = new CountMoments();
        moments.gather(states, totals);
        return moments;
    }

    double mean(int count) {
        return means[count];
    }

    double covariance(int one, int other) {
        return covariances[one * COUNTS + other];
    }

    private void gather(States states, double[] totals) {
        for (int state = 0; state < states.count; state++) {
            double visits = totals[state * WIDTH + CHANCE];
            int[] raised = states.switches(state)
                    ? new int[] {states.pools[state], Walk.SWITCHES}
                    : new int[] {states.pools[state]};
            for (int one : raised) {
                means[one] += visits;
                for (int other = 0; other < COUNTS; other++) {
                    covariances[one * COUNTS + other] += totals[state * WIDTH + other];
                    covariances[other * COUNTS + one] += totals[state * WIDTH + other];
                }
                for (int other : raised) {
                    covariances[one * COUNTS + other] += visits;
                }
            }
        }
        for (int i = 0; i < covariances.length; i++) {
            covariances[i] -= means[i / COUNTS] * means[i % COUNTS];
        }
    }

    /**
     * A state's bits, from the lowest: yesterday's position, today's, those already fixed for the next days (the last of
     * which is today's stock label), and today's bond label. So its two highest bits are its regime.
     */
    private static final class States {
        private final int span;
        private final int count;
        private final int[] pools;
        private final double[] moves = new double[16];

        States(int lagDays, TransitionMatrix matrix) {
            span = lagDays + 1;
            count = 4 << span;
            pools = new int[count];
            Arrays.setAll(pools, state -> Pool.index(state >> span, (state & 2) != 0));
            Arrays.setAll(moves, i -> matrix.get(Regime.ALL.get(i / 4), Regime.ALL.get(i % 4)));
        }

        int after(int positions, int regime) {
            return positions | regime << span;
        }

        boolean switches(int state) {
            return ((state ^ (state >> 1)) & 1) != 0;
        }

        /** Counts the day, and moves on. Four states that differ in their lowest and highest bit lead to the same four. */
        void step(double[] now, double[] next) {
            for (int state = 0; state < count; state++) {
                double chance = now[state * WIDTH + CHANCE];
                now[state * WIDTH + pools[state]] += chance;
                now[state * WIDTH + Walk.SWITCHES] += switches(state) ? chance : 0;
            }
            int half = count / 2 * WIDTH;
            int quarter = half / 2;
            for (int positions = 0; positions < 1 << span; positions++) {
                int from = 2 * positions * WIDTH;
                int to = positions * WIDTH;
                int calmBonds = 4 * (positions >> (span - 1));
                int bondCrisis = calmBonds + 8;
                for (int i = 0; i < WIDTH; i++) {
                    double x = now[from + i] + now[from + WIDTH + i];
                    double y = now[half + from + i] + now[half + from + WIDTH + i];
                    next[to + i] = x * moves[calmBonds] + y * moves[bondCrisis];
                    next[quarter + to + i] = x * moves[calmBonds + 1] + y * moves[bondCrisis + 1];
                    next[half + to + i] = x * moves[calmBonds + 2] + y * moves[bondCrisis + 2];
                    next[half + quarter + to + i] = x * moves[calmBonds + 3] + y * moves[bondCrisis + 3];
                }
            }
        }
    }
}
