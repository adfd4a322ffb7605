package io.regimewatch.model.internal.prices;

import io.regimewatch.model.internal.calendar.YearLength;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;

/** What is doubtful in whole histories rather than on one day: the calendar, quiet stretches, length and staleness. */
public final class HistoryReview {
    /** A fund with less than a year of its own has most of its scenarios filled in. */
    private static final int SHORT_FUND_DAYS = 252;

    private static final int SHORTEST_NAMED_QUIET_DAYS = 10;

    /** A price that is quiet on more of its days than this is a money market's, and nothing is wrong with it. */
    private static final double MONEY_MARKET = 0.8;

    /** Prices set at one close have a serial correlation near zero. */
    private static final double STRONG_CORRELATION = 0.15;

    private static final double STANDARD_ERRORS = 4;

    private final CleanPrices prices;
    private final List<String> indices;
    private final int warmUpDays;

    /**
     * Reviews checked prices.
     *
     * @param indices the stock and the bond index, or none if the instruments have no roles
     * @param warmUpDays the returns that the first fit needs
     */
    public HistoryReview(CleanPrices prices, List<String> indices, int warmUpDays) {
        this.prices = prices;
        this.indices = List.copyOf(indices);
        this.warmUpDays = warmUpDays;
    }

    /** The calendar, as a sentence. */
    public String calendar() {
        List<LocalDate> dates = lead().dates();
        return String.format(
                Locale.ROOT,
                "Trading days fall on %s, about %.0f a year, from %s to %s.",
                named(tradingWeekdays()),
                YearLength.of(dates).days(),
                dates.get(0),
                dates.get(dates.size() - 1));
    }

    /** The doubts that no single day shows. */
    public List<Doubt> doubts() {
        List<Doubt> doubts = new ArrayList<>();
        unusualCalendar().ifPresent(doubts::add);
        for (CleanPrices.Series series : prices.series()) {
            if (series.dates().isEmpty()) {
                continue;
            }
            double[] returns = series.returns();
            List<QuietStretches.Stretch> quiet = QuietStretches.in(returns);
            shortHistory(series, returns.length).ifPresent(doubts::add);
            int quietDays =
                    quiet.stream().mapToInt(QuietStretches.Stretch::days).sum();
            if (quietDays <= MONEY_MARKET * returns.length) {
                quiet.forEach(stretch -> cashLike(series, stretch).ifPresent(doubts::add));
                serialCorrelation(series, returns).ifPresent(doubts::add);
            } else if (indices.contains(series.name())) {
                doubts.add(moneyMarket(series));
            }
        }
        return doubts;
    }

    private CleanPrices.Series lead() {
        return prices.series().stream()
                .max(Comparator.comparing((CleanPrices.Series one) ->
                                indices.contains(one.name()) && !one.dates().isEmpty())
                        .thenComparing(one -> one.dates().size()))
                .orElseThrow();
    }

    /** Those with at least a quarter as many prices as the fullest, which leaves out a month's last day on a Sunday. */
    private List<DayOfWeek> tradingWeekdays() {
        int[] counts = new int[DayOfWeek.values().length];
        lead().dates().forEach(date -> counts[date.getDayOfWeek().getValue() - 1]++);
        int most = Arrays.stream(counts).max().orElse(0);
        return Stream.of(DayOfWeek.values())
                .filter(day -> 4 * counts[day.getValue() - 1] >= most)
                .toList();
    }

    private Optional<Doubt> unusualCalendar() {
        if (!prices.restDays().isEmpty()) {
            return Optional.of(whole(
                    Doubt.Kind.CALENDAR,
                    false,
                    lead(),
                    "The prices on " + named(prices.restDays()) + " only repeat the last ones. " + calendar(),
                    "Those days are no trading days, and are left out.",
                    "Nothing needs doing."));
        }
        return tradingWeekdays().size() == 5 || lead().dates().size() < SHORTEST_NAMED_QUIET_DAYS
                ? Optional.empty()
                : Optional.of(whole(
                        Doubt.Kind.CALENDAR,
                        false,
                        lead(),
                        "The week does not have the usual five prices. " + calendar(),
                        "Yearly figures go by the calendar, but settings given in days count these trading days.",
                        "Scale scenarios.days if its horizon is to be as many years as elsewhere."));
    }

