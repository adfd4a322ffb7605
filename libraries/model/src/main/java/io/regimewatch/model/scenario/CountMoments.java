package io.regimewatch.model.scenario;

import io.regimewatch.model.chain.TransitionMatrix;
import io.regimewatch.model.regime.Regime;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The exact means and covariances of a path's counts N: its days in each pool, and its switches. They are the same for
 * every fund.
 *
 * <p>A day's state is its regime with the triggers of the last days, which fix its position. The recursion carries
 * P(state) and E[N·1{state}] forward a day at a time at first, and then by doubling. A day that adds n to the counts adds E[N nᵀ + n Nᵀ + n nᵀ] to
 * E[N Nᵀ].
 *
 * <p>A state is a mode and some positions. The <i>mode</i> is what the chain knows of the day, with the trigger as its
 * lowest bit: the regime's index, or twice that plus the flag. The <i>positions</i> are, from the lowest bit, yesterday's,
 * today's, and those already fixed for the next days. With a lag of 2, the second day of a stock crisis has mode 01 and
 * positions 100: at home yesterday and today, and switched tomorrow. To move on, the trigger is put above the positions
 * (1100) and the lowest bit is dropped (110), whatever tomorrow's mode is. Its two lowest bits differ, so that day counts
 * a switch.
 */
final class CountMoments {

    private static final int COUNTS = Walk.COUNTS;
    private static final int CHANCE = CountingMatrix.CHANCE;
    private static final int WIDTH = COUNTS + 1;

    private final double[] means = new double[COUNTS];
    private final double[] covariances = new double[COUNTS * COUNTS];

    private CountMoments() {}

