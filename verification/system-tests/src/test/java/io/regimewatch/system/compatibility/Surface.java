package io.regimewatch.system.compatibility;

import io.regimewatch.schemas.Topic;
import java.io.IOException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import picocli.CommandLine;

/** What scripts, dashboards and market files are written against: one line for each command, flag, key, topic, route and metric. */
final class Surface {

    static final String FILE = "surface.txt";

    /** The example market's name, for which a route's line has {@code {market}}. */
    private static final String MARKET = "example";

    private static final Pattern LINK = Pattern.compile("href=\"(/markets/" + MARKET + "[a-z/-]*)[\"?#]");
    private static final Pattern DESCRIBED = Pattern.compile("(?m)^  (/api/.*):$");
    private static final Pattern SERIES = Pattern.compile("(?m)^(regimewatch_\\w+)(?:\\{(.*)})? ");
    private static final Pattern LABEL = Pattern.compile("(?:^|\",)(\\w+)=\"");

    private final HttpClient client = HttpClient.newHttpClient();
    private final SortedSet<String> lines = new TreeSet<>();

    /** Adds the subcommands and their flags, with every other name that they have. */
    Surface commands(String path, CommandLine command) {
        command.getCommandSpec().options().stream()
                .flatMap(option -> Stream.of(option.names()))
                .forEach(flag -> lines.add("flag " + path + " " + flag));
        command.getSubcommands().forEach((name, inner) -> {
            lines.add("command " + path + " " + name);
            commands(path + " " + name, inner);
        });
        return this;
    }

    /** Adds the keys of a record, and of the records in it. */
    Surface keys(String path, Type type) {
        if (type instanceof ParameterizedType collection) {
            Stream.of(collection.getActualTypeArguments()).forEach(item -> keys(path, item));
        } else if (type instanceof Class<?> plain && plain.isRecord()) {
            for (RecordComponent key : plain.getRecordComponents()) {
                lines.add("key " + path + key.getName());
                keys(path + key.getName() + ".", key.getGenericType());
            }
        }
        return this;
    }

    Surface keys(String path, List<String> keys) {
        keys.forEach(key -> lines.add("key " + path + key));
        return this;
    }

    Surface topics() {
        Stream.of(Topic.values()).forEach(topic -> lines.add("topic " + topic.named(Topic.DEFAULT_PREFIX)));
        return this;
    }

    /** Adds the routes that answer, among those that the console links to or describes, and some known ones. */
    Surface routes(URI console, List<String> known) {
        Stream.of(
                        known.stream(),
                        Stream.concat(
                                        Stream.of("webhook"),
                                        Stream.of(Topic.values()).map(Topic::baseName))
                                .map(name -> "/api/schemas/" + name + ".schema.json"),
                        found(LINK, get(console, "/markets/{market}").body())
                                .map(path -> path.replace(MARKET, "{market}")),
                        found(DESCRIBED, get(console, "/api/openapi.yaml").body()))
                .flatMap(routes -> routes)
                .distinct()
                .filter(route -> get(console, route).statusCode() < 400)
                .forEach(route -> lines.add("route " + route));
        return this;
    }

    /** Adds our metrics and their labels. */
    Surface metrics(URI console) {
        for (MatchResult series :
                SERIES.matcher(get(console, "/metrics").body()).results().toList()) {
            lines.add("metric " + series.group(1));
            found(LABEL, Objects.toString(series.group(2), ""))
                    .forEach(label -> lines.add("metric " + series.group(1) + " " + label));
        }
        return this;
    }

    SortedSet<String> lines() {
        return lines;
    }

    private static Stream<String> found(Pattern pattern, String text) {
        return pattern.matcher(text).results().map(match -> match.group(1));
    }

    private HttpResponse<String> get(URI console, String route) {
        String query = route.endsWith("/fund") ? "?name=Income" : "";
        try {
            return client.send(
                    HttpRequest.newBuilder(console.resolve(route.replace("{market}", MARKET) + query))
                            .build(),
                    HttpResponse.BodyHandlers.ofString());
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }
}
