package io.regimewatch.files.internal.formats;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.regimewatch.files.Era;
import io.regimewatch.files.Problem;
import io.regimewatch.files.internal.cells.DateText;
import io.regimewatch.files.internal.cells.Field;
import io.regimewatch.files.internal.cells.Grid;
import io.regimewatch.files.internal.cells.GridBuilder;
import io.regimewatch.files.internal.cells.Origin;
import io.regimewatch.files.internal.cells.Row;
import io.regimewatch.files.internal.cells.Text;
import io.regimewatch.files.internal.cells.Vocabulary;
import io.regimewatch.files.internal.cells.Zones;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds the table in JSON and lays it out as rows under a header.
 *
 * <pre>{@code
 * [{"date": "2024-01-02", "A": 10.5}]                  records, at any depth
 * {"columns": ["date", "A"], "data": [[..., 10.5]]}    arrays, with or without names
 * {"2024-01-02": {"A": 10.5}}                          by date
 * {"A": {"2024-01-02": 10.5}, "B": [...]}              by instrument
 * {"date": ["2024-01-02"], "A": [10.5]}                by column
 * }</pre>
 */
final class JsonRows {
    private static final String DATE = "date";
    private static final String INSTRUMENT = "instrument";
    private static final Set<String> COLUMN_LISTS = Set.of("columns", "columnnames", "fields", "header", "headers");
    private static final Pattern ROW_INDEX = Pattern.compile("\\d{1,7}");

    private final GridBuilder grid;
    private final Map<String, Integer> columns = new LinkedHashMap<>();
    private Optional<ZoneId> zone = Optional.empty();
    private int line;
    private int records;

    JsonRows(Origin origin) {
        this.grid = new GridBuilder(origin);
    }

    /** Numbers the coming rows by their line rather than by counting them. */
    void atLine(int number) {
        line = number;
    }

    void add(JsonNode value) {
        walk(value, Map.of());
    }

    Grid build(List<Problem> problems) {
        Grid body = grid.build(Grid.Form.JSON);
        List<Row> rows = new ArrayList<>();
        if (!columns.isEmpty()) {
            rows.add(new Row(0, List.copyOf(columns.keySet()), new BitSet()));
        }
        rows.addAll(body.rows());
        return body.with(rows).withProblems(problems);
    }

    /** Adds a node's rows, each with the date or instrument that the levels above it gave. */
    private void walk(JsonNode node, Map<String, JsonNode> context) {
        if (isList(node)) {
            list(node, List.of(), context);
        } else if (node.isArray()) {
            node.forEach(element -> walk(element, context));
        } else if (isKeyedBy(node, JsonRows::isDate)) {
            node.properties()
                    .forEach(day -> dated(day.getValue(), with(context, DATE, TextNode.valueOf(day.getKey()))));
        } else if (isKeyedBy(node, ROW_INDEX.asMatchPredicate())
                && node.elements().next().isObject()
                && weight(node.elements().next()) == 0) {
            node.forEach(element -> walk(element, context));
        } else if (node.isObject()) {
            object(node, context);
        }
    }

    private void dated(JsonNode value, Map<String, JsonNode> context) {
        if (value.isValueNode()) {
            emit(with(context, "value", value));
        } else {
            walk(value, context);
        }
    }

    private void object(JsonNode node, Map<String, JsonNode> outer) {
        Map<String, JsonNode> parallel = new LinkedHashMap<>();
        collectColumns(node, "", parallel);

        boolean byColumn = parallel.values().stream()
                        .anyMatch(column -> isDate(column.elements().next().asText()))
                && parallel.size() > 1;
        boolean nested = node.valueStream().anyMatch(child -> weight(child) > 0 && !isList(child));
        if (!byColumn && !nested) {
            Map<String, JsonNode> record = new LinkedHashMap<>(outer);
            flatten(node, "", record);
            emit(record);
            return;
        }
        Optional<ZoneId> outerZone = zone;
        zone = zoneOf(node).or(() -> outerZone);
        tables(node, inherited(node, outer), byColumn ? parallel : Map.of());
        zone = outerZone;
    }

    /** The zone that an object names, itself or in an object such as {@code meta}; a region goes before an offset. */
    private static Optional<ZoneId> zoneOf(JsonNode node) {
        return Stream.concat(node.propertyStream(), node.valueStream().flatMap(JsonNode::propertyStream))
                .filter(field -> field.getValue().isValueNode()
                        && !DateText.isSpelt(field.getKey())
                        && Zones.isHeading(field.getKey()))
                .sorted(Comparator.comparing(
                        field -> Zones.region(field.getValue().asText()).isEmpty()))
                .flatMap(field -> Zones.in(field.getValue().asText()).stream())
                .min(Comparator.comparing(ZoneOffset.class::isInstance));
    }

