package io.regimewatch.cli.input;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One {@code --set KEY=VALUE}. The value stays text until it is bound to its setting's type. */
final class MarketChange {
    private static final Pattern FORM = Pattern.compile("(?:settings\\.)?(?:(\\w+)\\.)?(\\w+)=(.*)");
    private static final Set<String> LISTS = Set.of("levels", "breaks");

    private MarketChange() {}

    static void apply(String change, ObjectNode definition) {
        Matcher parts = FORM.matcher(change.strip());
        if (!parts.matches()) {
            throw new IllegalArgumentException("--set " + change + " must read KEY=VALUE, such as scenarios.lagDays=1");
        }
        ObjectNode settings = child(definition, "settings");
        ObjectNode group = parts.group(1) == null ? settings : child(settings, parts.group(1));
        String key = parts.group(2);
        if (LISTS.contains(key)) {
            Pattern.compile("[\\s,\\[\\]]+")
                    .splitAsStream(parts.group(3))
                    .filter(item -> !item.isEmpty())
                    .forEach(group.putArray(key)::add);
        } else if (parts.group(3).isBlank()) {
            throw new IllegalArgumentException("--set " + change + " has no value");
        } else {
            group.put(key, parts.group(3).strip());
        }
    }

    private static ObjectNode child(ObjectNode parent, String key) {
        return parent.get(key) instanceof ObjectNode existing ? existing : parent.putObject(key);
    }
}
