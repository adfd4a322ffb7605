package io.regimewatch.files.internal.formats;

import io.regimewatch.files.UnreadableFileException;
import io.regimewatch.files.internal.cells.DateText;
import io.regimewatch.files.internal.cells.Field;
import io.regimewatch.files.internal.cells.FileLimits;
import io.regimewatch.files.internal.cells.Grid;
import io.regimewatch.files.internal.cells.GridBuilder;
import io.regimewatch.files.internal.cells.NumberText;
import io.regimewatch.files.internal.cells.Origin;
import io.regimewatch.files.internal.cells.Row;
import io.regimewatch.files.internal.cells.Text;
import io.regimewatch.files.internal.cells.Vocabulary;
import io.regimewatch.files.internal.cells.Zones;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the records in plain XML and lays them out as rows under a header. A record's fields are its elements and
 * attributes, and the names and dates of the elements around it.
 *
 * <pre>{@code
 * <row><fund>Safe</fund><date>2024-01-02</date><price>10.5</price></row>
 * <fund name="Safe"><price date="2024-01-02">10.5</price>...</fund>
 * <day date="2024-01-02"><price fund="Safe" value="10.5"/>...</day>
 * <Safe><row date="2024-01-02" price="10.5"/>...</Safe><Bold>...</Bold>
 * }</pre>
 */
final class XmlRecords {
    private final GridBuilder grid;
    /** Every kind of element that may be a record, by the names on the way to it. */
    private final Map<List<String>, Kind> kinds = new LinkedHashMap<>();

    private final Map<String, Integer> columns = new LinkedHashMap<>();
    private final Map<List<String>, String> chosen = new HashMap<>();
    private final String file;

    private static final class Kind {
        final Set<String> fields = new TreeSet<>();
        int count;
        boolean repeats;
        boolean dated;
        boolean hasNumber;
    }

    private XmlRecords(String file) {
        this.file = file;
        this.grid = new GridBuilder(Origin.lines(file));
    }

    static Grid read(String file, String text, Consumer<String> notes) {
        XmlElement root = XmlElement.parse(file, text);
        XmlRecords records = new XmlRecords(file);
        records.survey(root, List.of(), false, false);
        records.choose(notes);
        records.emit(root, List.of(), Map.of(), Optional.empty());
        Grid body = records.grid.build(Grid.Form.JSON);
        List<Row> rows = new ArrayList<>(List.of(new Row(0, List.copyOf(records.columns.keySet()), new BitSet())));
        rows.addAll(body.rows());
        return body.with(rows);
    }

    private void survey(XmlElement element, List<String> path, boolean repeats, boolean datedAbove) {
        Kind kind = kinds.computeIfAbsent(path, unseen -> new Kind());
        if (kinds.size() > FileLimits.INSTRUMENTS) {
            throw FileLimits.exceeded(file, FileLimits.INSTRUMENTS, "kinds of element");
        }
        Map<String, String> fields = fields(element);
        boolean dated =
                datedAbove || fields.entrySet().stream().anyMatch(field -> isDate(field.getKey(), field.getValue()));
        kind.count++;
        kind.repeats |= repeats;
        kind.dated |= dated;
        kind.hasNumber = kind.hasNumber
                || fields.entrySet().stream()
                        .anyMatch(field -> NumberText.parse(field.getValue()) != null
                                && !isDate(field.getKey(), field.getValue()));
        if (kind.count == 1) {
            kind.fields.addAll(fields.keySet());
        }
        Map<String, Long> counts = counts(element);
        for (XmlElement child : element.children()) {
            if (!child.isValue()) {
                survey(child, longer(path, child), counts.getOrDefault(child.name(), 0L) > 1, dated);
            }
        }
    }

    private static boolean isDate(String name, String text) {
        DateText date = DateText.parse(text);
        return date != null && (date.kind() == DateText.Kind.SPELT || Vocabulary.isDate(name));
    }

