package io.regimewatch.studies.portfolio.coherent;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/** Rebonato's checks of pairs and triplets of events. They miss some conflicts, but explain those that they find. */
final class SanityChecks {
    private static final double ROUNDING = 1e-9;

    private final Network network;
    private final Map<Question, Statement> stated = new HashMap<>();
    private final List<Conflict> conflicts = new ArrayList<>();

    private SanityChecks(Network network, List<Statement> statements) {
        this.network = network;
        statements.forEach(statement -> stated.put(statement.question(), statement));
    }

    static List<Conflict> of(Network network, List<Statement> statements) {
        SanityChecks checks = new SanityChecks(network, statements);
        int events = network.events().size();
        for (int i = 0; i < events; i++) {
            for (int j = 0; j < events; j++) {
                checks.pair(i, j);
                checks.bayes(i, j);
                for (int k = 0; k < events; k++) {
                    checks.triplet(i, j, k);
                }
            }
        }
        return List.copyOf(checks.conflicts);
    }

    /** P(i|j)·P(j) is P(i and j), which lies between P(i) + P(j) − 1 and P(i). */
    private void pair(int i, int j) {
        check(Conflict.Check.PAIR, List.of(given(i, j), alone(i), alone(j)), p -> {
            if (p[0] * p[2] > p[1] * (1 + ROUNDING)) {
                return Optional.of("%s can be at most %s / %s = %s"
                        .formatted(
                                network.describe(given(i, j)),
                                network.describe(alone(i)),
                                network.describe(alone(j)),
                                Network.rounded(p[1] / p[2])));
            }
            return p[1] + p[2] - p[0] * p[2] > 1 + ROUNDING
                    ? Optional.of(network.describe(given(i, j)) + " must be at least "
                            + Network.rounded((p[1] + p[2] - 1) / p[2]) + ", or the chance of either event passes 1")
                    : Optional.empty();
        });
    }

    private void bayes(int i, int j) {
        check(Conflict.Check.PAIR, List.of(given(i, j), alone(j), given(j, i), alone(i)), p -> {
            double one = p[0] * p[1];
            double other = p[2] * p[3];
            return one > other * (1 + ROUNDING)
                    ? Optional.of("the chance of both events is %s by the first two, and %s by the last two"
                            .formatted(Network.rounded(one), Network.rounded(other)))
                    : Optional.empty();
        });
    }

    /** By Bayes's rule P(i|j) = P(j|i)·P(i|k)·P(k|j) / (P(k|i)·P(j|k)), which must not pass 1. */
    private void triplet(int i, int j, int k) {
        List<Question> five = List.of(given(j, i), given(i, k), given(k, j), given(k, i), given(j, k));
        check(Conflict.Check.TRIPLET, five, p -> {
            double implied = p[0] * p[1] * p[2] / (p[3] * p[4]);
            return implied > 1 + ROUNDING
                    ? Optional.of("by Bayes's rule they make " + network.describe(given(i, j)) + " "
                            + (Double.isFinite(implied) ? Network.rounded(implied) : "infinite"))
                    : Optional.empty();
        });
    }

    /** Runs a check if all its questions were answered. None that repeats an event ever is. */
    private void check(Conflict.Check check, List<Question> questions, Function<double[], Optional<String>> fault) {
        List<Statement> statements =
                questions.stream().map(stated::get).filter(Objects::nonNull).toList();
        if (statements.size() == questions.size()) {
            fault.apply(statements.stream().mapToDouble(Statement::probability).toArray())
                    .ifPresent(reason -> conflicts.add(new Conflict(check, statements, reason)));
        }
    }

    private static Question alone(int event) {
        return Question.of(Condition.of(event));
    }

    private static Question given(int event, int cause) {
        return new Question(Condition.of(event), Condition.of(cause));
    }
}
