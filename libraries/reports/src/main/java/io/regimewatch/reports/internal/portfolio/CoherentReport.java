package io.regimewatch.reports.internal.portfolio;

import io.regimewatch.presentation.Axis;
import io.regimewatch.presentation.Chart;
import io.regimewatch.presentation.Document;
import io.regimewatch.presentation.Figure;
import io.regimewatch.presentation.Lines;
import io.regimewatch.presentation.Numbers;
import io.regimewatch.presentation.Series;
import io.regimewatch.presentation.Table;
import io.regimewatch.presentation.Tone;
import io.regimewatch.reports.internal.study.StudyText;
import io.regimewatch.schemas.Json;
import io.regimewatch.studies.portfolio.coherent.CoherentStudy;
import io.regimewatch.studies.portfolio.coherent.Condition;
import io.regimewatch.studies.portfolio.coherent.Conflict;
import io.regimewatch.studies.portfolio.coherent.Network;
import io.regimewatch.studies.portfolio.coherent.Question;
import io.regimewatch.studies.portfolio.coherent.Range;
import io.regimewatch.studies.portfolio.coherent.Statement;
import io.regimewatch.studies.portfolio.coherent.StressEvent;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The result of a coherent stress test.
 *
 * @param title may be empty, as may the unit
 * @param whole whether long tables keep every row, as programs want
 */
public record CoherentReport(String title, String unit, CoherentStudy study, boolean whole) {
    /** The rows of a long table that people see. */
    private static final int ROWS = 32;

    private static final int MOST_CONFLICTS = 10;
    private static final int DIGITS = 3;

    /** A probability in the chosen table, and its range over all coherent ones. */
    private record Chance<T>(T subject, double value, Optional<Range> range) {}

    public Document build(double level, List<Question> asked) {
        Document.Builder document = Document.titled("Coherent stress test").subtitle(title);
        warn(document);
        document.figures(figures(level))
                .paragraph("The statements seldom fix every probability. Each figure is that of the joint table of"
                        + " greatest entropy; its range covers all tables that meet the statements, with or"
                        + " without the network.")
                .section("Loss distribution");
        losses(document);
        if (!asked.isEmpty()) {
            document.section("Your questions")
                    .add(answers("answers", "Answers", asked, asked.size()).build());
        }
        document.section("The statements").add(statements());
        if (!study.conflicts().isEmpty()) {
            document.add(Table.of("conflicts", "Conflicts", study.conflicts())
                    .text("check", "Check", conflict -> Json.name(conflict.check()))
                    .text("statements", "Statements", conflict -> described(conflict.statements()))
                    .text("reason", "Why", Conflict::reason)
                    .build());
        }
        List<Question> conditionals = network().conditionals();
        return document.section("The network")
                .add(graph())
                .add(noted(
                        answers("conditionals", "Each event given its parents", shown(conditionals), ranges()),
                        conditionals.size()))
                .section("The joint table")
                .add(joint())
                .build();
    }

    private void warn(Document.Builder document) {
        study.conflicts().stream()
                .limit(MOST_CONFLICTS)
                .forEach(conflict -> document.notice("In conflict: " + described(conflict.statements())
                        + ". They cannot all hold: " + conflict.reason() + "."));
        if (!study.conflicts().isEmpty()) {
            document.notice("The results rest on the nearest coherent statements, within bands of δ = "
                    + Numbers.brief(study.tables().delta(), 7) + ". The table of statements shows which were moved.");
        }
        if (!study.againstNetwork().isEmpty()) {
            document.notice("No table was found that has the network's independences and also meets "
                    + described(study.againstNetwork())
                    + ". The results follow the statements and ignore the network, which may lack an arc.");
        }
        List<Statement> empty = study.statements().stream()
                .filter(statement -> Double.isNaN(study.answer(statement.question())))
                .toList();
        if (!empty.isEmpty()) {
            document.notice(
                    "These hold only because what they are given can then never happen: " + described(empty) + ".");
        }
        List<String> unstated = IntStream.range(0, network().events().size())
                .filter(event -> study.statements().stream()
                        .noneMatch(statement ->
                                Condition.of(event).equals(statement.question().what())))
                .mapToObj(event -> network().events().get(event).name())
                .toList();
        if (!unstated.isEmpty()) {
            document.notice("No probability is stated for " + String.join(", ", unstated)
                    + ". Greatest entropy puts what is left open near one half, which is far too high for a"
                    + " stress event.");
        }
    }

