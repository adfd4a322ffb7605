package io.regimewatch.benchmarks;

import io.regimewatch.advice.Advice;
import io.regimewatch.cli.demo.SyntheticMarket;
import io.regimewatch.monitor.core.MarketMonitor;
import io.regimewatch.monitor.core.MarketStore;
import io.regimewatch.monitor.core.Replay;
import io.regimewatch.monitor.core.Slot;
import io.regimewatch.schemas.MarketDay;
import io.regimewatch.schemas.MarketDefinition;
import io.regimewatch.schemas.Price;
import io.regimewatch.schemas.ScenarioRequest;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The same work at one and at ten times the size. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH calls the set-up first.
public class Scaling {
    /** Where the fit's window is full: until then a refit grows with history, by design. */
    private static final int FULL_WINDOW = 6300;

    private static final int MONTH = 21;

    @Param({"1", "10"})
    public int size = 1;

    private MarketDefinition definition;
    private List<Price> prices;
    private final Map<Slot, byte[]> state = new HashMap<>();
    private ScenarioRequest request;
    private List<MarketDay> days;

    @Setup
    public void prepare() {
        SyntheticMarket market = Markets.number(1, FULL_WINDOW);
        definition = market.definition();
        prices = market.nextDays(size * FULL_WINDOW + MONTH);
        MarketMonitor monitor = new MarketMonitor(definition.market(), new Overlay(Map.of(), state));
        monitor.define(definition, 0);
        prices.subList(0, prices.size() - 10 * MONTH).forEach(price -> monitor.accept(price, 0));
        monitor.settle(() -> false);

        List<String> funds =
                IntStream.range(0, 6 * size).mapToObj(Integer::toString).toList();
        List<Price> ofFunds = Markets.number(1, Markets.DAYS).nextDays(Markets.DAYS).stream()
                .flatMap(price -> price.instrument().equals("Target 2040")
                        ? funds.stream()
                                .map(fund -> new Price(
                                        price.market(),
                                        fund,
                                        price.date(),
                                        Math.pow(price.price(), 1 + funds.indexOf(fund) / 60.0)))
                        : Stream.of(price))
                .toList();
        Replay replay = Replay.of(
                MarketDefinition.of(definition.market(), definition.stock(), definition.bond(), funds), ofFunds);
        request = replay.requireLive();
        days = replay.days();
    }

    /** The monitor over 25 or 250 years. */
    @Benchmark
    public Replay history() {
        return Replay.of(definition, prices);
    }

    /** A month of days, one at a time, after 25 or 250 years. */
    @Benchmark
    public int newDays() {
        MarketMonitor monitor = new MarketMonitor(definition.market(), new Overlay(state, new HashMap<>()));
        int published = 0;
        for (int from = prices.size() - 10 * MONTH; from < prices.size(); from += 10) {
            for (Price price : prices.subList(from, from + 10)) {
                monitor.accept(price, 1000L * from);
            }
            published += monitor.settle(() -> false).size();
        }
        return published;
    }

    /** A stock price of five trading days ago is corrected, after 25 or 250 years. */
    @Benchmark
    public int correction() {
        MarketMonitor monitor = new MarketMonitor(definition.market(), new Overlay(state, new HashMap<>()));
        int end = prices.size() - 10 * MONTH;
        Price old = prices.subList(end - 50, end).stream()
                .filter(price -> price.instrument().equals(definition.stock()))
                .findFirst()
                .orElseThrow();
        monitor.accept(new Price(old.market(), old.instrument(), old.date(), 1.002 * old.price(), true), 1000);
        return monitor.settle(() -> false).size();
    }

    /** A whole answer, with pictures and confidence, for 6 or 60 funds. */
    @Benchmark
    public Advice funds() {
        return Advice.of(request, days);
    }

    /** A store whose writes leave its base as it is. */
    private record Overlay(Map<Slot, byte[]> base, Map<Slot, byte[]> written) implements MarketStore {
        @Override
        public byte @Nullable [] get(Slot slot) {
            return written.getOrDefault(slot, base.get(slot));
        }

        @Override
        public void put(Slot slot, byte @Nullable [] value) {
            written.put(slot, value);
        }
    }
}
