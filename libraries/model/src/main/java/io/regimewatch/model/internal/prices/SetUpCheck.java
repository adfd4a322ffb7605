package io.regimewatch.model.internal.prices;

import static io.regimewatch.model.internal.prices.PriceRules.BOND;
import static io.regimewatch.model.internal.prices.PriceRules.STOCK;

import io.regimewatch.model.internal.calendar.YearLength;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the mistakes in a market's set-up that would otherwise give confident, wrong advice. */
final class SetUpCheck {
    private static final int FEWEST_DAYS = 60;

    /** Neighbours on a ladder can be close, and swap places for a while. */
    private static final double OUT_OF_ORDER = 1.25;

    private static final double SWAPPED = 1.25;

    /** One country's holidays leave an index up to this many prices behind the other. */
    private static final int USUAL_LEAD = 3;

    private static final double HIGHEST_YIELD = 25;
    private static final Pattern RATE_NAME =
            Pattern.compile("yield|ytm|\\brates?\\b|%|rendite|zins|taux|tasa|taxa|tasso|rendement|ränta|利回り|収益率|收益率|금리"
                    + "|\\bdgs\\d|\\bgs\\d|\\b(tnx|tyx|fvx|irx)\\b|\\birlt|\\b\\d+ ?-?(y|yr|year)\\b");
    private static final Pattern PRICE_NAME = Pattern.compile("high.?yield|fund|fond|index|etf|return|price|nav");

    private final PriceRules rules;
    private final Tracks tracks;
    private final String stock;
    private final String bond;

    SetUpCheck(PriceRules rules, Tracks tracks) {
        this.rules = rules;
        this.tracks = tracks;
        stock = rules.instruments().get(STOCK);
        bond = rules.instruments().get(BOND);
    }

    List<Doubt> mistakes(List<String> ladder) {
        return Stream.of(
                        heldUp(STOCK, BOND), heldUp(BOND, STOCK), yieldAsIndex().or(this::swapped), ladder(ladder))
                .flatMap(Optional::stream)
                .toList();
    }

    private Optional<Doubt> heldUp(int stopped, int going) {
        Track behind = tracks.get(stopped);
        Track ahead = tracks.get(going);
        if (!behind.started() || ahead.daysApart <= USUAL_LEAD || ahead.latestDay <= behind.latestDay) {
            return Optional.empty();
        }
        String name = rules.instruments().get(stopped);
        String other = rules.instruments().get(going);
        LocalDate last = LocalDate.ofEpochDay(behind.latestDay);
        LocalDate reached = LocalDate.ofEpochDay(ahead.latestDay);
        double move = StrictMath.expm1(tracks.withStocks(BOND).move(going, ahead.latest));
        String since = Double.isNaN(move)
                ? ""
                : ", and has " + (move < 0 ? "fallen" : "risen") + " by " + Doubt.percent(Math.abs(move))
                        + " meanwhile";
        return Optional.of(new Doubt(
                Doubt.Kind.HELD_UP,
                true,
                name,
                last,
                reached,
                true,
                name + " holds the market up: its last price is of " + last + ", while " + other + " has prices to "
                        + reached + since + ".",
                "A day needs both indices, so the regime and the advice know nothing of the later days.",
                "Load newer prices of " + name + ", or name another index in its place."));
    }