    private Optional<Doubt> shortHistory(CleanPrices.Series series, int days) {
        boolean index = indices.isEmpty() ? series.name().equals(lead().name()) : indices.contains(series.name());
        if (days >= (index ? warmUpDays : SHORT_FUND_DAYS)) {
            return Optional.empty();
        }
        return Optional.of(whole(
                Doubt.Kind.SHORT_HISTORY,
                index,
                series,
                series.name() + " has too short a history: " + days + " daily returns.",
                index
                        ? "No regime is named until both indices have " + warmUpDays + "."
                        : "Its scenarios rest mostly on the indices or an older fund, or it is left out.",
                "Load older prices if they exist."));
    }

    private Optional<Doubt> cashLike(CleanPrices.Series series, QuietStretches.Stretch stretch) {
        LocalDate first = series.dates().get(stretch.from());
        LocalDate last = series.dates().get(stretch.to());
        boolean namedAsFrozen = prices.doubts().stream()
                .anyMatch(doubt -> doubt.kind() == Doubt.Kind.FROZEN
                        && doubt.instrument().equals(series.name())
                        && doubt.date().isBefore(last)
                        && doubt.lastDate().isAfter(first));
        if (stretch.days() < SHORTEST_NAMED_QUIET_DAYS || namedAsFrozen) {
            return Optional.empty();
        }
        boolean fund = !indices.isEmpty() && !indices.contains(series.name());
        return Optional.of(new Doubt(
                Doubt.Kind.CASH_LIKE,
                false,
                series.name(),
                first,
                last,
                !fund,
                series.name() + " was cash-like from " + first + " to " + last + ": for " + stretch.days()
                        + " days it stood still or only earned interest.",
                fund
                        ? "Those days count as the fund's own, and make it look a little safer."
                        : "No fit of an index learns from such days, so they do not become the calm state.",
                "Leave those prices out if it was not yet invested then."));
    }

    private Doubt moneyMarket(CleanPrices.Series series) {
        return whole(
                Doubt.Kind.CASH_LIKE,
                false,
                series,
                series.name() + " is cash-like on nearly all days: it stands still or only earns interest.",
                "It can hardly ever be in crisis, so the regime follows the other index alone.",
                "Name an index that moves with its market, if there is one.");
    }

    private Optional<Doubt> serialCorrelation(CleanPrices.Series series, double[] returns) {
        int pairs = returns.length - 1;
        if (pairs < SHORT_FUND_DAYS) {
            return Optional.empty();
        }
        double correlation = new PearsonsCorrelation()
                .correlation(Arrays.copyOf(returns, pairs), Arrays.copyOfRange(returns, 1, pairs + 1));
        if (!(correlation >= Math.max(STRONG_CORRELATION, STANDARD_ERRORS / StrictMath.sqrt(pairs)))) {
            return Optional.empty();
        }
        return Optional.of(whole(
                Doubt.Kind.SERIAL_CORRELATION,
                false,
                series,
                String.format(
                        Locale.ROOT,
                        "%s has a serial correlation of %.2f: a day's move tends to follow the last, as stale or"
                                + " smoothed prices do.",
                        series.name(),
                        correlation),
                "The prices are used as they are. Stale prices flatter a backtest, which can seem to deal before a"
                        + " fall that has already happened.",
                "Set scenarios.lagDays to the days that a switch really takes, and doubt a small lead."));
    }

    private Doubt whole(
            Doubt.Kind kind,
            boolean serious,
            CleanPrices.Series series,
            String message,
            String handling,
            String remedy) {
        List<LocalDate> dates = series.dates();
        return new Doubt(
                kind,
                serious,
                series.name(),
                dates.get(0),
                dates.get(dates.size() - 1),
                indices.contains(series.name()),
                message,
                handling,
                remedy);
    }

    private static String named(List<DayOfWeek> days) {
        List<String> names = days.stream()
                .map(day -> day.getDisplayName(TextStyle.FULL, Locale.ENGLISH))
                .toList();
        int last = names.size() - 1;
        return last == 0
                ? names.get(0)
                : names.stream().limit(last).collect(Collectors.joining(", ", "", " and " + names.get(last)));
    }
}
