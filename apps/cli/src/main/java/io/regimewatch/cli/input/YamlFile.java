package io.regimewatch.cli.input;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.regimewatch.files.TextFile;
import io.regimewatch.files.UnreadableFileException;
import io.regimewatch.presentation.Numbers;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.ReaderException;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/**
 * Reads one YAML or JSON mapping as people save it.
 *
 * <p>A value becomes a number or a flag only if that gives back the same text, so funds called {@code no}, {@code 007}
 * or {@code 1.10} keep their names. Anything else is text, which binding converts where a number or flag is wanted.
 */
public final class YamlFile {
    private static final int MOST_LEVELS = 32;
    private static final int MOST_ALIASES = 50;
    private static final int MOST_VALUES = 100_000;
    private static final int LONGEST_LINE = 100_000;
    private static final Pattern WHOLE = Pattern.compile("0|-?[1-9]\\d{0,17}");
    private static final Pattern DECIMAL = Pattern.compile("-?\\d{1,20}\\.\\d{1,20}");
    private static final Pattern INDENT = Pattern.compile("(?m)^[ \\t\\u00A0]++");
    private static final Pattern HARD_SPACE = Pattern.compile("(?m)(?<=[:-])\\u00A0|\\u00A0(?=[:#])|\\u00A0$");
    private static final Pattern FENCE = Pattern.compile("(?m)^```\\w*+$");

    private final Path file;
    private int values;

    private YamlFile(Path file) {
        this.file = file;
    }

    /**
     * The file's mapping, with aliases and merges written out.
     *
     * @throws UnreadableFileException if the file is anything else; the message names the line
     */
    public static ObjectNode read(Path file, Consumer<String> notes) {
        YamlFile reader = new YamlFile(file);
        Node root = reader.compose(reader.mended(TextFile.read(file, null, notes)));
        if (!(root instanceof MappingNode mapping)) {
            throw reader.wrong(root, "expected lines such as \"name: value\", with a space after the colon");
        }
        return reader.object(mapping, 1);
    }

    /** Undoes what editors and web pages do to spaces, and keeps every line where it is. */
    private String mended(String text) {
        if (text.lines().anyMatch(line -> line.length() > LONGEST_LINE)) {
            throw new UnreadableFileException(
                    file.toString(), "a line is longer than the limit of " + Numbers.count(LONGEST_LINE, "character"));
        }
        // Beside lines that are indented with spaces, nobody knows how deep a tab is.
        boolean tabsAreClear =
                text.stripLeading().startsWith("{") || text.lines().noneMatch(line -> line.matches(" ++[^#].*"));
        String indented = INDENT.matcher(text).replaceAll(indent -> {
            String spaces = indent.group().replace('\u00A0', ' ');
            return tabsAreClear ? spaces.replace("\t", "  ") : spaces;
        });
        return FENCE.matcher(HARD_SPACE.matcher(indented).replaceAll(" ")).replaceAll("");
    }

    private Node compose(String text) {
        LoaderOptions limits = new LoaderOptions();
        limits.setNestingDepthLimit(MOST_LEVELS);
        limits.setMaxAliasesForCollections(MOST_ALIASES);
        try {
            Composer documents = new Composer(new ParserImpl(new StreamReader(text), limits), new Resolver(), limits);
            Node only = null;
            while (documents.checkNode()) {
                Node document = documents.getNode();
                if (!document.getTag().equals(Tag.NULL)) {
                    if (only != null) {
                        throw wrong(document, "a second document starts here, and the file may hold only one");
                    }
                    only = document;
                }
            }
            if (only == null) {
                throw new UnreadableFileException(file.toString(), "the file is empty");
            }
            return only;
        } catch (MarkedYAMLException syntax) {
            Mark begun = syntax.getContextMark();
            String context =
                    begun == null ? "" : " (" + syntax.getContext() + " from line " + (begun.getLine() + 1) + ")";
            throw new UnreadableFileException(
                    place(syntax.getProblemMark()), "not valid YAML: " + syntax.getProblem() + context, syntax);
        } catch (ReaderException control) {
            long line = 1
                    + text.chars()
                            .takeWhile(c -> c != control.getCodePoint())
                            .filter(c -> c == '\n')
                            .count();
            throw new UnreadableFileException(file + ", line " + line, "holds a control character", control);
        } catch (YAMLException limit) {
            throw new UnreadableFileException(
                    file.toString(),
                    "more than the limit of " + MOST_LEVELS + " levels or " + MOST_ALIASES + " aliases",
                    limit);
        }
    }

    private JsonNode value(Node node, int level) {
        if (level > MOST_LEVELS || ++values > MOST_VALUES) {
            throw wrong(
                    node,
                    "more than the limit of " + MOST_LEVELS + " levels or " + Numbers.count(MOST_VALUES, "value")
                            + ", with aliases written out");
        }
        if (node instanceof MappingNode mapping) {
            return object(mapping, level);
        }
        if (node instanceof SequenceNode sequence) {
            ArrayNode list = JsonNodeFactory.instance.arrayNode();
            sequence.getValue().forEach(element -> list.add(value(element, level + 1)));
            return list;
        }
        return scalar((ScalarNode) node);
    }

    private ObjectNode object(MappingNode mapping, int level) {
        ObjectNode object = JsonNodeFactory.instance.objectNode();
        Map<String, Node> keys = new HashMap<>();
        for (NodeTuple entry : mapping.getValue()) {
            if (!(entry.getKeyNode() instanceof ScalarNode key)) {
                throw wrong(entry.getKeyNode(), "a key must be plain text");
            }
            Node earlier = keys.put(key.getValue(), key);
            if (earlier != null) {
                throw wrong(
                        key,
                        "\"" + key.getValue() + "\" is already set in line "
                                + (earlier.getStartMark().getLine() + 1));
            }
            JsonNode value = value(entry.getValueNode(), level + 1);
            if (!key.getTag().equals(Tag.MERGE)) {
                object.set(key.getValue(), value);
                continue;
            }
            for (JsonNode merged : value.isArray() ? value : List.of(value)) {
                if (!merged.isObject()) {
                    throw wrong(key, "only mappings can be merged with <<");
                }
                merged.properties().forEach(field -> object.putIfAbsent(field.getKey(), field.getValue()));
            }
        }
        return object;
    }

    private static JsonNode scalar(ScalarNode node) {
        JsonNodeFactory nodes = JsonNodeFactory.instance;
        String text = node.getValue();
        if (!node.isPlain() || node.getTag().equals(Tag.STR)) {
            return nodes.textNode(text);
        }
        if (node.getTag().equals(Tag.NULL)) {
            return nodes.nullNode();
        }
        if (text.equals("true") || text.equals("false")) {
            return nodes.booleanNode(text.equals("true"));
        }
        if (WHOLE.matcher(text).matches()) {
            long whole = Long.parseLong(text);
            return whole == (int) whole ? nodes.numberNode((int) whole) : nodes.numberNode(whole);
        }
        boolean decimal = DECIMAL.matcher(text).matches()
                && new BigDecimal(text).toString().equals(text);
        return decimal ? DecimalNode.valueOf(new BigDecimal(text)) : nodes.textNode(text);
    }

    private UnreadableFileException wrong(Node node, String cause) {
        return new UnreadableFileException(place(node.getStartMark()), cause);
    }

    private String place(@Nullable Mark mark) {
        return mark == null ? file.toString() : file + ", line " + (mark.getLine() + 1);
    }
}
