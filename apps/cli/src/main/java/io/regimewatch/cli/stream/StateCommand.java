package io.regimewatch.cli.stream;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.regimewatch.cli.terminal.Output;
import io.regimewatch.kit.KafkaSettings;
import io.regimewatch.kit.TopicReader;
import io.regimewatch.kit.internal.MarketStates;
import io.regimewatch.kit.internal.RawReader;
import io.regimewatch.model.InputException;
import io.regimewatch.monitor.MonitorService;
import io.regimewatch.monitor.core.MarketMonitor;
import io.regimewatch.presentation.Document;
import io.regimewatch.presentation.Table;
import io.regimewatch.schemas.MarketStatus;
import io.regimewatch.simulator.SimulatorService;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The {@code state} command. */
@Command(
        name = "state",
        header = "Print what the services have stored of a market.",
        description =
                "Reads the changelogs of a running 'regimewatch run', or of a cluster, and changes nothing. It is for"
                        + " debugging, and its keys may change with any release.",
        footer = {"%nExample:", "  regimewatch state --market example"})
public final class StateCommand implements Runnable {
    @Option(names = "--market", paramLabel = "NAME", required = true, description = "The market.")
    private String market;

    @Option(names = "--prices", description = "Also list every price, with its arrival and whether it counts.")
    private boolean prices;

    @Mixin
    private KafkaOptions kafka;

    @Mixin
    private Output output;

    @Override
    public void run() {
        KafkaSettings cluster = kafka.cluster();
        List<String> known = TopicReader.latest(cluster, MarketStatus.class).stream()
                .map(MarketStatus::market)
                .toList();
        JsonNode monitor = MarketMonitor.describe(
                market, entries(cluster, MonitorService.changelog(cluster), ByteBuffer::wrap), prices);
        if (monitor.path("formats").isEmpty()) {
            throw new InputException(MarketStates.unknown(market, known));
        }
        ObjectNode state = JsonNodeFactory.instance.objectNode().put("market", market);
        state.set("monitor", monitor);
        state.set(
                "simulator",
                SimulatorService.describe(
                        market, entries(cluster, SimulatorService.changelog(cluster), key -> new String(key, UTF_8))));
        List<Map.Entry<String, String>> rows = new ArrayList<>();
        flatten("", state, rows);
        output.print(
                Document.of(Table.of("state", "Stored state", rows)
                        .text("key", "Key", Map.Entry::getKey)
                        .text("value", "Value", Map.Entry::getValue)
                        .build()),
                state);
    }

    /** In both stores a key is one byte for its kind, the market and a NUL. */
    private <K> Map<K, byte[]> entries(KafkaSettings cluster, String topic, Function<byte[], K> asKey) {
        byte[] name = (market + '\0').getBytes(UTF_8);
        Map<K, byte[]> entries = new HashMap<>();
        try (RawReader reader = RawReader.open(cluster, topic, market)) {
            reader.readToEnd((key, value) -> {
                if (key.length > name.length && Arrays.equals(key, 1, 1 + name.length, name, 0, name.length)) {
                    entries.compute(asKey.apply(key), (same, old) -> value);
                }
            });
        }
        return entries;
    }

    private static void flatten(String path, JsonNode node, List<Map.Entry<String, String>> rows) {
        if (node.isObject()) {
            node.properties()
                    .forEach(field -> flatten(
                            path.isEmpty() ? field.getKey() : path + "." + field.getKey(), field.getValue(), rows));
        } else if (node.path(0).isContainerNode()) {
            for (int i = 0; i < node.size(); i++) {
                rows.add(Map.entry(path + "." + (i + 1), words(node.get(i))));
            }
        } else {
            rows.add(Map.entry(path, words(node)));
        }
    }

    private static String words(JsonNode node) {
        return node.isContainerNode()
                ? node.valueStream().map(StateCommand::words).collect(Collectors.joining(", "))
                : node.asText();
    }
}