    private Figure[] figures(double level) {
        Range expected = study.tables().mean(network()::loss);
        Range none = study.tables().chance(state -> state == 0);
        Range tail = study.valueAtRiskRange(level);
        // The solver's last digits must not put a figure outside its own range.
        double mean =
                Math.max(expected.low(), Math.min(expected.high(), study.table().mean(network()::loss)));
        return new Figure[] {
            Figure.decimal("expectedLoss", "Expected loss", digits(), mean).remark(money(expected)),
            Figure.decimal("var", "VaR at " + StudyText.share(level), digits(), study.valueAtRisk(level))
                    .remark(money(tail)),
            Figure.percent("noEvent", "Chance of no event", 2, study.table().get(0))
                    .remark(range(Numbers.percent(none.low(), 2), Numbers.percent(none.high(), 2))),
            Figure.flag("coherent", "Coherent as stated", study.conflicts().isEmpty()),
            Figure.decimal(
                    "delta",
                    "Band δ",
                    study.tables().delta() < 1e-3 && study.tables().delta() > 0 ? 7 : 4,
                    study.tables().delta())
        };
    }

    private void losses(Document.Builder document) {
        List<Double> losses = study.losses();
        Set<Integer> seen = spread(ROWS, losses.size());
        Set<Integer> spread = spread(ranges(), losses.size());
        List<Chance<Double>> rows = IntStream.range(0, losses.size())
                .filter(i -> whole || seen.contains(i))
                .mapToObj(i -> {
                    double loss = losses.get(i);
                    IntPredicate asBad = state -> network().loss(state) >= loss;
                    return new Chance<>(
                            loss,
                            study.table().chance(asBad),
                            spread.contains(i) ? Optional.of(study.tables().chance(asBad)) : Optional.empty());
                })
                .toList();
        Table.Builder<Chance<Double>> table = Table.of(
                        "losses", "Losses" + (unit.isEmpty() ? "" : ", in " + unit), rows)
                .decimal("loss", "Loss", digits(), Chance::subject)
                .percent(
                        "probability",
                        "Chance",
                        DIGITS,
                        row -> study.table().chance(state -> network().loss(state) == row.subject()));
        document.add(noted(ranged(table, "atLeast", "This or more").note("A gain is a negative loss."), losses.size()));
        List<Chance<Double>> tail = rows.stream()
                .filter(row -> row.subject() > 0 && row.range().isPresent())
                .toList();
        if (tail.size() > 1) {
            document.add(Lines.over(
                            "The chance of losing at least so much",
                            Axis.number("Loss"),
                            tail.stream().map(Chance::subject).toList(),
                            Axis.percent("Chance"))
                    .band(
                            Series.of(
                                            "All coherent tables",
                                            tail,
                                            row -> row.range().orElseThrow().low())
                                    .in(Tone.FIRST),
                            Series.of("", tail, row -> row.range().orElseThrow().high()))
                    .line(Series.of("Greatest entropy", tail, Chance::value).in(Tone.FIRST))
                    .noted("Only the losses of the table can occur; the lines merely join them."));
        }
    }

    private Table statements() {
        double delta = study.tables().delta();
        return Table.of("statements", "As stated, and as used", study.statements())
                .text("statement", "Statement", one -> network().describe(one.question()))
                .percent("stated", "Stated", DIGITS, Statement::probability)
                .percent("bandLow", "Band from", DIGITS, one -> one.low(delta))
                .percent("bandHigh", "To", DIGITS, one -> one.high(delta))
                .percent("coherent", "Used", DIGITS, one -> study.answer(one.question()))
                .flag("moved", "Moved", study::moved)
                .build();
    }

    private Table.Builder<Chance<Question>> answers(
            String name, String title, List<Question> questions, int withRange) {
        List<Chance<Question>> rows = IntStream.range(0, questions.size())
                .mapToObj(i -> new Chance<>(
                        questions.get(i),
                        study.answer(questions.get(i)),
                        i < withRange ? study.tables().answer(questions.get(i)) : Optional.empty()))
                .toList();
        return ranged(
                Table.of(name, title, rows)
                        .text("question", "Question", row -> network().describe(row.subject())),
                "probability",
                "Chance");
    }

