package io.regimewatch.studies.portfolio.coherent;

import io.regimewatch.model.InputException;
import io.regimewatch.studies.portfolio.Names;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Stress events and the arcs between them: given its parents, an event is independent of all but its descendants. */
public final class Network {
    /** The most events. Each one more doubles the joint table, and the work. */
    public static final int MOST_EVENTS = 12;

    private final List<StressEvent> events;
    private final List<String> names;
    private final int[] parents;
    private final double[] losses;

    private Network(List<StressEvent> events) {
        this.events = List.copyOf(events);
        names = events.stream().map(StressEvent::name).toList();
        parents = new int[events.size()];
        losses = IntStream.range(0, states())
                .mapToDouble(state -> members(state)
                        .mapToDouble(event -> events.get(event).loss())
                        .sum())
                .toArray();
    }

    /**
     * The network of some events.
     *
     * @throws InputException if there are too many, a name stands twice, a parent is unknown, or the arcs
     *     form a cycle
     */
    public static Network of(List<StressEvent> events) {
        if (events.isEmpty() || events.size() > MOST_EVENTS) {
            throw new InputException(
                    "there are %s events; there must be at least 1, and the limit is %s, as each doubles the joint table"
                            .formatted(events.size(), MOST_EVENTS));
        }
        Network network = new Network(events);
        for (int i = 0; i < events.size(); i++) {
            StressEvent event = events.get(i);
            if (network.names.indexOf(event.name()) != i) {
                throw new InputException("the event \"" + event.name() + "\" is listed twice");
            }
            for (String parent : event.parents()) {
                if (!network.names.contains(parent)) {
                    throw new InputException("\"%s\" has the parent \"%s\", which is none of the events %s"
                            .formatted(event.name(), parent, Names.listed(network.names)));
                }
                network.parents[i] |= 1 << network.names.indexOf(parent);
            }
        }
        for (int i = 0; i < events.size(); i++) {
            network.refuseCycles(List.of(i));
        }
        return network;
    }

    public List<StressEvent> events() {
        return events;
    }

    /** The number of combinations of events: 2ⁿ. */
    public int states() {
        return 1 << events.size();
    }

    /**
     * An event's place in the list.
     *
     * @throws InputException if there is no such event
     */
    public int placeOf(String name) {
        if (!names.contains(name)) {
            throw new InputException("\"" + name + "\" is none of the events " + Names.listed(names));
        }
        return names.indexOf(name);
    }

    /** The loss in a state. */
    public double loss(int state) {
        return losses[state];
    }

    /** The names of the events that happen in a state. */
    public List<String> happening(int state) {
        return members(state).mapToObj(names::get).toList();
    }

    /** The question whether exactly the events of a state happen. */
    public Question exactly(int state) {
        return Question.of(new Condition(state, (states() - 1) & ~state));
    }

    /** Each event given each combination of its parents: the numbers that make up the network's joint table. */
    public List<Question> conditionals() {
        return IntStream.range(0, events.size())
                .boxed()
                .flatMap(event -> IntStream.range(0, states())
                        .filter(state -> (state & ~parents[event]) == 0)
                        .mapToObj(state ->
                                new Question(Condition.of(event), new Condition(state, parents[event] & ~state))))
                .toList();
    }

    /** Such as {@code P(B | D, not F)}. */
    public String describe(Question question) {
        String given = describe(question.given());
        return "P(" + describe(question.what()) + (given.isEmpty() ? "" : " | " + given) + ")";
    }

    /** Such as {@code P(B | D) = 0.5}. */
    public String describe(Statement statement) {
        return describe(statement.question()) + " = " + rounded(statement.probability());
    }

    static String rounded(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .round(new MathContext(4))
                        .stripTrailingZeros()
                        .toPlainString()
                : Double.toString(value);
    }

    /** Each event's parents, as bits. */
    int[] parents() {
        return parents.clone();
    }

    private String describe(Condition condition) {
        return members(condition.events())
                .mapToObj(event -> ((condition.fail() >> event & 1) == 1 ? "not " : "") + names.get(event))
                .collect(Collectors.joining(", "));
    }

    private IntStream members(int bits) {
        return IntStream.range(0, events.size()).filter(event -> (bits >> event & 1) == 1);
    }

    /** Follows the arcs backward from the head of a path. */
    private void refuseCycles(List<Integer> path) {
        for (int parent : members(parents[path.get(0)]).toArray()) {
            List<Integer> longer =
                    Stream.concat(Stream.of(parent), path.stream()).toList();
            if (path.contains(parent)) {
                throw new InputException("the network has a cycle: "
                        + longer.stream()
                                .limit(path.indexOf(parent) + 2L)
                                .map(names::get)
                                .collect(Collectors.joining(" -> "))
                        + "; no event may be its own ancestor");
            }
            refuseCycles(longer);
        }
    }
}