    static CountMoments of(TransitionMatrix matrix, @Nullable FlagChain flags, int days, PathStart start, int lagDays) {
        States states = new States(lagDays, matrix, flags);
        double[][] now = states.table();
        // The sums over all days of P(state) and of E[N before that day · 1{state}], which are all that the moments
        // need.
        double[][] totals = states.table();
        now[states.mode(start)][start.positions(lagDays) * WIDTH + CHANCE] = 1;
        CountingMatrix firstModes = new CountingMatrix(1, now.length);
        firstModes.add(CHANCE, 0, states.mode(start), 1);
        for (int day = 0; day < Math.min(days, 2 * states.span); day++) {
            if (day == states.span) {
                countByMode(now, firstModes, 0);
            }
            add(now, 1, totals);
            states.step(now);
        }
        if (days > 2 * states.span) {
            add(laterDays(states, firstModes, days - 2 * states.span), 1, totals);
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

    /**
     * The sum of the tables of the days after the first two spans. A span of days wipes out the positions before it, so
     * the modes alone carry the chain, with their chances held a span behind their counts. The positions are put back at
     * the end, once, since every step is linear.
     */
    private static double[][] laterDays(States states, CountingMatrix firstModes, int days) {
        int modes = states.moves.length;
        List<double[][]> aSpanAfter =
                IntStream.range(0, modes).mapToObj(states::aSpanAfter).toList();
        CountingMatrix step = new CountingMatrix(modes, modes);
        for (int from = 0; from < modes; from++) {
            double[][] table = states.table();
            add(aSpanAfter.get(from), 1, table);
            states.step(table);
            countByMode(table, step, from);
            for (int to = 0; to < modes; to++) {
                step.add(CHANCE, from, to, states.moves[from][to]);
            }
        }
        CountingMatrix sum = firstModes.summedOver(step, days);
        double[][] table = states.table();
        for (int mode = 0; mode < modes; mode++) {
            add(aSpanAfter.get(mode), sum.get(CHANCE, 0, mode), table);
            for (int count = 0; count < COUNTS; count++) {
                table[mode][count] += sum.get(count, 0, mode);
            }
        }
        for (int day = 0; day < states.span; day++) {
            states.step(table);
        }
        return table;
    }

    private static void countByMode(double[][] table, CountingMatrix into, int row) {
        for (int mode = 0; mode < table.length; mode++) {
            for (int at = 0; at < table[mode].length; at += WIDTH) {
                for (int count = 0; count < COUNTS; count++) {
                    into.add(count, row, mode, table[mode][at + count]);
                }
            }
        }
    }

    private static void add(double[][] values, double weight, double[][] to) {
        for (int mode = 0; mode < to.length; mode++) {
            for (int i = 0; i < to[mode].length; i++) {
                to[mode][i] += weight * values[mode][i];
            }
        }
    }

    private void gather(States states, double[][] totals) {
        for (int mode = 0; mode < totals.length; mode++) {
            for (int positions = 0; positions < states.histories; positions++) {
                int pool = states.pool(mode, positions);
                gather(
                        states.switches(mode, positions) ? new int[] {pool, Walk.SWITCHES} : new int[] {pool},
                        totals[mode],
                        positions * WIDTH);
            }
        }
        for (int i = 0; i < covariances.length; i++) {
            covariances[i] -= means[i / COUNTS] * means[i % COUNTS];
        }
    }

    private void gather(int[] raised, double[] totals, int at) {
        double visits = totals[at + CHANCE];
        for (int one : raised) {
            means[one] += visits;
            for (int other = 0; other < COUNTS; other++) {
                covariances[one * COUNTS + other] += totals[at + other];
                covariances[other * COUNTS + one] += totals[at + other];
            }
            for (int other : raised) {
                covariances[one * COUNTS + other] += visits;
            }
        }
    }

    /** Tables by mode, in which each value of the positions has a row of E[N·1{state}] and then P(state). */
    private static final class States {
        private final int span;
        private final int histories;
        private final int flagBits;
        private final double[][] moves;
        /** Yesterday's states by the mode's upper bits, and by the positions that they lead to. */
        private final double[][] shifted;

        States(int lagDays, TransitionMatrix matrix, @Nullable FlagChain flags) {
            span = lagDays + 1;
            histories = 1 << span;
            flagBits = flags == null ? 0 : 1;
            moves = new double[4 << flagBits][4 << flagBits];
            shifted = new double[moves.length / 2][histories * WIDTH];
            for (int from = 0; from < moves.length; from++) {
                for (int to = 0; to < moves.length; to++) {
                    moves[from][to] = matrix.get(Regime.ALL.get(from >> flagBits), Regime.ALL.get(to >> flagBits));
                    if (flags != null) {
                        double turn = flags.turn(to >> 1, from & 1);
                        moves[from][to] *= (from & 1) == (to & 1) ? 1 - turn : turn;
                    }
                }
            }
        }

        double[][] table() {
            return new double[moves.length][histories * WIDTH];
        }

        /** The chances of the states a span of days after a mode, with nothing counted. */
        double[][] aSpanAfter(int mode) {
            double[][] chances = table();
            chances[mode][CHANCE] = 1;
            for (int day = 0; day < span; day++) {
                step(chances);
            }
            for (double[] rows : chances) {
                for (int at = 0; at < rows.length; at += WIDTH) {
                    Arrays.fill(rows, at, at + COUNTS, 0);
                }
            }
            return chances;
        }

        int mode(PathStart start) {
            return start.regime().index() << flagBits | (start.isOn() ? flagBits : 0);
        }

        int pool(int mode, int positions) {
            return Pool.index(mode >> flagBits, (line(mode, positions) & 2) != 0);
        }

        boolean switches(int mode, int positions) {
            int line = line(mode, positions);
            return ((line ^ (line >> 1)) & 1) != 0;
        }

        /** Counts the day, and moves on. */
        void step(double[][] now) {
            for (int mode = 0; mode < now.length; mode++) {
                double[] rows = now[mode];
                double[] into = shifted[mode >> 1];
                for (int positions = 0; positions < histories; positions++) {
                    double chance = rows[positions * WIDTH + CHANCE];
                    rows[positions * WIDTH + pool(mode, positions)] += chance;
                    rows[positions * WIDTH + Walk.SWITCHES] += switches(mode, positions) ? chance : 0;
                }
                // Two values of the positions that differ in their lowest bit lead to the same one.
                for (int positions = 0; positions < histories; positions += 2) {
                    int from = positions * WIDTH;
                    int to = (line(mode, positions) >> 1) * WIDTH;
                    for (int i = 0; i < WIDTH; i++) {
                        into[to + i] = rows[from + i] + rows[from + WIDTH + i];
                    }
                }
            }
            for (int to = 0; to < now.length; to++) {
                arrive(now[to], to, 0);
                arrive(now[to], to, 1);
            }
        }

        /** Fills the half of a mode's rows whose highest position is yesterday's trigger. */
        private void arrive(double[] rows, int to, int trigger) {
            int first = trigger * rows.length / 2;
            int end = first + rows.length / 2;
            double[] w = shifted[0];
            double[] x = shifted[1];
            double a = moves[trigger][to];
            double b = moves[2 + trigger][to];
            if (flagBits == 0) {
                for (int i = first; i < end; i++) {
                    rows[i] = w[i] * a + x[i] * b;
                }
                return;
            }
            double[] y = shifted[2];
            double[] z = shifted[3];
            double c = moves[4 + trigger][to];
            double d = moves[6 + trigger][to];
            for (int i = first; i < end; i++) {
                rows[i] = w[i] * a + x[i] * b + y[i] * c + z[i] * d;
            }
        }

        private int line(int mode, int positions) {
            return positions | (mode & 1) << span;
        }
    }
}
