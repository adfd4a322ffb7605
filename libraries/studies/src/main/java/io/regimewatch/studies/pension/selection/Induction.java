package io.regimewatch.studies.pension.selection;

import io.regimewatch.model.risk.Sample;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;

/**
 * Solves a tree exactly, by backward induction over a node and the funds held on the way to it, which together fix the
 * savings there.
 *
 * <p>A node is worth its own profit plus the {@linkplain Attitude weighed} worth of its children. Both the mean and the
 * tail mean pass a constant through, so the profits add up and a leaf may as well be worth the savings at retirement.
 */
final class Induction {
    private static final int NONE = -1;
    private static final int LATE_STAGE = 2;

    private final List<Attitude> attitudes;
    private final double switchCost;
    private final OptionalInt compulsory;
    private final double widestTail;

    /** Prepares for trees in which the third choice is free, or must be one fund. */
    Induction(List<Attitude> attitudes, double switchCost, OptionalInt compulsory) {
        this.attitudes = attitudes;
        this.switchCost = switchCost;
        this.compulsory = compulsory;
        widestTail = attitudes.stream().mapToDouble(Attitude::alpha).max().orElseThrow();
    }

    Policy solve(Branches root, double savings) {
        return choose(root, 0, NONE, savings);
    }

    /** Solves the rest of a career, for a saver who has held a fund through the first year. */
    Policy solveAfterAYear(Branches node, int held, double savings) {
        return choose(node, 1, held, savings);
    }

    List<Attitude> attitudes() {
        return attitudes;
    }

    private Policy choose(Branches node, int stage, int held, double savings) {
        Policy best = new Policy(attitudes.size(), node.funds());
        int[] chosen = new int[attitudes.size()];
        double[] values = new double[node.children()];
        Outcomes outcomes = new Outcomes(values.length, widestTail);
        for (int turn = 0; turn < node.funds(); turn++) {
            // The fund already held goes first, so that it wins a tie.
            int fund = (Math.max(0, held) + turn) % node.funds();
            if (stage == LATE_STAGE && compulsory.orElse(fund) != fund) {
                continue;
            }
            double invested = held == NONE || held == fund ? savings : savings * (1 - switchCost);
            double[] growth = node.growth[fund];
            double[] added = node.added[fund];
            for (int child = 0; child < values.length; child++) {
                values[child] = growth[child] * invested + added[child];
            }
            List<Policy> later = new ArrayList<>(node.next.size());
            for (int child = 0; child < node.next.size(); child++) {
                later.add(choose(node.next.get(child), stage + 1, fund, values[child]));
            }
            for (int attitude = 0; attitude < chosen.length; attitude++) {
                for (int child = 0; child < later.size(); child++) {
                    values[child] = later.get(child).worth[attitude];
                }
                // Leaves are worth the same to every attitude.
                if (attitude == 0 || !later.isEmpty()) {
                    outcomes.take(values);
                }
                double worth = outcomes.weighed(attitudes.get(attitude));
                best.worthIf[best.place(attitude, stage, fund)] = worth;
                if (worth > best.worth[attitude]) {
                    best.worth[attitude] = worth;
                    best.mean[attitude] = outcomes.mean();
                    chosen[attitude] = fund;
                    if (!later.isEmpty()) {
                        best.clearAfter(attitude, stage);
                        for (Policy child : later) {
                            best.addLater(attitude, stage, child, 1.0 / later.size(), 1);
                        }
                    }
                }
            }
        }
        for (int attitude = 0; attitude < chosen.length; attitude++) {
            best.shares[best.place(attitude, stage, chosen[attitude])] = 1;
        }
        return best;
    }

    /**
     * The mean and the worst few of a node's children. The tail mean is {@link Sample#conditionalValueAtRisk}'s, but
     * a tree asks for millions, so this keeps the worst in one pass and serves every α from them.
     */
    private static final class Outcomes {
        private final int children;
        private final double[] worst;
        private double mean;

        Outcomes(int children, double widestTail) {
            this.children = children;
            worst = new double[Math.min(children, (int) Math.ceil(widestTail * children))];
        }

        void take(double[] values) {
            Arrays.fill(worst, Double.POSITIVE_INFINITY);
            int last = worst.length - 1;
            double sum = 0;
            for (double value : values) {
                sum += value;
                if (value < worst[last]) {
                    int place = last;
                    for (; place > 0 && worst[place - 1] > value; place--) {
                        worst[place] = worst[place - 1];
                    }
                    worst[place] = value;
                }
            }
            mean = sum / children;
        }

        double mean() {
            return mean;
        }

        double weighed(Attitude attitude) {
            double count = attitude.alpha() * children;
            int whole = (int) count;
            double sum = whole < worst.length ? (count - whole) * worst[whole] : 0;
            for (int place = 0; place < whole; place++) {
                sum += worst[place];
            }
            return (1 - attitude.rho()) * mean + attitude.rho() * sum / count;
        }
    }
}