    private Table joint() {
        List<Integer> states = shown(IntStream.range(0, network().states())
                .boxed()
                .sorted(Comparator.comparingDouble(state -> -study.table().get(state)))
                .toList());
        List<Chance<Integer>> rows = IntStream.range(0, states.size())
                .mapToObj(i -> new Chance<>(
                        states.get(i),
                        study.table().get(states.get(i)),
                        i < ranges() ? study.tables().answer(network().exactly(states.get(i))) : Optional.empty()))
                .toList();
        Table.Builder<Chance<Integer>> table = Table.of(
                        "joint", "Each combination of events, the likeliest first", rows)
                .text(
                        "events",
                        "Events that happen",
                        row -> row.subject() == 0
                                ? "(none)"
                                : String.join(", ", network().happening(row.subject())))
                .decimal("loss", "Loss", digits(), row -> network().loss(row.subject()));
        return noted(ranged(table, "probability", "Chance"), network().states());
    }

    private Chart graph() {
        List<StressEvent> events = network().events();
        List<Chart.Node> nodes = new ArrayList<>();
        List<Chart.Edge> edges = new ArrayList<>();
        for (int i = 0; i < events.size(); i++) {
            double chance = study.answer(Question.of(Condition.of(i)));
            nodes.add(new Chart.Node(events.get(i).name(), Numbers.percent(chance, 1), Tone.FIRST, chance));
            for (String name : events.get(i).parents()) {
                int parent = network().placeOf(name);
                double given = study.answer(new Question(Condition.of(i), Condition.of(parent)));
                edges.add(
                        Double.isNaN(given)
                                ? new Chart.Edge(parent, i, "", 0)
                                : new Chart.Edge(parent, i, Numbers.percent(given, 0), given));
            }
        }
        return new Chart.Graph(
                "Events and arcs", "The wider an arrow, the likelier its head given its tail.", nodes, edges);
    }

    private static <T> Table.Builder<Chance<T>> ranged(Table.Builder<Chance<T>> table, String key, String label) {
        return table.percent(key, label, DIGITS, Chance::value)
                .percent(
                        key + "Low",
                        "From",
                        DIGITS,
                        row -> row.range().map(Range::low).orElse(Double.NaN))
                .explained("With To, the range over all coherent tables.")
                .percent(
                        key + "High",
                        "To",
                        DIGITS,
                        row -> row.range().map(Range::high).orElse(Double.NaN));
    }

    /** The rows of a table that get a range. Each costs two linear programmes, which are slow for many events. */
    private int ranges() {
        return network().events().size() > 10 ? ROWS / 4 : ROWS;
    }

    /** Up to so many places, spread evenly over a list. Those of a quarter as many are among them. */
    private static Set<Integer> spread(int places, int size) {
        return IntStream.rangeClosed(1, places)
                .mapToObj(place -> (place * size - 1) / places)
                .collect(Collectors.toSet());
    }

    private <T> List<T> shown(List<T> rows) {
        return whole ? rows : rows.subList(0, Math.min(ROWS, rows.size()));
    }

    private Table noted(Table.Builder<?> table, int rows) {
        if (rows > ROWS && !whole) {
            table.note(ROWS + " of " + Numbers.count(rows, "row") + "; --format csv or json prints all.");
        }
        if (rows > ranges()) {
            table.note(ranges() + " rows have a range; --ask gives that of any combination of events.");
        }
        return table.build();
    }

    private String described(List<Statement> statements) {
        return statements.stream().map(network()::describe).collect(Collectors.joining("; "));
    }

    private String money(Range range) {
        return (unit.isEmpty() ? "" : unit + "; ")
                + range(Numbers.decimal(range.low(), digits()), Numbers.decimal(range.high(), digits()));
    }

    private static String range(String low, String high) {
        return low.equals(high) ? "the same in every coherent table" : "range " + low + " to " + high;
    }

    private int digits() {
        return StudyText.moneyDigits(network().events().stream()
                .mapToDouble(event -> Math.abs(event.loss()))
                .max()
                .orElseThrow());
    }

    private Network network() {
        return study.network();
    }
}
