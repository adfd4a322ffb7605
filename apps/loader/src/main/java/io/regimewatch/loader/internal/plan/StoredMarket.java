package io.regimewatch.loader.internal.plan;

import io.regimewatch.loader.internal.plan.MarketLog.Place;
import io.regimewatch.schemas.MarketDefinition;
import io.regimewatch.schemas.Price;
import io.regimewatch.schemas.Withdrawal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One market's definition and prices at one moment, as the monitor will take them. It needs no running monitor. */
public final class StoredMarket {

    private final String market;
    private final @Nullable MarketDefinition definition;
    private final List<MarketDefinition> everDefined;
    private final Map<String, NavigableMap<LocalDate, Quote>> quotes;
    private final Map<Withdrawal, Place> withdrawals;
    private final List<Price> prices;
    private final Function<String, List<String>> names;

    /** The newest price of an instrument and date, and every value that it has had. */
    record Quote(Price price, Place place, Set<Double> values) {

        Quote and(Quote other) {
            Quote newest = place.isAfter(other.place) ? this : other;
            return new Quote(
                    newest.price,
                    newest.place,
                    Stream.concat(values.stream(), other.values.stream()).collect(Collectors.toUnmodifiableSet()));
        }
    }

    StoredMarket(
            String market,
            @Nullable MarketDefinition definition,
            List<MarketDefinition> everDefined,
            Map<String, NavigableMap<LocalDate, Quote>> quotes,
            Map<Withdrawal, Place> withdrawals) {
        this.market = market;
        this.definition = definition;
        this.everDefined = everDefined;
        this.quotes = quotes;
        this.withdrawals = withdrawals;
        names = List::of;
        prices = quotes.values().stream()
                .flatMap(days -> days.values().stream())
                .filter(this::stands)
                .map(Quote::price)
                .toList();
    }

    private StoredMarket(StoredMarket other, Function<String, List<String>> names) {
        market = other.market;
        definition = other.definition;
        everDefined = other.everDefined;
        quotes = other.quotes;
        withdrawals = other.withdrawals;
        prices = other.prices;
        this.names = names;
    }

    public String market() {
        return market;
    }

    /** The newest definition, unless the market is removed. */
    public Optional<MarketDefinition> definition() {
        return Optional.ofNullable(definition);
    }

    /** The prices that count: the newest of each instrument and date, unless it is withdrawn. */
    public List<Price> prices() {
        return prices;
    }

    /**
     * Whether sending a price could change the market. One that has had another value is sent even if it is the
     * newest, because release 0.1.0 could take the older for the newer.
     */
    public boolean lacks(Price price) {
        return quote(price)
                .filter(quote -> stands(quote) && quote.values.equals(Set.of(price.price())))
                .filter(quote -> quote.price.synthetic() == price.synthetic())
                .isEmpty();
    }

    /** The same market, in which a price is also compared with those under its instrument's aliases. */
    StoredMarket withAliasesOf(MarketDefinition target) {
        return new StoredMarket(this, target::namesOf);
    }

    /** The definitions that the topic still holds. */
    List<MarketDefinition> everDefined() {
        return everDefined;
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

    private Optional<Quote> quote(Price price) {
        List<Quote> all = names.apply(price.instrument()).stream()
                .map(quotes::get)
                .filter(Objects::nonNull)
                .map(days -> days.get(price.date()))
                .filter(Objects::nonNull)
                .toList();
        return all.stream()
                .filter(this::stands)
                .reduce(Quote::and)
                .or(() -> all.stream().reduce(Quote::and));
    }

    /** The monitor's rules for withdrawals and for dates in the future. A property test holds the two equal. */
    private boolean stands(Quote quote) {
        Price price = quote.price;
        boolean refused = price.synthetic()
                && definition != null
                && !definition.synthetic()
                && new Price(market, price.instrument(), price.date(), 1).liesAfter(quote.place.time());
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