    /** Adds the rows of an object that holds tables, or columns of equal length. */
    private void tables(JsonNode node, Map<String, JsonNode> context, Map<String, JsonNode> parallel) {
        List<Map.Entry<String, JsonNode>> tables = node.properties().stream()
                .filter(child -> weight(child.getValue()) > 0)
                .toList();
        JsonNode largest = tables.stream()
                .map(Map.Entry::getValue)
                .max(Comparator.comparing(JsonRows::holdsDate).thenComparing(JsonRows::weight))
                .orElse(node);
        List<String> names = columnNames(node);
        if (!names.isEmpty() && node.valueStream().anyMatch(JsonRows::isListOfLists)) {
            JsonNode lists = node.valueStream()
                    .filter(JsonRows::isListOfLists)
                    .max(Comparator.comparingInt(JsonNode::size))
                    .orElseThrow();
            for (int row = 0; row < lists.size(); row++) {
                JsonNode index = node.path("index").path(row);
                list(lists.get(row), names, index.isValueNode() ? with(context, "", index) : context);
            }
        } else if (!parallel.isEmpty() && !isListOfObjects(largest)) {
            zip(parallel, context);
        } else {
            String shape = shape(largest);
            List<Map.Entry<String, JsonNode>> alike = tables.stream()
                    .filter(table -> shape(table.getValue()).equals(shape))
                    .toList();
            boolean byField = alike.stream()
                    .allMatch(table -> isKeyedBy(table.getValue(), JsonRows::isDate)
                            && table.getValue().elements().next().isValueNode());
            if (byField) {
                byDateAndName(alike, context);
            } else {
                alike.forEach(table -> walk(
                        table.getValue(),
                        alike.size() > 1 ? with(context, INSTRUMENT, TextNode.valueOf(table.getKey())) : context));
            }
        }
    }

    /** The default of pandas: each column maps dates to values. */
    private void byDateAndName(List<Map.Entry<String, JsonNode>> tables, Map<String, JsonNode> context) {
        Map<String, Map<String, JsonNode>> days = new LinkedHashMap<>();
        tables.forEach(table -> table.getValue()
                .properties()
                .forEach(day -> days.computeIfAbsent(day.getKey(), date -> with(context, DATE, TextNode.valueOf(date)))
                        .put(table.getKey(), day.getValue())));
        days.values().forEach(this::emit);
    }

    private void zip(Map<String, JsonNode> parallel, Map<String, JsonNode> context) {
        JsonNode dates = parallel.values().stream()
                .filter(column -> isDate(column.elements().next().asText()))
                .max(Comparator.comparingInt(JsonNode::size))
                .orElseThrow();
        List<String> keys = dates.propertyStream().map(Map.Entry::getKey).toList();
        parallel.values().removeIf(column -> column.isArray() && column.size() != dates.size());
        for (int row = 0; row < dates.size(); row++) {
            Map<String, JsonNode> record = new LinkedHashMap<>(context);
            for (Map.Entry<String, JsonNode> column : parallel.entrySet()) {
                record.put(
                        column.getKey(),
                        keys.isEmpty()
                                ? column.getValue().path(row)
                                : column.getValue().path(keys.get(row)));
            }
            emit(record);
        }
    }

    /** Finds the lists of plain values in an object, and in the objects that it wraps. */
    private static void collectColumns(JsonNode node, String key, Map<String, JsonNode> found) {
        if (isList(node)
                || (isKeyedBy(node, ROW_INDEX.asMatchPredicate())
                        && node.elements().next().isValueNode())) {
            found.putIfAbsent(key, node);
        } else if (node.isArray() && node.size() == 1) {
            collectColumns(node.get(0), key, found);
        } else if (node.isObject() && (key.isEmpty() || !found.isEmpty())) {
            node.properties().stream()
                    .filter(child -> isList(child.getValue()))
                    .forEach(child -> found.putIfAbsent(child.getKey(), child.getValue()));
            node.properties().forEach(child -> collectColumns(child.getValue(), child.getKey(), found));
        }
    }

    /** What an object says about all the rows inside it. */
    private static Map<String, JsonNode> inherited(JsonNode node, Map<String, JsonNode> outer) {
        Map<String, JsonNode> context = new LinkedHashMap<>(outer);
        for (Map.Entry<String, JsonNode> field : node.properties()) {
            if (field.getValue().isTextual() && Vocabulary.instrumentRank(field.getKey()) >= 0) {
                context.put(field.getKey(), field.getValue());
            } else if (field.getValue().isValueNode()
                    && Vocabulary.isDate(field.getKey())
                    && isDate(field.getValue().asText())) {
                context.put(DATE, field.getValue());
            }
        }
        return context;
    }

