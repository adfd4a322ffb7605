package io.regimewatch.system.ops;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs a dashboard's queries as Grafana's data sources would. */
record DashboardQueries(LocalStack stack, String market) {
    private static final Pattern LABEL_VALUES = Pattern.compile("label_values\\((\\w+), (\\w+)\\)");

    /** The values that the market variable offers. */
    List<String> markets(JsonNode dashboard) {
        JsonNode variable = dashboard.at("/templating/list/0");
        JsonNode infinity = variable.at("/query/infinityQuery");
        if (!infinity.isMissingNode()) {
            return column(rows(variable, infinity), infinity.at("/columns/0"));
        }
        Matcher call = LABEL_VALUES.matcher(variable.get("query").asText());
        assertThat(call.matches()).isTrue();
        return Trees.texts(prometheus(variable, "label/" + call.group(2) + "/values?match%5B%5D=" + call.group(1)));
    }

    /** The queries, and the columns of Infinity's queries, that give no value. */
    List<String> empty(JsonNode dashboard) {
        List<String> empty = new ArrayList<>();
        for (JsonNode panel : dashboard.get("panels")) {
            for (JsonNode target : panel.get("targets")) {
                if (target.has("expr")) {
                    if (samples(panel, target).allMatch("NaN"::equals)) {
                        empty.add(target.get("expr").asText());
                    }
                } else {
                    JsonNode rows = rows(panel, target);
                    target.get("columns")
                            .valueStream()
                            .filter(column -> column(rows, column).isEmpty())
                            .forEach(column -> empty.add(target.get("url").asText() + " " + column));
                }
            }
        }
        return empty;
    }

    /** The values of a panel's first query. */
    List<String> shown(JsonNode dashboard, String title) {
        return dashboard
                .get("panels")
                .valueStream()
                .filter(panel -> panel.get("title").asText().equals(title))
                .flatMap(panel -> samples(panel, panel.at("/targets/0")))
                .toList();
    }

    private Stream<String> samples(JsonNode panel, JsonNode target) {
        String query = "query="
                + Trees.encoded(
                        target.get("expr").asText().replace("$market", market).replace("$__rate_interval", "1m"));
        if (target.path("instant").asBoolean()) {
            return prometheus(panel, "query?" + query).findValues("value").stream()
                    .map(sample -> sample.get(1).asText());
        }
        long now = Instant.now().getEpochSecond();
        return prometheus(panel, "query_range?" + query + "&step=1&start=" + (now - 60) + "&end=" + now)
                .findValues("values")
                .stream()
                .flatMap(JsonNode::valueStream)
                .map(sample -> sample.get(1).asText());
    }

    private JsonNode prometheus(JsonNode owner, String call) {
        return Trees.answer(Trees.request(url(source(owner)) + "/api/v1/" + call))
                .get("data");
    }

    private JsonNode rows(JsonNode owner, JsonNode query) {
        JsonNode source = source(owner);
        LocalDate today = LocalDate.now(ZoneOffset.UTC);
        String parameters = query.at("/url_options/params")
                .valueStream()
                .map(parameter -> parameter.get("key").asText() + "="
                        + parameter.get("value").asText())
                .collect(Collectors.joining("&", "?", ""))
                .replace("${__from:date:YYYY-MM-DD}", today.minusYears(30).toString())
                .replace("${__to:date:YYYY-MM-DD}", today.toString());
        String path = query.get("url").asText().replace("${market:percentencode}", Trees.encoded(market));
        String tokenFile = source.at("/secureJsonData/bearerToken").asText().replaceAll("^\\$__file\\{(.*)}$", "$1");
        JsonNode answer = Trees.answer(Trees.request(url(source) + path + parameters)
                .header("Authorization", "Bearer " + Trees.text(Path.of(stack.local("grafana", tokenFile)))));
        return answer.isArray() ? answer : Trees.JSON.createArrayNode().add(answer);
    }

    /** A column's values that are of its declared type. */
    private static List<String> column(JsonNode rows, JsonNode column) {
        return rows.valueStream()
                .map(row -> row.at("/" + column.get("selector").asText().replace('.', '/')))
                .filter(value -> switch (column.get("type").asText()) {
                    case "string" -> value.isTextual();
                    case "boolean" -> value.isBoolean();
                    default -> value.isNumber();
                })
                .map(JsonNode::asText)
                .toList();
    }

    private String url(JsonNode source) {
        return stack.local("grafana", source.get("url").asText());
    }

    private static JsonNode source(JsonNode owner) {
        return Trees.file("grafana/provisioning/datasources/regimewatch.yml")
                .get("datasources")
                .valueStream()
                .filter(source -> source.get("uid").equals(owner.at("/datasource/uid")))
                .findAny()
                .orElseThrow();
    }
}
