package io.regimewatch.loader.internal.plan;

import io.regimewatch.schemas.MarketDefinition;
import io.regimewatch.schemas.Price;
import io.regimewatch.schemas.Withdrawal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What the input topics hold of one market, in the order of reading. A process keeps one for each market that it goes
 * on loading, so a price takes only 24 bytes here.
 */
public final class MarketLog {

    private final String market;
    private final List<Defined> definitions = new ArrayList<>();
    private final Map<Withdrawal, Place> withdrawals = new HashMap<>();
    private final List<Label> labels = new ArrayList<>();
    private final Map<Label, Integer> labelIds = new HashMap<>();

    private int size;
    private int[] labelOf = {};
    private int[] epochDays = {};
    private double[] values = {};
    private long[] millis = {};

    /** A record's place in the broker's order. Reading keeps the order within a millisecond of one partition. */
    record Place(Instant time, long count) {

        boolean isAfter(Place other) {
            return time.equals(other.time) ? count > other.count : time.isAfter(other.time);
        }
    }

    private record Defined(@Nullable MarketDefinition definition, Instant time) {}

    private record Label(String instrument, boolean synthetic) {}

    public MarketLog(String market) {
        this.market = market;
    }

    /** Takes a definition, or with null the market's removal. */
    public void define(@Nullable MarketDefinition definition, Instant time) {
        definitions.add(new Defined(definition, time));
    }

    /** Takes a price, unless it came before its date, which the monitor rejects. */
    public void add(Price price, Instant time) {
        if (price.liesAfter(time)) {
            return;
        }
        if (size == values.length) {
            int capacity = size + size / 4 + 64;
            labelOf = Arrays.copyOf(labelOf, capacity);
            epochDays = Arrays.copyOf(epochDays, capacity);
            values = Arrays.copyOf(values, capacity);
            millis = Arrays.copyOf(millis, capacity);
        }
        labelOf[size] = labelIds.computeIfAbsent(new Label(price.instrument(), price.synthetic()), label -> {
            labels.add(label);
            return labels.size() - 1;
        });
        epochDays[size] = Math.toIntExact(price.date().toEpochDay());
        values[size] = price.price();
        millis[size++] = time.toEpochMilli();
    }

    public void withdraw(Withdrawal withdrawal, Instant time) {
        // Prices have the odd counts, so this one lies between the last price and the next.
        withdrawals.merge(withdrawal, new Place(time, 2L * size), (one, other) -> one.isAfter(other) ? one : other);
    }

    /** Whether the market has never had a definition or a price. */
    public boolean isEmpty() {
        return definitions.isEmpty() && size == 0;
    }

    /** The market as it stands now. */
    public StoredMarket snapshot() {
        Map<String, NavigableMap<LocalDate, StoredMarket.Quote>> quotes = new TreeMap<>();
        for (int i = 0; i < size; i++) {
            Label label = labels.get(labelOf[i]);
            Price price =
                    new Price(market, label.instrument, LocalDate.ofEpochDay(epochDays[i]), values[i], label.synthetic);
            Place place = new Place(Instant.ofEpochMilli(millis[i]), 2L * i + 1);
            quotes.computeIfAbsent(label.instrument, name -> new TreeMap<>())
                    .merge(
                            price.date(),
                            new StoredMarket.Quote(price, place, Set.of(values[i])),
                            StoredMarket.Quote::and);
        }
        return new StoredMarket(
                market,
                definitions.stream()
                        .reduce((one, other) -> other.time.isBefore(one.time) ? one : other)
                        .map(Defined::definition)
                        .orElse(null),
                definitions.stream()
                        .map(Defined::definition)
                        .filter(Objects::nonNull)
                        .toList(),
                quotes,
                Map.copyOf(withdrawals));
    }
}