    private void choose(Consumer<String> notes) {
        List<String> best = kinds.keySet().stream()
                .filter(path -> kind(path).hasNumber)
                .max(Comparator.comparing((List<String> path) -> kind(path).dated)
                        .thenComparing(path -> kind(path).repeats)
                        .thenComparing(path -> kind(path).count)
                        .thenComparing(path -> kind(path).fields.size()))
                .orElseThrow(() -> new UnreadableFileException(
                        file, "no element of this XML file is a record with a number in it"));
        List<List<String>> alike = kinds.keySet().stream()
                .filter(path -> path.size() == best.size() && kind(path).fields.equals(kind(best).fields))
                .toList();
        for (List<String> path : alike) {
            chosen.put(
                    path,
                    IntStream.range(0, path.size())
                            .filter(i -> alike.stream()
                                    .anyMatch(other -> !other.get(i).equals(best.get(i))))
                            .mapToObj(path::get)
                            .collect(Collectors.joining(" ")));
        }
        List<String> others = kinds.keySet().stream()
                .filter(path ->
                        kind(path).repeats && kind(path).dated && kind(path).hasNumber && !chosen.containsKey(path))
                .filter(path -> alike.stream().noneMatch(one -> startsWith(one, path) || startsWith(path, one)))
                .map(path -> String.join("/", path))
                .toList();
        if (!others.isEmpty()) {
            notes.accept(file + ": read the records " + String.join("/", best) + ", not " + Text.listed(others) + ".");
        }
    }

    private static boolean startsWith(List<String> path, List<String> start) {
        return path.size() >= start.size() && path.subList(0, start.size()).equals(start);
    }

    private Kind kind(List<String> path) {
        return Objects.requireNonNull(kinds.get(path));
    }

    private void emit(XmlElement element, List<String> path, Map<String, String> around, Optional<ZoneId> outerZone) {
        Map<String, String> fields = fields(element);
        String instrument = chosen.get(path);
        if (instrument != null) {
            Map<String, String> record =
                    new LinkedHashMap<>(instrument.isEmpty() ? Map.of() : Map.of("instrument", instrument));
            boolean dated = fields.entrySet().stream().anyMatch(field -> isDate(field.getKey(), field.getValue()));
            record.putAll(around);
            record.entrySet().removeIf(field -> dated && isDate(field.getKey(), field.getValue()));
            record.putAll(fields);
            record.forEach((name, text) -> grid.text(columns.computeIfAbsent(name, unseen -> columns.size()), text));
            grid.zone(element.line(), outerZone);
            grid.endRow(element.line());
            return;
        }
        Optional<ZoneId> zone = fields.entrySet().stream()
                .filter(field -> Zones.isHeading(field.getKey()))
                .flatMap(field -> Zones.in(field.getValue()).stream())
                .findFirst()
                .or(() -> outerZone);
        Map<String, String> context = new LinkedHashMap<>(around);
        fields.forEach((name, text) -> {
            if (Vocabulary.instrumentRank(name) >= 0
                    || Vocabulary.isCurrencyHeading(name)
                    || isDate(name, text)
                    || (kind(path).repeats && NumberText.parse(text) == null)) {
                context.put(name, text);
            }
        });
        for (XmlElement child : element.children()) {
            if (!child.isValue()) {
                emit(child, longer(path, child), context, zone);
            }
        }
    }

    /** The values in an element and in those inside it that stand only once and hold no list. */
    private Map<String, String> fields(XmlElement element) {
        Map<String, String> fields = new LinkedHashMap<>();
        collect(element, "", fields);
        return fields;
    }

    private void collect(XmlElement element, String parent, Map<String, String> fields) {
        Map<String, Long> counts = counts(element);
        Map<String, Integer> seen = new HashMap<>();
        for (XmlElement child : element.children()) {
            if (child.isValue()) {
                int place = seen.merge(child.name(), 1, Integer::sum);
                boolean qualified = !parent.isEmpty()
                        && !parent.equals(child.name())
                        && (Field.of(child.name()).isKnown() || fields.containsKey(child.name()));
                boolean isParents = qualified
                        && Set.of("value", "amount").contains(child.name().toLowerCase(Locale.ROOT));
                fields.put(
                        (isParents ? parent : qualified ? parent + " " + child.name() : child.name())
                                + (place > 1 ? " " + place : ""),
                        child.text());
                if (fields.size() > FileLimits.COLUMNS) {
                    throw FileLimits.exceeded(file, FileLimits.COLUMNS, "columns");
                }
            } else if (counts.getOrDefault(child.name(), 0L) == 1
                    && child.children().stream().allMatch(XmlElement::isValue)) {
                collect(child, child.name(), fields);
            }
        }
    }

    private static Map<String, Long> counts(XmlElement element) {
        return element.children().stream()
                .filter(child -> !child.isValue())
                .collect(Collectors.groupingBy(XmlElement::name, Collectors.counting()));
    }

    private static List<String> longer(List<String> path, XmlElement child) {
        return Stream.concat(path.stream(), Stream.of(child.name())).toList();
    }
}
