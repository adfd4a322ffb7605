package io.regimewatch.studies.portfolio.coherent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class CoherentStudyTest {
    private static final int B = 0;
    private static final int D = 1;
    private static final int E = 2;
    private static final int F = 3;

    /** The case of a thesis on stress testing at the Swedish pension fund AP2, in SEK. */
    private static final Network AP2 = Network.of(List.of(
            new StressEvent("B", 23_762_489_878.0, List.of("F", "D")),
            new StressEvent("D", 7_257_836_755.0, List.of("F")),
            new StressEvent("E", 12_387_542_814.0, List.of("F", "D")),
            new StressEvent("F", -2_466_930_919.0, List.of())));

    private static final List<Statement> AP2_STATEMENTS = List.of(
            alone(B, 0.01),
            alone(D, 0.01),
            alone(E, 0.03),
            alone(F, 0.01),
            given(D, F, 0.3),
            given(B, F, 0.0666),
            given(E, F, 0.2),
            given(B, D, 0.5),
            given(E, D, 0.33));

    @Test
    void theThesisCaseHasTheRangesOfSciPysLinprog() {
        CoherentStudy study = CoherentStudy.of(AP2, AP2_STATEMENTS, 0);
        Condition both = Condition.of(D).and(Condition.of(F));

        assertThat(study.conflicts()).isEmpty();
        assertRange(study.tables().chance(state -> state == 0), 0.9513, 0.9583, 5e-5);
        assertRange(study.tables().answer(new Question(Condition.of(B), both)).orElseThrow(), 0, 0.222, 5e-4);
        assertRange(study.tables().answer(new Question(Condition.of(E), both)).orElseThrow(), 0, 0.667, 5e-4);
        assertRange(study.tables().mean(AP2::loss), 657_160_242, 657_160_242, 1);
        assertThat(study.table().mean(AP2::loss)).isCloseTo(657_160_242, within(1.0));
    }

    @Test
    void theThesisTableMeetsEveryStatementAndTheNetwork() {
        CoherentStudy study = CoherentStudy.of(AP2, AP2_STATEMENTS, 0);
        Condition both = Condition.of(D).and(Condition.of(F));

        assertThat(AP2_STATEMENTS).noneMatch(study::moved);
        assertThat(study.table().answer(new Question(Condition.of(B), both.and(Condition.of(E)))))
                .isCloseTo(study.table().answer(new Question(Condition.of(B), both)), within(1e-9));
    }

    @Test
    void eventsWithoutArcsAreIndependent() {
        Network network = network(List.of(), List.of());
        CoherentStudy study = CoherentStudy.of(network, List.of(alone(0, 0.1), alone(1, 0.2)), 0);

        assertThat(study.table().get(3)).isCloseTo(0.02, within(1e-10));
        assertRange(study.tables().chance(state -> state == 3), 0, 0.1, 1e-10);
        // The losses are 0, 1, 2 and 3, with chances of 0.72, 0.08, 0.18 and 0.02.
        assertThat(study.valueAtRisk(0.95)).isEqualTo(2);
        assertThat(study.valueAtRisk(0.99)).isEqualTo(3);
        assertThat(study.valueAtRiskRange(0.95)).isEqualTo(new Range(2, 3));
    }

    @Test
    void twoCausesOfOneEffectStayIndependent() {
        Network network = network(List.of(), List.of(), List.of("0", "1"));
        CoherentStudy study = CoherentStudy.of(
                network, List.of(alone(0, 0.1), alone(1, 0.2), alone(2, 0.15), given(2, 0, 0.7), given(2, 1, 0.4)), 0);

        assertThat(study.againstNetwork()).isEmpty();
        assertThat(study.table().chance(state -> (state & 3) == 3)).isCloseTo(0.02, within(1e-9));
        // One number is free, x = P(2 | 0, 1); the statements give the other three.
        double best = IntStream.range(1, 100_000)
                .mapToDouble(step -> {
                    double x = step / 1e5;
                    double first = (0.07 - 0.02 * x) / 0.08;
                    double second = (0.08 - 0.02 * x) / 0.18;
                    return 0.02 * entropy(x)
                            + 0.08 * entropy(first)
                            + 0.18 * entropy(second)
                            + 0.72 * entropy(0.02 * x / 0.72);
                })
                .max()
                .orElseThrow();
        assertThat(study.table().entropy()).isCloseTo(entropy(0.1) + entropy(0.2) + best, within(1e-8));
    }

    @Test
    void aPairInConflictIsNamedAndMovedAsLittleAsItNeeds() {
        Network network = network(List.of(), List.of("0"), List.of());
        List<Statement> statements = List.of(alone(0, 0.1), alone(1, 0.01), given(1, 0, 0.5), alone(2, 0.02));
        CoherentStudy study = CoherentStudy.of(network, statements, 0);

        assertThat(study.conflicts()).singleElement().satisfies(conflict -> {
            assertThat(conflict.statements()).containsExactlyInAnyOrderElementsOf(statements.subList(0, 3));
            assertThat(conflict.reason()).endsWith("0.1");
        });
        // 0.05(1 − δ)² = 0.01 + 0.99δ at δ = 0.03676.
        assertThat(study.tables().delta()).isEqualTo(0.037);
        assertThat(study.moved(statements.get(1))).isTrue();
        assertThat(study.moved(statements.get(3))).isFalse();
        assertThat(study.againstNetwork()).isEmpty();
    }

    @Test
    void aTripletThatImpliesAChanceAboveOneIsNamed() {
        Network network = network(List.of(), List.of("0"), List.of("0", "1"));
        List<Statement> five =
                List.of(given(1, 0, 0.5), given(0, 2, 0.6), given(2, 1, 0.4), given(2, 0, 0.2), given(1, 2, 0.3));

        assertThat(SanityChecks.of(network, five)).singleElement().satisfies(conflict -> {
            assertThat(conflict.statements()).isEqualTo(five);
            assertThat(conflict.reason()).endsWith("P(0 | 1) 2");
        });
    }

    @Test
    void theProgrammeFindsAConflictThatNoCheckSees() {
        Network network = network(List.of(), List.of("0"), List.of("0", "1"), List.of());
        List<Statement> core =
                List.of(alone(0, 0.1), given(1, 0, 0.8), given(2, 0, 0.8), alone(1, 0.2), given(2, 1, 0.1));
        List<Statement> all =
                Stream.concat(Stream.of(alone(3, 0.3)), core.stream()).toList();

        assertThat(CoherentStudy.of(network, all, 0).conflicts())
                .singleElement()
                .satisfies(conflict -> {
                    assertThat(conflict.check()).isEqualTo(Conflict.Check.PROGRAMME);
                    assertThat(conflict.statements()).isEqualTo(core);
                });
    }

    @Test
    void aDependenceWithNoArcIsNamedAndTheStatementsStillHold() {
        List<Statement> statements = List.of(alone(0, 0.1), alone(1, 0.1), given(1, 0, 0.6));
        CoherentStudy study = CoherentStudy.of(network(List.of(), List.of()), statements, 0);

        assertThat(study.againstNetwork()).contains(statements.get(2));
        assertThat(statements).noneMatch(study::moved);
    }

    @Test
    void certaintiesAndImpossibilitiesAreMet() {
        Network network = network(List.of(), List.of("0"), List.of("1"));
        CoherentStudy study =
                CoherentStudy.of(network, List.of(alone(0, 0.05), alone(1, 0.05), given(1, 0, 1), alone(2, 0)), 0);

        assertThat(study.againstNetwork()).isEmpty();
        assertThat(study.table().get(3)).isCloseTo(0.05, within(1e-8));
        assertThat(study.table().answer(given(0, 2, 0).question())).isNaN();
        assertThat(study.tables().answer(given(0, 2, 0).question())).isEmpty();
    }

    @Test
    void aStatementThatHoldsOnlyOfAnImpossibleConditionIsNeverBroken() {
        Network network = network(List.of(), List.of("0"), List.of("0"), List.of(), List.of("0", "1", "3"));
        Statement rare = new Statement(new Question(Condition.of(4), new Condition(0b1010, 0b1)), 0.8);
        List<Statement> statements = List.of(
                alone(0, 0.3),
                alone(1, 0.6),
                given(1, 0, 0.8),
                alone(3, 0.2),
                alone(4, 0.7),
                given(4, 1, 1),
                given(4, 3, 0.8),
                new Statement(new Question(Condition.of(1), new Condition(0, 1)), 0.8),
                rare);

        CoherentStudy study = CoherentStudy.of(network, statements, 0);

        assertThat(study.table().answer(rare.question())
                        > rare.high(study.tables().delta()) + 1e-4)
                .isFalse();
    }

    @Test
    void aCycleIsNamed() {
        assertThatThrownBy(() -> network(List.of("1"), List.of("3"), List.of("1"), List.of("2")))
                .hasMessageContaining("cycle: 1 -> 2 -> 3 -> 1;");
    }

    @Property(tries = 150, seed = "1")
    void theAnswersOfANetworksOwnTableAreMetWithNoLessEntropy(@ForAll long seed) {
        Random random = new Random(seed);
        Network network = randomNetwork(2 + random.nextInt(4), random);
        JointTable truth = new Factorisation(network.parents())
                .nearest(state -> 1)
                .moved(place -> -2 + 2 * random.nextGaussian())
                .table();
        List<Statement> statements = questions(network, random).stream()
                .map(question -> new Statement(question, truth.answer(question)))
                .toList();

        CoherentStudy study = CoherentStudy.of(network, statements, 0);

        assertThat(study.conflicts()).isEmpty();
        assertThat(study.againstNetwork()).isEmpty();
        assertThat(statements).noneMatch(study::moved);
        assertThat(study.table().entropy()).isGreaterThan(truth.entropy() - 1e-6);
        Range none = study.tables().chance(state -> state == 0);
        assertThat(truth.get(0)).isBetween(none.low() - 1e-8, none.high() + 1e-8);
    }

    @Property(tries = 150, seed = "2")
    void anyStatementsEndWithinTheirBands(@ForAll long seed) {
        Random random = new Random(seed);
        Network network = randomNetwork(2 + random.nextInt(4), random);
        List<Statement> statements = questions(network, random).stream()
                .map(question -> new Statement(
                        question,
                        question.given().equals(Condition.ALWAYS)
                                ? (1 + random.nextInt(100)) / 1000.0
                                : random.nextInt(11) / 10.0))
                .toList();

        CoherentStudy study = CoherentStudy.of(network, statements, 0);

        double delta = study.tables().delta();
        assertThat(study.conflicts().isEmpty()).isEqualTo(delta == 0);
        assertThat(statements)
                .allSatisfy(statement -> assertThat(study.table().answer(statement.question()))
                        .isBetween(statement.low(delta) - 1e-4, statement.high(delta) + 1e-4));
        Range loss = study.tables().mean(network::loss);
        assertThat(study.table().mean(network::loss)).isBetween(loss.low() - 1e-4, loss.high() + 1e-4);
    }

    static List<Question> questions(Network network, Random random) {
        List<Question> questions = new ArrayList<>();
        int[] parents = network.parents();
        for (int i = 0; i < parents.length; i++) {
            questions.add(Question.of(Condition.of(i)));
            for (int j = 0; j < i; j++) {
                if ((parents[i] >> j & 1) == 1 && random.nextInt(5) > 0) {
                    questions.add(new Question(Condition.of(i), Condition.of(j)));
                }
            }
        }
        return questions;
    }

    static Network randomNetwork(int events, Random random) {
        return Network.of(IntStream.range(0, events)
                .mapToObj(i -> new StressEvent(
                        Integer.toString(i),
                        i + 1,
                        IntStream.range(0, i)
                                .filter(j -> random.nextBoolean())
                                .mapToObj(Integer::toString)
                                .toList()))
                .toList());
    }

    @SafeVarargs
    private static Network network(List<String>... parents) {
        List<StressEvent> events = new ArrayList<>();
        for (List<String> own : parents) {
            events.add(new StressEvent(Integer.toString(events.size()), events.size() + 1, own));
        }
        return Network.of(events);
    }

    private static Statement alone(int event, double probability) {
        return new Statement(Question.of(Condition.of(event)), probability);
    }

    private static Statement given(int event, int cause, double probability) {
        return new Statement(new Question(Condition.of(event), Condition.of(cause)), probability);
    }

    private static double entropy(double p) {
        return -p * Math.log(p) - (1 - p) * Math.log(1 - p);
    }

    private static void assertRange(Range range, double low, double high, double tolerance) {
        assertThat(range.low()).isCloseTo(low, within(tolerance));
        assertThat(range.high()).isCloseTo(high, within(tolerance));
    }
}
