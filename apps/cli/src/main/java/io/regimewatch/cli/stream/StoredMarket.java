package io.regimewatch.cli.stream;

import io.regimewatch.cli.terminal.Output;
import io.regimewatch.kit.KafkaSettings;
import io.regimewatch.kit.TopicReader;
import io.regimewatch.kit.internal.MarketStates;
import io.regimewatch.model.InputException;
import io.regimewatch.schemas.MarketDefinition;
import io.regimewatch.schemas.Price;
import io.regimewatch.schemas.Topic;
import io.regimewatch.schemas.Withdrawal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.kafka.common.errors.AuthorizationException;

/** One market's definition and prices, as its input topics hold them. It needs no running monitor. */
final class StoredMarket implements AutoCloseable {
    private static final List<Topic> INPUTS = List.of(Topic.MARKETS, Topic.PRICES);

    private final KafkaSettings kafka;
    private final String market;
    private final List<TopicReader> readers = new ArrayList<>();
    private final List<TopicReader.Entry> definitions = new ArrayList<>();
    private final Map<String, NavigableMap<LocalDate, Quote>> quotes = new TreeMap<>();
    private final Map<Withdrawal, Place> withdrawals = new HashMap<>();
    private long read;
    private Function<String, List<String>> names = List::of;

    /** A record's place in the broker's order. Reading keeps the order within a millisecond of one partition. */
    private record Place(Instant time, long count) {
        boolean isAfter(Place other) {
            return time.equals(other.time) ? count > other.count : time.isAfter(other.time);
        }
    }

    /** The newest price of an instrument and date, and every value that it has had. */
    private record Quote(Price price, Place place, Set<Double> values) {}

    private StoredMarket(KafkaSettings kafka, String market) {
        this.kafka = kafka;
        this.market = market;
    }

    /** Reads a market. A topic that this user may only write to counts as empty. */
    static StoredMarket open(KafkaSettings kafka, String market, Output output) {
        StoredMarket stored = new StoredMarket(kafka, market);
        for (Topic topic : INPUTS) {
            TopicReader reader = TopicReader.openMarket(kafka, market, topic);
            try {
                reader.readToEnd(stored::take);
                stored.readers.add(reader);
            } catch (AuthorizationException e) {
                reader.close();
                output.message(
                        "This user may not read " + kafka.topic(topic) + ", so all that goes there counts as new.");
            }
        }
        return stored;
    }

    /** Whether this user could read both topics, and the market is on neither. */
    boolean neverExisted() {
        return readers.size() == INPUTS.size() && definitions.isEmpty() && quotes.isEmpty();
    }

    /** From now on, compares a price with those under its instrument's aliases too. */
    void useAliasesOf(MarketDefinition definition) {
        names = definition::namesOf;
    }

    /** Reads what has been written since. */
    void refresh() {
        readers.forEach(reader -> reader.readToEnd(this::take));
    }

    /** The newest definition, unless the market is removed. */
    Optional<MarketDefinition> definition() {
        return definitions.stream()
                .reduce((one, other) -> other.time().isBefore(one.time()) ? one : other)
                .map(entry -> (MarketDefinition) entry.event());
    }

    /** The definitions that the topic still holds. */
    List<MarketDefinition> everDefined() {
        return definitions.stream()
                .map(entry -> (MarketDefinition) entry.event())
                .filter(Objects::nonNull)
                .toList();
    }

    /** The mistake of naming this market where it must exist. */
    InputException unknown(String remedy) {
        List<String> known = TopicReader.latest(kafka, MarketDefinition.class).stream()
                .map(MarketDefinition::market)
                .toList();
        return new InputException(MarketStates.unknown(market, known) + remedy);
    }

    /** The prices that count: the newest of each instrument and date, unless it is withdrawn. */
    List<Price> prices() {
        return quotes.values().stream()
                .flatMap(days -> days.values().stream())
                .filter(this::stands)
                .map(Quote::price)
                .toList();
    }

    /** The price that counts for the instrument and date of another. */
    Optional<Price> current(Price other) {
        return quote(other).filter(this::stands).map(Quote::price);
    }

    /** Whether this price was sent at any time. */
    boolean everHad(Price price) {
        return quote(price)
                .filter(quote -> quote.values.contains(price.price()))
                .isPresent();
    }

    /**
     * Whether sending a price could change the market. One that has had another value is sent even if it is the
     * newest, because the first release could take the older for the newer.
     */
    boolean lacks(Price price) {
        return quote(price)
                .filter(quote -> stands(quote) && quote.values.equals(Set.of(price.price())))
                .filter(quote -> quote.price.synthetic() == price.synthetic())
                .isEmpty();
    }

    @Override
    public void close() {
        readers.forEach(TopicReader::close);
    }

    private void take(TopicReader.Entry entry) {
        Place place = new Place(entry.time(), read++);
        if (entry.topic() == Topic.MARKETS && market.equals(entry.key())) {
            definitions.add(entry);
        } else if (entry.event() instanceof Withdrawal withdrawal) {
            withdrawals.merge(withdrawal, place, (one, other) -> one.isAfter(other) ? one : other);
        } else if (entry.event() instanceof Price price && !price.liesAfter(entry.time())) {
            quotes.computeIfAbsent(price.instrument(), name -> new TreeMap<>())
                    .merge(price.date(), new Quote(price, place, Set.of(price.price())), StoredMarket::newer);
        }
    }

    private static Quote newer(Quote one, Quote other) {
        Quote newest = one.place.isAfter(other.place) ? one : other;
        return new Quote(
                newest.price,
                newest.place,
                Stream.concat(one.values.stream(), other.values.stream()).collect(Collectors.toUnmodifiableSet()));
    }

    private Optional<Quote> quote(Price price) {
        List<Quote> all = names.apply(price.instrument()).stream()
                .map(quotes::get)
                .filter(Objects::nonNull)
                .map(days -> days.get(price.date()))
                .filter(Objects::nonNull)
                .toList();
        return all.stream()
                .filter(this::stands)
                .reduce(StoredMarket::newer)
                .or(() -> all.stream().reduce(StoredMarket::newer));
    }

    private boolean stands(Quote quote) {
        Price price = quote.price;
        boolean refused = price.synthetic()
                && new Price(market, price.instrument(), price.date(), 1).liesAfter(quote.place.time)
                && definition().filter(known -> !known.synthetic()).isPresent();
        return !refused
                && (withdrawals.isEmpty()
                        || Stream.of(
                                        Withdrawal.purging(market),
                                        Withdrawal.of(market, null, price.date()),
                                        Withdrawal.of(market, price.instrument(), price.date()))
                                .map(withdrawals::get)
                                .noneMatch(place -> place != null && place.isAfter(quote.place)));
    }
}
