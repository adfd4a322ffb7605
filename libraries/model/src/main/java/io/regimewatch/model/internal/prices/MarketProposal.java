package io.regimewatch.model.internal.prices;

import io.regimewatch.model.InputException;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.jspecify.annotations.Nullable;

/**
 * Which of some instruments look like the stock index, the bond index and a ladder of funds. Volatility and correlation
 * decide what may be which, and names only choose among those.
 *
 * @param funds the ladder, calmest first
 * @param measures each instrument's, in the order given
 */
public record MarketProposal(String stock, String bond, List<String> funds, List<Measures> measures) {
    private static final int FEWEST_RETURNS = 20;
    private static final int RECENT_RETURNS = 252;
    private static final int STOPPED_AFTER_DAYS = 45;

    /** Cash swings less than this in a year, and a bond index more. */
    private static final double CASH_VOLATILITY = 0.008;

    /** Funds whose boldness differs by less than this stand in the order of their names. */
    private static final double TIE = 0.015;

    private static final Pattern STOCKS =
            hint("stocks?|equit(y|ies)|shares|s&p|sp500|msci|ftse|dax|nikkei|aktien|acciones|actions|c fund");
    private static final Pattern BONDS = hint(
            "bonds?|fixed income|agg(regate)?|treasur(y|ies)|gilts?|govt|anleihen|renten|bonos|obligations|f fund");
    private static final Pattern INDEX = Pattern.compile("(?i).*\\bindex\\b.*|.*(stocks|bonds)");
    private static final Pattern MIXED =
            hint("20\\d\\d|life ?cycle|target|(?<!fixed )income|balanced|growth|conservative|moderate|cautious|mixed");
    private static final Pattern RATE = hint("yield|rate|inflation|cpi|vix");

    /** One instrument's prices. */
    public record History(String name, NavigableMap<LocalDate, Double> prices) {}

    /**
     * What was measured of an instrument.
     *
     * @param volatility over a year, in its whole history; 0 if it has too few prices
     * @param recentVolatility the same in its last 252 returns
     * @param correlation with the proposed stock index, of returns over five prices
     * @param unfit why it is no candidate; null if it is one
     */
    public record Measures(
            String name,
            double volatility,
            double recentVolatility,
            double correlation,
            @Nullable String unfit) {}

    /**
     * A proposal that keeps the indices which the user has chosen.
     *
     * @throws InputException if the prices hold no two instruments that could be the indices
     */
    public static MarketProposal of(List<History> all, @Nullable String chosenStock, @Nullable String chosenBond) {
        LocalDate last = all.stream()
                .map(one -> one.prices.lastKey())
                .max(Comparator.naturalOrder())
                .orElse(LocalDate.EPOCH);
        List<History> fit = all.stream().filter(one -> unfit(one, last) == null).toList();
        History stock = chosenStock != null
                ? named(all, chosenStock)
                : stock(fit.stream().filter(one -> !one.name.equals(chosenBond)).toList());
        History bond = chosenBond != null ? named(all, chosenBond) : bond(fit, stock);
        return new MarketProposal(
                stock.name,
                bond.name,
                ladder(fit, stock, bond),
                all.stream()
                        .map(one -> new Measures(
                                one.name,
                                volatility(one, Integer.MAX_VALUE),
                                volatility(one, RECENT_RETURNS),
                                correlation(one, stock),
                                unfit(one, last)))
                        .toList());
    }

    private static @Nullable String unfit(History one, LocalDate last) {
        if (one.prices.size() <= FEWEST_RETURNS) {
            return "it has only " + one.prices.size() + " prices";
        }
        if (one.prices.lastKey().isBefore(last.minusDays(STOPPED_AFTER_DAYS))) {
            return "its prices end on " + one.prices.lastKey();
        }
        return RATE.matcher(one.name).find() && !one.name.matches("(?i).*(high.yield|floating|fund).*")
                ? "its name is that of a rate"
                : null;
    }

    /** Among the bold ones: a long history first, since it bounds the market's, then the name, then what the rest follow most. */
    private static History stock(List<History> fit) {
        double boldest = fit.stream()
                .mapToDouble(one -> volatility(one, RECENT_RETURNS * 5))
                .max()
                .orElse(0);
        List<History> bold = longest(fit.stream()
                .filter(one -> volatility(one, RECENT_RETURNS * 5) >= 0.6 * boldest)
                .toList());
        List<History> peers = fit.subList(0, Math.min(fit.size(), 30));
        return best(
                        bold,
                        one -> score(one, STOCKS)
                                + volatility(one, RECENT_RETURNS * 5) / boldest
                                + peers.stream()
                                        .mapToDouble(peer -> correlation(one, peer))
                                        .average()
                                        .orElse(0))
                .orElseThrow(() -> new InputException("no instrument has enough recent prices to be the stock index"));
    }

    /** Among those that swing clearly less than stocks and more than cash, the one that follows stocks least. */
    private static History bond(List<History> fit, History stock) {
        List<History> others =
                fit.stream().filter(one -> !one.name.equals(stock.name)).toList();
        List<History> calm = others.stream()
                .filter(one -> volatility(one, Integer.MAX_VALUE) > CASH_VOLATILITY
                        && volatility(one, Integer.MAX_VALUE) < 0.8 * volatility(stock, Integer.MAX_VALUE))
                .toList();
        return best(longest(calm), one -> score(one, BONDS) - correlation(one, stock))
                .orElseThrow(() -> new InputException("no instrument looks like a bond index beside " + stock.name
                        + ": it must swing clearly less than that, and more than cash; add a file of"
                        + " one, or name it with --bond"));
    }

