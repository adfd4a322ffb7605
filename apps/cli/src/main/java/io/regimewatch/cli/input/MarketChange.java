package io.regimewatch.cli.input;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.regimewatch.loader.internal.plan.JsonLists;
import io.regimewatch.model.InputException;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One {@code --set KEY=VALUE}. The value stays text until it is bound to its setting's type. */
final class MarketChange {
    private static final Pattern FORM = Pattern.compile("(?:settings\\.)?(?:(\\w+)\\.)?(\\w+)=(.*)");
    private static final Set<String> LISTS = Set.of("levels", "breaks");

    private static final Set<String> MOVES = Set.of("unitChanges", "realMoves");

    private MarketChange() {}

    static void apply(String change, ObjectNode definition) {
        Matcher parts = FORM.matcher(change.strip());
        if (!parts.matches()) {
            throw new InputException("--set " + change + " must read KEY=VALUE, such as scenarios.lagDays=1");
        }
        ObjectNode settings = child(definition, "settings");
        ObjectNode group = parts.group(1) == null ? settings : child(settings, parts.group(1));
        String key = parts.group(2);
        if (MOVES.contains(key) && parts.group(1) == null) {
            settings.putArray(key);
            declare(
                    "--set " + key,
                    key,
                    Pattern.compile(",")
                            .splitAsStream(parts.group(3))
                            .filter(move -> !move.isBlank())
                            .toList(),
                    definition);
        } else if (LISTS.contains(key)) {
            Pattern.compile("[\\s,\\[\\]]+")
                    .splitAsStream(parts.group(3))
                    .filter(item -> !item.isEmpty())
                    .forEach(group.putArray(key)::add);
        } else if (parts.group(3).isBlank()) {
            throw new InputException("--set " + change + " has no value");
        } else {
            group.put(key, parts.group(3).strip());
        }
    }

    /** Adds moves given as {@code DATE} or {@code NAME=DATE} to a list of the settings. */
    static void declare(String flag, String key, @Nullable List<String> moves, ObjectNode definition) {
        for (String move : Objects.requireNonNullElse(moves, List.<String>of())) {
            ObjectNode settings = child(definition, "settings");
            ObjectNode entry =
                    (settings.get(key) instanceof ArrayNode list ? list : settings.putArray(key)).addObject();
            int sign = move.lastIndexOf('=');
            try {
                entry.put(
                        "date",
                        LocalDate.parse(move.substring(sign + 1).strip()).toString());
            } catch (DateTimeParseException e) {
                throw new InputException(
                        flag + " " + move + " must read DATE or NAME=DATE, such as Growth=2014-01-02", e);
            }
            if (sign >= 0) {
                entry.put("instrument", move.substring(0, sign).strip());
            }
        }
    }

    /** Adds one {@code --alias OLD=NEW}. */
    static void alias(String alias, ObjectNode definition) {
        String[] names = alias.split("=", 2);
        if (names.length < 2 || names[0].isBlank() || names[1].isBlank()) {
            throw new InputException("--alias " + alias + " must read OLD=NEW, such as 'C Fund=C-Fund'");
        }
        ObjectNode aliases = child(definition, "aliases");
        List<JsonNode> known = JsonLists.items(aliases.path(names[0].strip()));
        aliases.putArray(names[0].strip()).addAll(known).add(names[1].strip());
    }

    private static ObjectNode child(ObjectNode parent, String key) {
        return parent.get(key) instanceof ObjectNode existing ? existing : parent.putObject(key);
    }
}
