package io.regimewatch.system.faults;

import io.regimewatch.cli.demo.SyntheticMarket;
import io.regimewatch.monitor.core.Replay;
import io.regimewatch.schemas.Event;
import io.regimewatch.schemas.MarketDefinition;
import io.regimewatch.schemas.MarketSettings;
import io.regimewatch.schemas.Price;
import io.regimewatch.schemas.Withdrawal;
import io.regimewatch.system.stream.KnownMarket;
import io.regimewatch.system.stream.QuickMarket;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;

/** Makes the records of a small synthetic market, and keeps the prices that must stand in the end. */
final class FedMarket implements KnownMarket {
    static final int HISTORY_DAYS = 540;

    private final SyntheticMarket source;
    private final MarketDefinition definition;
    private final Random random;
    private final List<Price> issued = new ArrayList<>();
    private final Map<String, Price> standing = new HashMap<>();
    private final List<String> whatIfs = new ArrayList<>();
    private int junk;

    FedMarket(String name, Random random) {
        this.random = random;
        source = new SyntheticMarket(name, random.nextLong(), LocalDate.of(1990, 1, 1), HISTORY_DAYS);
        List<String> funds = source.definition().funds();
        definition = QuickMarket.quick(new MarketDefinition(
                name,
                SyntheticMarket.STOCK,
                SyntheticMarket.BOND,
                List.of(funds.get(0), funds.get(3), funds.get(7)),
                List.of(),
                true,
                MarketSettings.defaults()));
    }

    MarketDefinition definition() {
        return definition;
    }

    @Override
    public String name() {
        return definition.market();
    }

    @Override
    public Optional<Replay> replay() {
        return Optional.of(Replay.of(definition, List.copyOf(standing.values())));
    }

    @Override
    public List<String> whatIfs() {
        return whatIfs;
    }

    @Override
    public int junk() {
        return junk;
    }

    List<Price> nextDays(int days) {
        List<Price> prices = source.nextDays(days).stream()
                .filter(price -> definition.instruments().contains(price.instrument()))
                .toList();
        issued.addAll(prices);
        prices.forEach(price -> standing.put(key(price), price));
        return prices;
    }

    /** Another price for a past day: a little off, or now and then far enough off to count as a jump. */
    Event nextCorrection() {
        Price old = past();
        double factor = random.nextInt(5) == 0 ? 0.85 : 1 + 0.004 * random.nextGaussian();
        Price price = new Price(name(), old.instrument(), old.date(), factor * old.price(), true);
        standing.put(key(price), price);
        return price;
    }

    /** Takes back one price of a past day, or all of them. */
    Event nextWithdrawal() {
        Price old = past();
        if (random.nextInt(3) == 0) {
            standing.values().removeIf(price -> price.date().equals(old.date()));
            return Withdrawal.of(name(), null, old.date());
        }
        standing.remove(key(old));
        return Withdrawal.of(name(), old.instrument(), old.date());
    }

    String nextWhatIf() {
        String id = name() + "-" + whatIfs.size();
        whatIfs.add(id);
        return "{\"market\":\"%s\",\"id\":\"%s\",\"k\":3}".formatted(name(), id);
    }

    String nextJunk() {
        junk++;
        return "{\"market\":\"" + name() + "\"}";
    }

    /** Mostly of the last days, so that corrections and withdrawals meet on the same price. */
    private Price past() {
        int days = random.nextInt(6) == 0 ? 80 : 4;
        return issued.get(issued.size()
                - 1
                - random.nextInt(days * definition.instruments().size()));
    }

    private static String key(Price price) {
        return price.instrument() + "/" + price.date();
    }
}
