package io.regimewatch.cli.study.portfolio;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.regimewatch.cli.input.Typed;
import io.regimewatch.cli.input.YamlFile;
import io.regimewatch.model.InputException;
import io.regimewatch.studies.portfolio.coherent.Condition;
import io.regimewatch.studies.portfolio.coherent.Network;
import io.regimewatch.studies.portfolio.coherent.Question;
import io.regimewatch.studies.portfolio.coherent.Statement;
import io.regimewatch.studies.portfolio.coherent.StressEvent;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Stress events and someone's probabilities, from a YAML or JSON file.
 *
 * <pre>
 * title: Next year's stress events
 * unit: EUR
 * events:
 *   - {name: Rate shock, probability: 0.04, loss: 18000000}
 *   - {name: Stock crash, probability: 3%, loss: 52000000, parents: [Rate shock]}
 * conditionals:
 *   - {event: Stock crash, given: [Rate shock], probability: 0.25}
 * </pre>
 *
 * @param title may be empty, as may the unit
 */
record EventsFile(String title, String unit, Network network, List<Statement> statements) {
    private static final String NOT = "not ";

    static EventsFile read(Path file, Consumer<String> notes) {
        ObjectNode root = YamlFile.read(file, notes);
        return at(file.toString(), () -> of(root));
    }

    /** Reads a question such as {@code B | D, not F}, with or without {@code P(…)} around it. */
    static Question question(String text, Network network) {
        String[] sides = text.strip().replaceFirst("^P\\((.*)\\)$", "$1").split("\\|", -1);
        if (sides.length > 2) {
            throw new InputException("a question has at most one |");
        }
        return new Question(
                condition(List.of(sides[0].split(",", -1)), network),
                sides.length == 1 ? Condition.ALWAYS : condition(List.of(sides[1].split(",", -1)), network));
    }

    /** Puts a place before the message of whatever is wrong there. */
    static <T> T at(String place, Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException wrong) {
            throw new InputException(place + ": " + wrong.getMessage(), wrong);
        }
    }

    private static EventsFile of(ObjectNode root) {
        requireOnly(root, List.of("title", "unit", "events", "conditionals"));
        Network network = Network.of(each(root, "events", EventsFile::event));
        List<Statement> statements = new ArrayList<>();
        each(
                        root,
                        "events",
                        node -> node.hasNonNull("probability")
                                ? Optional.of(new Statement(
                                        Question.of(Condition.of(network.placeOf(text(node, "name")))),
                                        number(node, "probability")))
                                : Optional.<Statement>empty())
                .forEach(stated -> stated.ifPresent(statements::add));
        statements.addAll(each(root, "conditionals", node -> conditional(node, network)));
        return new EventsFile(root.path("title").asText(""), root.path("unit").asText(""), network, statements);
    }

    private static StressEvent event(JsonNode node) {
        requireOnly(node, List.of("name", "probability", "loss", "parents"));
        String name = text(node, "name");
        if (name.contains(",") || name.contains("|") || name.startsWith(NOT)) {
            throw new InputException("the name \"" + name + "\" must not hold a comma or a |, or start with \"not\"");
        }
        if (Typed.isPercentage(node.path("loss").asText())) {
            throw new InputException(
                    "loss is " + node.get("loss") + "; write a plain number, and set unit to % if need be");
        }
        return new StressEvent(name, number(node, "loss"), names(node, "parents"));
    }

    private static Statement conditional(JsonNode node, Network network) {
        requireOnly(node, List.of("event", "given", "probability"));
        for (String key : List.of("event", "given")) {
            if (names(node, key).isEmpty()) {
                throw new InputException(key + " is missing");
            }
        }
        return new Statement(
                new Question(condition(names(node, "event"), network), condition(names(node, "given"), network)),
                number(node, "probability"));
    }

    private static Condition condition(List<String> terms, Network network) {
        Condition all = Condition.ALWAYS;
        for (String written : terms) {
            String term = written.strip();
            boolean negated = term.startsWith(NOT);
            String name = negated ? term.substring(NOT.length()).strip() : term;
            int bit = 1 << network.placeOf(name);
            all = all.and(negated ? new Condition(0, bit) : new Condition(bit, 0));
            if ((all.happen() & all.fail()) != 0) {
                throw new InputException("\"" + name + "\" cannot both happen and not happen");
            }
        }
        return all;
    }

    private static <T> List<T> each(ObjectNode root, String key, Function<JsonNode, T> read) {
        JsonNode list = root.path(key);
        if (root.hasNonNull(key) && !list.isArray()) {
            throw new InputException(key + " must be a list, with a dash before each entry");
        }
        return IntStream.range(0, list.size())
                .mapToObj(i -> at("entry " + (i + 1) + " of " + key, () -> read.apply(list.get(i))))
                .toList();
    }

    /** A list of names, which may also be written with commas. */
    private static List<String> names(JsonNode node, String key) {
        JsonNode value = node.path(key);
        if (value.isObject()) {
            throw new InputException(key + " must be a list of events, such as [A, B]");
        }
        Stream<String> names = value.isArray()
                ? IntStream.range(0, value.size())
                        .mapToObj(value::get)
                        .map(one -> one.isValueNode() ? one.asText() : one.toString())
                : Stream.of(value.asText("").split(",", -1));
        return names.map(String::strip).filter(name -> !name.isEmpty()).toList();
    }

    private static String text(JsonNode node, String key) {
        String text = node.path(key).asText("").strip();
        if (text.isEmpty()) {
            throw new InputException(key + " is missing");
        }
        return text;
    }

    private static double number(JsonNode node, String key) {
        if (node.path(key).isNumber()) {
            return node.path(key).doubleValue();
        }
        return Typed.number(text(node, key))
                .orElseThrow(() -> new InputException(key + " is " + node.get(key)
                        + "; it must be a number, with a decimal point and no other marks"));
    }

    private static void requireOnly(JsonNode node, List<String> keys) {
        if (!node.isObject()) {
            throw new InputException("expected the keys " + String.join(", ", keys) + ", but found " + node);
        }
        node.fieldNames().forEachRemaining(key -> {
            if (!keys.contains(key)) {
                throw new InputException("unknown key \"" + key + "\"; the keys are " + String.join(", ", keys));
            }
        });
    }
}