    /**
     * A yield is a small number that changes by a far larger share of itself than a bond's price does. The sign is
     * surest where a bond fund moves against it, or the name says so; on the numbers alone it takes wider swings.
     */
    private Optional<Doubt> yieldAsIndex() {
        Track bonds = tracks.get(BOND);
        if (bonds.swings.moves() < FEWEST_DAYS || bonds.latest > StrictMath.log(HIGHEST_YIELD)) {
            return Optional.empty();
        }
        String name = bond.toLowerCase(Locale.ROOT);
        boolean named =
                RATE_NAME.matcher(name).find() && !PRICE_NAME.matcher(name).find();
        boolean opposed =
                tracks.pairsOf(BOND).stream().anyMatch(pair -> pair.other > BOND && pair.correlation() < -0.7);
        double volatility = volatility(BOND);
        boolean wide = volatility > 0.15
                && volatility(STOCK) > 0.1
                && tracks.withStocks(BOND).correlation() < 0.7;
        if (!(((named || opposed) && volatility > 0.07) || wide)) {
            return Optional.empty();
        }
        return Optional.of(mistake(
                Doubt.Kind.YIELD,
                BOND,
                String.format(
                        Locale.ROOT,
                        "The bond index, %s, looks like a yield and not like a price: it stands at %.3g and has a"
                                + " volatility of about %s a year.",
                        bond,
                        StrictMath.exp(bonds.latest),
                        Doubt.percent(volatility)),
                "It is read as a price, so its crises, the regime and the advice cannot be relied on.",
                "Give --bond a bond fund's price or a total-return index."));
    }

    private Optional<Doubt> swapped() {
        Comovement pair = tracks.withStocks(BOND);
        if (pair.steps() < FEWEST_DAYS || !(pair.overallRatio() > SWAPPED && pair.recentRatio() > 1)) {
            return Optional.empty();
        }
        return Optional.of(mistake(
                Doubt.Kind.INDICES_SWAPPED,
                STOCK,
                "The two indices look swapped: the stock index, " + stock + ", has a volatility of about "
                        + Doubt.percent(volatility(STOCK)) + " a year, and the bond index, " + bond + ", of "
                        + Doubt.percent(volatility(BOND)) + ".",
                "They are used as given, so a stock crash would be read as a bond crisis and move no one.",
                "Give --stock \"" + bond + "\" --bond \"" + stock + "\"."));
    }

    /** A fund's volatility over the stock index's, on all their common days and lately. */
    private record Rung(int instrument, String name, double overall, double recent) {}

    private Optional<Doubt> ladder(List<String> ladder) {
        List<Rung> rungs = new ArrayList<>();
        for (String fund : ladder) {
            int instrument = rules.instruments().indexOf(fund);
            Comovement pair = tracks.withStocks(instrument);
            if (pair.steps() >= FEWEST_DAYS) {
                rungs.add(
                        instrument == STOCK
                                ? new Rung(STOCK, fund, 1, 1)
                                : new Rung(instrument, fund, pair.overallRatio(), pair.recentRatio()));
            }
        }
        for (int low = 0; low < rungs.size(); low++) {
            for (int high = rungs.size() - 1; high > low; high--) {
                Rung first = rungs.get(low);
                Rung later = rungs.get(high);
                if (first.overall() > OUT_OF_ORDER * later.overall() && first.recent() > later.recent()) {
                    return Optional.of(outOfOrder(first, later, rungs, ladder));
                }
            }
        }
        return Optional.empty();
    }

    private Doubt outOfOrder(Rung first, Rung later, List<Rung> rungs, List<String> ladder) {
        List<String> order = Stream.concat(
                        rungs.stream()
                                .sorted(Comparator.comparingDouble(Rung::overall))
                                .map(Rung::name),
                        ladder.stream())
                .distinct()
                .toList();
        return mistake(
                Doubt.Kind.LADDER_ORDER,
                first.instrument(),
                String.format(
                        Locale.ROOT,
                        "The ladder is out of order: %s comes before %s, but swings %.1f times as much.",
                        first.name(),
                        later.name(),
                        first.overall() / Math.max(later.overall(), first.overall() / 1000)),
                "It is used as given, so a step down may lead to a riskier fund and the advice cannot be relied on.",
                "List the funds from the most conservative: --funds \"" + String.join(",", order) + "\".");
    }

    private double volatility(int instrument) {
        return YearLength.USUAL.volatility(tracks.get(instrument).swings.overall());
    }

    private Doubt mistake(Doubt.Kind kind, int instrument, String message, String handling, String remedy) {
        Track track = tracks.get(instrument);
        return new Doubt(
                kind,
                true,
                rules.instruments().get(instrument),
                LocalDate.ofEpochDay(track.firstDay),
                LocalDate.ofEpochDay(track.latestDay),
                true,
                message,
                handling,
                remedy);
    }
}
