package io.regimewatch.presentation;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;

/** Tables and documents as JSON. A missing value is null. */
public final class JsonForm {
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    private JsonForm() {}

    /** An array with an object for each row. */
    public static ArrayNode of(Table whole) {
        Table table = whole.forPrograms();
        ArrayNode rows = NODES.arrayNode();
        for (List<Cell> cells : table.rows()) {
            ObjectNode row = rows.addObject();
            for (int i = 0; i < cells.size(); i++) {
                row.set(table.columns().get(i).key(), value(cells.get(i)));
            }
        }
        return rows;
    }

    /** An object of {@code title}, {@code figures} by key, {@code tables} by name, {@code notices} and {@code provenance}. */
    public static ObjectNode of(Document document) {
        ObjectNode root = NODES.objectNode().put("title", document.title());
        ObjectNode figures = root.putObject("figures");
        document.all(Block.Figures.class).stream()
                .flatMap(block -> block.figures().stream())
                .forEach(figure -> putOnce(figures, figure.column().key(), value(figure.value())));
        ObjectNode tables = root.putObject("tables");
        document.tables().forEach(table -> putOnce(tables, table.name(), of(table)));
        ArrayNode notices = root.putArray("notices");
        document.all(Block.Notice.class).forEach(notice -> notices.add(notice.text()));
        Provenance provenance = document.provenance();
        if (provenance != null) {
            root.set("provenance", of(provenance));
        }
        return root;
    }

    static JsonNode value(Cell cell) {
        if (cell instanceof Cell.Text text) {
            return NODES.textNode(text.value());
        }
        if (cell instanceof Cell.Day day) {
            return NODES.textNode(day.value().toString());
        }
        if (cell instanceof Cell.Flag flag) {
            return NODES.booleanNode(flag.value());
        }
        if (cell instanceof Cell.Whole whole) {
            return NODES.numberNode(whole.value());
        }
        return cell instanceof Cell.Real real ? NODES.numberNode(real.value()) : NODES.nullNode();
    }

    private static ObjectNode of(Provenance provenance) {
        ObjectNode node =
                NODES.objectNode().put("version", provenance.version()).put("command", provenance.command());
        ArrayNode inputs = node.putArray("inputs");
        provenance
                .inputs()
                .forEach(input -> inputs.addObject()
                        .put("name", input.name())
                        .put("bytes", input.bytes())
                        .put("sha256", input.sha256()));
        ObjectNode settings = node.putObject("settings");
        provenance.settings().forEach(setting -> settings.put(setting.name(), setting.value()));
        return node;
    }

    private static void putOnce(ObjectNode object, String key, JsonNode value) {
        if (object.replace(key, value) != null) {
            throw new IllegalStateException("the document uses the name " + key + " twice");
        }
    }
}
