package io.regimewatch.studies.portfolio.coherent;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;

/**
 * The joint tables that respect some arcs: Π P(event | its parents). Such a table is given by the log odds of each
 * event under each combination of its parents.
 */
final class Factorisation {
    /** Log odds stop here: 1e-13 is zero to every purpose, and a product of twelve does not underflow. */
    static final double MOST_ODDS = 30;

    private final int events;
    private final int states;
    /** For each state and event, the place of the log odds that apply. */
    private final int[][] places;

    private final int size;

    Factorisation(int[] parents) {
        events = parents.length;
        states = 1 << events;
        places = new int[states][events];
        int next = 0;
        for (int event = 0; event < events; event++) {
            for (int state = 0; state < states; state++) {
                int combination = state & parents[event];
                places[state][event] = combination == state ? next++ : places[combination][event];
            }
        }
        size = next;
    }

    /** Arcs from each event to all later ones, which every table respects. */
    static Factorisation complete(int events) {
        return new Factorisation(
                IntStream.range(0, events).map(event -> (1 << event) - 1).toArray());
    }

    int states() {
        return states;
    }

    /** The table with the same chance of each event given its parents as another. */
    Point nearest(IntToDoubleFunction table) {
        double[][] chances = new double[2][size];
        for (int state = 0; state < states; state++) {
            for (int event = 0; event < events; event++) {
                chances[state >> event & 1][places[state][event]] += table.applyAsDouble(state) + Double.MIN_NORMAL;
            }
        }
        return new Point(place -> Math.log(chances[1][place]) - Math.log(chances[0][place]));
    }

    /** One such table. */
    final class Point {
        private final double[] odds = new double[size];
        /** x − P(x = 1) for an event that fails and that happens, each computed apart so that neither is rounded to 0. */
        private final double[][] scores = new double[2][size];

        private final double[] chances = new double[states];

        private Point(IntToDoubleFunction logOdds) {
            Arrays.setAll(odds, place -> Math.max(-MOST_ODDS, Math.min(MOST_ODDS, logOdds.applyAsDouble(place))));
            Arrays.setAll(scores[0], place -> -1 / (1 + Math.exp(-odds[place])));
            Arrays.setAll(scores[1], place -> 1 / (1 + Math.exp(odds[place])));
            for (int state = 0; state < states; state++) {
                chances[state] = 1;
                for (int event = 0; event < events; event++) {
                    chances[state] *= Math.abs(scores[1 - (state >> event & 1)][places[state][event]]);
                }
            }
        }

        Point moved(IntToDoubleFunction step) {
            return new Point(place -> odds[place] + step.applyAsDouble(place));
        }

        JointTable table() {
            return new JointTable(chances);
        }

        double[] logChances() {
            return Arrays.stream(chances).map(Math::log).toArray();
        }

        double mean(double[] quantity) {
            double sum = 0;
            for (int state = 0; state < states; state++) {
                sum += chances[state] * quantity[state];
            }
            return sum;
        }

        /** The derivatives of a quantity's mean by the log odds. */
        RealVector gradient(double[] quantity) {
            double[] gradient = new double[size];
            for (int state = 0; state < states; state++) {
                double weight = chances[state] * quantity[state];
                for (int event = 0; event < events && weight != 0; event++) {
                    gradient[places[state][event]] += weight * scores[state >> event & 1][places[state][event]];
                }
            }
            return new ArrayRealVector(gradient, false);
        }

        /** Fisher's information, which in these coordinates is diagonal: P(parents)·p·(1 − p). */
        RealVector information() {
            double[] information = new double[size];
            for (int state = 0; state < states; state++) {
                for (int place : places[state]) {
                    information[place] -= chances[state] * scores[0][place] * scores[1][place];
                }
            }
            return new ArrayRealVector(information, false);
        }
    }
}
