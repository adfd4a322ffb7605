package io.regimewatch.studies.pension.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.regimewatch.model.risk.Sample;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;

/** Checks the induction against trying every policy: one fund for each node of the tree. */
class InductionTest {
    private static final List<Attitude> ATTITUDES =
            List.of(new Attitude(0.05, 0), new Attitude(0.4, 0.5), new Attitude(0.01, 1), new Attitude(0.75, 0.9));
    private static final double SAVINGS = 10;

    @Property(tries = 12, seed = "8")
    void findsTheBestOfAllPolicies(
            @ForAll long seed, @ForAll boolean wide, @ForAll @DoubleRange(max = 0.1) double cost) {
        UniformRandomProvider random = RandomSource.SPLIT_MIX_64.create(seed);
        Branches root = wide ? tree(random, 2, 3, 2, 5) : tree(random, 3, 2, 2, 3);
        for (OptionalInt compulsory : List.of(OptionalInt.empty(), OptionalInt.of(1))) {
            Policy solved = new Induction(ATTITUDES, cost, compulsory).solve(root, SAVINGS);
            for (int i = 0; i < ATTITUDES.size(); i++) {
                Attitude attitude = ATTITUDES.get(i);
                int policies = (int) Math.pow(root.funds(), wide ? 10 : 7);
                IntFunction<Trial> trial = policy -> new Trial(policy, cost, compulsory);
                int best = 0;
                double most = Double.NEGATIVE_INFINITY;
                for (int policy = 0; policy < policies; policy++) {
                    double worth = trial.apply(policy).worth(root, attitude);
                    best = worth > most ? policy : best;
                    most = Math.max(most, worth);
                }
                assertThat(solved.worth[i]).isCloseTo(most, within(1e-9));
                Trial winner = trial.apply(best);
                double mean = winner.worth(root, new Attitude(1, 0));
                // At ρ = 1 the nodes outside the tail do not count, so many policies are equally good.
                if (attitude.rho() < 1) {
                    assertThat(solved.mean[i]).isCloseTo(mean, within(1e-9));
                    for (int stage = 0; stage < Policy.STAGES; stage++) {
                        assertThat(solved.shares[solved.place(i, stage, 0)])
                                .isCloseTo(winner.firstFund[stage], within(1e-9));
                    }
                }
            }
        }
    }

    private static Branches tree(UniformRandomProvider random, int funds, int... children) {
        Branches node = new Branches(funds, children[0]);
        for (int fund = 0; fund < funds; fund++) {
            node.growth[fund] = random.doubles(children[0], 0.6, 1.6).toArray();
            node.added[fund] = random.doubles(children[0], 0, 3).toArray();
        }
        for (int child = 0; children.length > 1 && child < children[0]; child++) {
            node.next.add(tree(random, funds, Arrays.copyOfRange(children, 1, children.length)));
        }
        return node;
    }

    /** One policy, whose digits are the nodes' funds, valued profit by profit. */
    private static final class Trial {
        final double[] firstFund = new double[Policy.STAGES];
        private final double cost;
        private final OptionalInt compulsory;
        private int digits;

        Trial(int digits, double cost, OptionalInt compulsory) {
            this.digits = digits;
            this.cost = cost;
            this.compulsory = compulsory;
        }

        double worth(Branches root, Attitude attitude) {
            return SAVINGS + future(root, attitude, 0, -1, SAVINGS, 1);
        }

        private double future(Branches node, Attitude attitude, int stage, int held, double savings, double chance) {
            int fund = stage == 2 ? compulsory.orElse(digits % node.funds()) : digits % node.funds();
            digits /= node.funds();
            firstFund[stage] += fund == 0 ? chance : 0;
            double invested = savings - (stage > 0 && fund != held ? cost * savings : 0);
            double[] worths = new double[node.children()];
            for (int child = 0; child < worths.length; child++) {
                double reached = invested * node.growth[fund][child] + node.added[fund][child];
                worths[child] = reached
                        - savings
                        + (node.next.isEmpty()
                                ? 0
                                : future(
                                        node.next.get(child),
                                        attitude,
                                        stage + 1,
                                        fund,
                                        reached,
                                        chance / worths.length));
            }
            Sample sample = Sample.of(worths);
            return attitude.rho() == 0
                    ? sample.mean()
                    : (1 - attitude.rho()) * sample.mean()
                            - attitude.rho() * sample.conditionalValueAtRisk(1 - attitude.alpha());
        }
    }
}