    private static List<String> columnNames(JsonNode node) {
        return node.properties().stream()
                .filter(field -> COLUMN_LISTS.contains(Text.word(field.getKey()))
                        && field.getValue().isArray())
                .limit(1)
                .flatMap(field -> field.getValue().valueStream())
                .map(name -> name.isObject()
                        ? name.path("name").asText()
                        : name.isArray()
                                ? name.valueStream().map(JsonNode::asText).collect(Collectors.joining(" "))
                                : name.asText())
                .toList();
    }

    /** An object of one value, as in {@code "A": {"v": 10.5}}, stands for that value. */
    private static void flatten(JsonNode node, String parent, Map<String, JsonNode> record) {
        for (Map.Entry<String, JsonNode> field : node.properties()) {
            String key = field.getKey();
            if (field.getValue().isObject()) {
                flatten(field.getValue(), key, record);
            } else if (parent.isEmpty()) {
                record.put(key, field.getValue());
            } else if (node.size() == 1 && (key.length() == 1 || key.equals("value"))) {
                record.put(parent, field.getValue());
            } else {
                record.put(
                        Field.of(key).isKnown() || record.containsKey(key) ? parent + " " + key : key,
                        field.getValue());
            }
        }
    }

    private void list(JsonNode values, List<String> names, Map<String, JsonNode> context) {
        if (names.isEmpty() && context.isEmpty()) {
            for (int column = 0; column < values.size(); column++) {
                set(column, values.get(column));
            }
            endRow();
            return;
        }
        Map<String, JsonNode> record = new LinkedHashMap<>(context);
        for (int i = 0; i < values.size(); i++) {
            record.put(i < names.size() ? names.get(i) : "column " + (i + 1), values.get(i));
        }
        emit(record);
    }

    private void emit(Map<String, JsonNode> record) {
        record.forEach((key, value) -> set(columns.computeIfAbsent(key, unseen -> columns.size()), value));
        endRow();
    }

    private void set(int column, JsonNode value) {
        if (value.isFloatingPointNumber()) {
            grid.number(column, value.doubleValue());
        } else {
            grid.text(column, value.isNull() ? "" : value.asText());
        }
    }

    private void endRow() {
        int number = line > 0 ? line : ++records;
        grid.zone(number, zone);
        grid.endRow(number);
    }

    /** Roughly how many rows a node holds; none if it is a single record or value. */
    private static int weight(JsonNode node) {
        if (isKeyedBy(node, JsonRows::isDate) || isList(node)) {
            return node.size();
        }
        int weight = 0;
        for (JsonNode child : node) {
            weight += node.isArray() && child.isContainerNode()
                    ? Math.max(1, isList(child) ? 1 : weight(child))
                    : weight(child);
        }
        return weight;
    }

    private static boolean holdsDate(JsonNode node) {
        return node.isValueNode()
                ? isDate(node.asText())
                : isKeyedBy(node, JsonRows::isDate)
                        || node.valueStream().limit(100).anyMatch(JsonRows::holdsDate);
    }

    /** What tables have in common if each holds the same for another instrument. */
    private static String shape(JsonNode table) {
        JsonNode first = table.isObject() && !isKeyedBy(table, JsonRows::isDate)
                ? table
                : table.elements().next();
        return table.getNodeType() + " " + first.isContainerNode()
                + first.propertyStream().map(Map.Entry::getKey).sorted().toList();
    }

    private static boolean isList(JsonNode node) {
        return node.isArray() && !node.isEmpty() && node.get(0).isValueNode();
    }

    private static boolean isListOfLists(JsonNode node) {
        return node.isArray() && isList(node.path(0));
    }

    private static boolean isListOfObjects(JsonNode node) {
        return node.isArray() && node.path(0).isObject();
    }

    private static boolean isKeyedBy(JsonNode node, Predicate<String> test) {
        if (!node.isObject() || node.isEmpty()) {
            return false;
        }
        Iterator<String> keys = node.fieldNames();
        return test.test(keys.next()) || (node.size() > 2 && test.test(keys.next()) && test.test(keys.next()));
    }

    /** Five digits are more likely a fund's code or a row's index than a spreadsheet's serial. */
    private static boolean isDate(String text) {
        DateText date = DateText.parse(text);
        return date != null
                && date.kind() != DateText.Kind.SERIAL
                && (date.kind() == DateText.Kind.SPELT || date.era() == Era.COMMON);
    }

    private static Map<String, JsonNode> with(Map<String, JsonNode> context, String key, JsonNode value) {
        Map<String, JsonNode> more = new LinkedHashMap<>(context);
        more.put(key, value);
        return more;
    }
}