    /** The largest family of names if its funds are mixed ones, as life-cycle funds are; else all but the named indices. */
    private static List<String> ladder(List<History> fit, History stock, History bond) {
        List<History> rest = fit.stream()
                .filter(one -> !one.name.equals(stock.name) && !one.name.equals(bond.name))
                .toList();
        List<History> family = rest.stream()
                .collect(Collectors.groupingBy(
                        one -> one.name.split("[\\s_-]", 2)[0], TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(group -> group.size() > 1
                        && group.stream()
                                .anyMatch(one -> MIXED.matcher(one.name).find()))
                .max(Comparator.comparingInt(List::size))
                .orElse(List.of());
        List<History> funds = new ArrayList<>(rest.stream()
                .filter(one -> family.isEmpty()
                        || family.contains(one)
                        || MIXED.matcher(one.name).find())
                .toList());
        if (family.isEmpty()) {
            Stream.of(stock, bond)
                    .filter(index ->
                            rest.size() < 2 || !INDEX.matcher(index.name).matches())
                    .forEach(funds::add);
        }
        int window = funds.stream()
                .mapToInt(one -> Math.max(RECENT_RETURNS / 2, one.prices.size()))
                .reduce(2 * RECENT_RETURNS, Math::min);
        List<Map.Entry<String, Double>> ranked = funds.stream()
                .map(one -> Map.entry(one.name, boldness(last(one, window), last(stock, window))))
                .sorted(Map.Entry.comparingByValue())
                .toList();
        List<String> ladder = new ArrayList<>();
        for (int from = 0, to = 1; to <= ranked.size(); to++) {
            if (to == ranked.size()
                    || ranked.get(to).getValue() > ranked.get(from).getValue() + TIE) {
                ranked.subList(from, to).stream()
                        .map(Map.Entry::getKey)
                        .sorted()
                        .forEach(ladder::add);
                from = to;
            }
        }
        return ladder;
    }

    /** About a fund's share of stocks. Volatility alone would call long bonds bold in a year in which rates have moved. */
    private static double boldness(History fund, History stock) {
        return volatility(fund, Integer.MAX_VALUE)
                / volatility(stock, Integer.MAX_VALUE)
                * (1 + 3 * correlation(fund, stock))
                / 4;
    }

    private static History last(History one, int prices) {
        return new History(
                one.name,
                one.prices.tailMap(
                        one.prices.descendingKeySet().stream()
                                .limit(prices)
                                .reduce((later, earlier) -> earlier)
                                .orElseThrow(),
                        true));
    }

    private static List<History> longest(List<History> some) {
        int most = some.stream().mapToInt(one -> one.prices.size()).max().orElse(0);
        return some.stream().filter(one -> 2 * one.prices.size() >= most).toList();
    }

    private static Optional<History> best(List<History> some, ToDoubleFunction<History> score) {
        return some.stream()
                .map(one -> Map.entry(one, score.applyAsDouble(one)))
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
    }

    private static double score(History one, Pattern kind) {
        return (kind.matcher(one.name).find() ? 1 : 0)
                + (INDEX.matcher(one.name).matches() ? 0.5 : 0)
                - (MIXED.matcher(one.name).find() ? 1 : 0);
    }

    /** From the mean absolute return, which one wrong price sways far less than it does the variance. */
    private static double volatility(History one, int returns) {
        List<Map.Entry<LocalDate, Double>> days = one.prices.descendingMap().entrySet().stream()
                .limit(returns + 1L)
                .toList();
        double[] moves = IntStream.range(1, days.size())
                .mapToDouble(
                        i -> Math.log(days.get(i - 1).getValue() / days.get(i).getValue()))
                .filter(move -> move != 0)
                .toArray();
        if (moves.length < 2) {
            return 0;
        }
        double mean = Arrays.stream(moves).average().orElseThrow();
        double years = ChronoUnit.DAYS.between(
                        days.get(days.size() - 1).getKey(), days.get(0).getKey())
                / 365.25;
        return Arrays.stream(moves).map(move -> Math.abs(move - mean)).average().orElseThrow()
                * Math.sqrt(Math.PI / 2 * moves.length / years);
    }

    /** Over five prices, so that a fund which is priced a day late still shows what it follows. */
    private static double correlation(History one, History other) {
        List<LocalDate> shared =
                one.prices.keySet().stream().filter(other.prices::containsKey).toList();
        Function<History, double[]> returns = history -> IntStream.range(1, (shared.size() + 4) / 5)
                .mapToDouble(week -> Math.log(history.prices.getOrDefault(shared.get(5 * week), 1.0)
                        / history.prices.getOrDefault(shared.get(5 * week - 5), 1.0)))
                .toArray();
        double found = shared.size() <= FEWEST_RETURNS
                ? 0
                : new PearsonsCorrelation().correlation(returns.apply(one), returns.apply(other));
        return Double.isNaN(found) ? 0 : found;
    }

    private static History named(List<History> all, String name) {
        return all.stream().filter(one -> one.name.equals(name)).findFirst().orElseThrow();
    }

    private static Pattern hint(String words) {
        return Pattern.compile("(?i)(?<![\\p{L}\\d])(" + words + ")(?![\\p{L}])");
    }
}
