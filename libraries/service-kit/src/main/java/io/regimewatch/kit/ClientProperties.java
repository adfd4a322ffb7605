package io.regimewatch.kit;

import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The user's own properties for Kafka's clients. They may hold secrets, so they have no text form. */
final class ClientProperties {
    // A file made for another client often has these; shared by all of ours, they would make them fence each other.
    private static final Set<String> IDENTITIES =
            Set.of("client.id", "group.id", "group.instance.id", "group.protocol", "transactional.id");
    private static final Pattern SECRET_NAME = Pattern.compile("password|secret|jaas|token|credential|\\.key$");
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}]+");

    /** The class at the start of a JAAS entry is no secret, and a user must see it when it is missing. */
    private static final Pattern LOGIN_MODULE =
            Pattern.compile("^\\s*\\w+(\\.\\w+)+(?=\\s+(required|requisite|sufficient|optional))");

    static final ClientProperties NONE = new ClientProperties(Map.of());

    private final Map<String, String> values;

    ClientProperties(Map<String, String> values) {
        this.values = Map.copyOf(values);
    }

    void copyTo(Properties target) {
        values.forEach((name, value) -> {
            if (!IDENTITIES.contains(name)) {
                target.put(name, value);
            }
        });
    }

    /** Hides every word of every secret: Kafka's JAAS parser quotes the piece at which it stopped. */
    String redact(String text) {
        Set<String> secrets = values.entrySet().stream()
                .filter(property -> SECRET_NAME.matcher(property.getKey()).find())
                .flatMap(property -> BETWEEN_WORDS.splitAsStream(
                        property.getKey().contains("jaas")
                                ? LOGIN_MODULE.matcher(property.getValue()).replaceFirst("")
                                : property.getValue()))
                .collect(Collectors.toSet());
        return Pattern.compile("[\\p{L}\\p{N}]+")
                .matcher(text)
                .replaceAll(word -> secrets.contains(word.group()) ? "***" : word.group());
    }
}
