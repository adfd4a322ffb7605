package io.regimewatch.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.regimewatch.schemas.Event;
import io.regimewatch.schemas.Json;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The synthetic example market, and the real one where its file is present. */
public final class Example {
    public static final Path PRICES = Checkout.file("examples/synthetic-prices.csv");
    public static final Path CONFIG = Checkout.file("examples/market.yaml");

    private Example() {}

    public static Invocation run(String command, Object... more) {
        return Invocation.of(Stream.concat(Stream.of(command, PRICES, "--config", CONFIG), Stream.of(more))
                .toArray());
    }

    public static Invocation onTsp(String command, Object... more) {
        Stream<Object> market = Stream.of(
                command, Checkout.realData("tsp-share-prices.csv"), "--market=tsp", "--stock=C Fund", "--bond=F Fund");
        return Invocation.of(Stream.concat(market, Stream.of(more)).toArray());
    }

    /** The events that a command printed as JSON Lines. */
    public static <T extends Event> List<T> events(Invocation invocation, Class<T> type) {
        return invocation
                .result()
                .lines()
                .map(line -> Json.read(line.getBytes(UTF_8), type))
                .toList();
    }
}
