package io.regimewatch.studies.portfolio.coherent;

import io.regimewatch.model.InputException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;

/**
 * What follows from statements about a network's events.
 *
 * @param conflicts empty if the statements are coherent
 * @param tables every table within the narrowest bands that hold one
 * @param table the one of greatest entropy that meets the nearest coherent statements and respects the network
 * @param againstNetwork the statements that the network's independences contradict; if there are any, the table is
 *     the one of greatest entropy without them
 */
public record CoherentStudy(
        Network network,
        List<Statement> statements,
        List<Conflict> conflicts,
        CoherentTables tables,
        JointTable table,
        List<Statement> againstNetwork) {
    /** The most statements. */
    public static final int MOST_STATEMENTS = 100;

    /** A statement is met if it is missed by less than this share of its distance from 0 or 1. */
    private static final double MET = 1e-4;

    private static final double MET_JOINTLY = 1e-8;

    private static final double RARE = 1e-6;
    private static final int MOST_RESTARTS = 60;

    /** Bounds the time of the restarts: their number times the states. */
    private static final int RESTART_STATES = 4096;

    public CoherentStudy {
        statements = List.copyOf(statements);
        conflicts = List.copyOf(conflicts);
        againstNetwork = List.copyOf(againstNetwork);
    }

    /**
     * Checks the statements, widens their bands from δ as far as they need, and picks a table.
     *
     * @throws InputException if a statement is no probability, names an event twice, or stands twice
     */
    public static CoherentStudy of(Network network, List<Statement> statements, double delta) {
        requireSound(network, statements, delta);
        List<Conflict> conflicts = new ArrayList<>(SanityChecks.of(network, statements));
        CoherentTables exact = new CoherentTables(network.states(), statements, 0);
        CoherentTables tables = new CoherentTables(network.states(), statements, delta);
        List<Statement> coherent = statements;
        if (!exact.exist()) {
            List<Statement> core = exact.irreducibleConflict();
            if (conflicts.stream().noneMatch(conflict -> core.containsAll(conflict.statements()))) {
                conflicts.add(new Conflict(
                        Conflict.Check.PROGRAMME, core, "no joint table meets them all, though one meets any fewer"));
            }
            tables = tables.exist() ? tables : widened(network, statements, delta);
            coherent = answers(statements, tables.nearest());
        }
        int events = network.events().size();
        JointTable free = MaximumEntropy.of(Factorisation.complete(events), coherent, state -> 1);
        Factorisation shape = new Factorisation(network.parents());
        JointTable factored = MaximumEntropy.of(shape, coherent, free::get);
        List<Statement> against = missed(statements, tables.delta(), factored, free);
        // The search is local, and can stall where some chances are 0 or 1. The starts are the same on every run.
        UniformRandomProvider starts = RandomSource.SPLIT_MIX_64.create(1L);
        for (int tries = Math.min(MOST_RESTARTS, RESTART_STATES / network.states());
                tries > 0 && !against.isEmpty();
                tries--) {
            double power = 1 + tries % 4 * 2;
            double[] start = starts.doubles(network.states())
                    .map(draw -> Math.pow(draw, power))
                    .toArray();
            double share = tries % 2 == 0 ? 0 : network.states();
            JointTable other = MaximumEntropy.of(
                    shape, coherent, state -> start[state] * (1e-3 + share * free.get(state)), 4 + tries % 3 * 3);
            if (missed(statements, tables.delta(), other, free).isEmpty()) {
                factored = other;
                against = List.of();
            }
        }
        return new CoherentStudy(network, statements, conflicts, tables, against.isEmpty() ? factored : free, against);
    }

    /** The statements that a table of the network misses, though a table without it meets them. */
    private static List<Statement> missed(
            List<Statement> statements, double width, JointTable factored, JointTable free) {
        return statements.stream()
                .filter(statement -> !isWithin(statement, width, factored))
                .filter(statement -> Double.isNaN(free.answer(statement.question()))
                        ? !Double.isNaN(factored.answer(statement.question()))
                        : isWithin(statement, width, free))
                .toList();
    }

    /**
     * The table's answer; NaN if what is given is impossible. The search leaves a trace of chance on impossible states,
     * which would decide the answer under a rare condition, so there the coherent range has the last word.
     */
    public double answer(Question question) {
        double answer = table.answer(question);
        return Double.isNaN(answer) || table.chance(question.given()::holdsIn) > RARE
                ? answer
                : tables.answer(question)
                        .map(range -> Math.max(range.low(), Math.min(range.high(), answer)))
                        .orElse(Double.NaN);
    }

    /** Whether the table's answer is not the stated one. */
    public boolean moved(Statement statement) {
        return !Double.isNaN(table.answer(statement.question())) && !isWithin(statement, 0, table);
    }

    /** Every loss that some combination of events has, from the least. */
    public List<Double> losses() {
        return IntStream.range(0, network.states())
                .mapToDouble(network::loss)
                .distinct()
                .sorted()
                .boxed()
                .toList();
    }

    /** The least loss that the table exceeds with a chance of at most 1 − level. */
    public double valueAtRisk(double level) {
        return quantile(level, table::chance);
    }

    /** The range of the VaR over all coherent tables. */
    public Range valueAtRiskRange(double level) {
        return new Range(
                quantile(level, worse -> tables.chance(worse).low()),
                quantile(level, worse -> tables.chance(worse).high()));
    }

    private double quantile(double level, ToDoubleFunction<IntPredicate> chance) {
        return firstThat(
                losses(), loss -> chance.applyAsDouble(state -> network.loss(state) > loss) <= 1 - level + 1e-9);
    }

    /** The narrowest bands that hold a table, to two digits of δ. At δ = 1 every table fits. */
    private static CoherentTables widened(Network network, List<Statement> statements, double from) {
        List<Double> widths = IntStream.rangeClosed(0, 6 * 90)
                .mapToObj(step ->
                        BigDecimal.valueOf(10 + step % 90, 7 - step / 90).doubleValue())
                .filter(width -> width > from)
                .toList();
        DoubleFunction<CoherentTables> within = width -> new CoherentTables(network.states(), statements, width);
        return within.apply(firstThat(widths, width -> within.apply(width).exist()));
    }

    /** The first of some values to pass a test that all later ones pass, the last for certain. */
    private static double firstThat(List<Double> values, DoublePredicate test) {
        int low = 0;
        int high = values.size() - 1;
        while (low < high) {
            int middle = (low + high) / 2;
            if (test.test(values.get(middle))) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return values.get(low);
    }

    /** A table's own answers. One that is given something impossible holds whatever it says. */
    private static List<Statement> answers(List<Statement> statements, JointTable table) {
        return statements.stream()
                .map(statement -> {
                    double answer = table.answer(statement.question());
                    return Double.isNaN(answer) ? statement : new Statement(statement.question(), answer);
                })
                .toList();
    }

    /** Whether a table has an answer inside a band, give or take the search's error, which grows for rare conditions. */
    private static boolean isWithin(Statement statement, double delta, JointTable table) {
        double answer = table.answer(statement.question());
        double allowance = MET * Math.min(answer, 1 - answer)
                + MET_JOINTLY / table.chance(statement.question().given()::holdsIn);
        return answer >= statement.low(delta) - allowance && answer <= statement.high(delta) + allowance;
    }

    private static void requireSound(Network network, List<Statement> statements, double delta) {
        if (!(delta >= 0 && delta < 1)) {
            throw new InputException("delta is " + delta + "; it must be at least 0 and below 1");
        }
        if (statements.isEmpty() || statements.size() > MOST_STATEMENTS) {
            throw new InputException("there are %s probabilities; there must be at least 1, and the limit is %s"
                    .formatted(statements.size(), MOST_STATEMENTS));
        }
        Set<Question> asked = new HashSet<>();
        for (Statement statement : statements) {
            Question question = statement.question();
            if (!(statement.probability() >= 0 && statement.probability() <= 1)) {
                throw new InputException(network.describe(statement) + " is no probability: it must lie from 0 to 1");
            }
            if ((question.what().events() & question.given().events()) != 0) {
                throw new InputException(network.describe(question) + " has an event on both sides");
            }
            if (!asked.add(question)) {
                throw new InputException(network.describe(question) + " is stated twice");
            }
        }
    }
}
