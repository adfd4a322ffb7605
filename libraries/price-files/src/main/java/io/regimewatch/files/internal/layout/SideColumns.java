package io.regimewatch.files.internal.layout;

import io.regimewatch.files.Remark;
import io.regimewatch.files.internal.cells.Currencies;
import io.regimewatch.files.internal.cells.Field;
import io.regimewatch.files.internal.cells.NumberText;
import io.regimewatch.files.internal.cells.Subject;
import io.regimewatch.files.internal.cells.Text;
import io.regimewatch.files.internal.cells.Vocabulary;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the columns that say more about a column of prices, and tells to which of several each belongs. */
public final class SideColumns {
    private static final int SAMPLED_ROWS = 50;
    private static final Pattern WHOLE_PAYOUT = Pattern.compile("^total|total$|gross|gesamt|brut");

    private final HeaderBlock block;
    private final Header header;
    private final List<PriceColumn> prices;
    private final List<ColumnProfile> profiles;
    private final Reading reading;
    private final Panel panel;
    private final List<Integer> others;
    private final List<Integer> currencies;
    private final List<Integer> aboutPayouts;
    private final Map<Integer, Optional<PriceColumn>> owners = new HashMap<>();

    public SideColumns(
            Panel panel,
            HeaderBlock block,
            Header header,
            List<ColumnProfile> profiles,
            List<PriceColumn> prices,
            List<Integer> naming,
            Reading reading) {
        this.panel = panel;
        this.block = block;
        this.header = header;
        this.profiles = profiles;
        this.prices = prices;
        this.reading = reading;
        Set<Integer> taken = prices.stream().map(PriceColumn::index).collect(Collectors.toSet());
        this.others = IntStream.range(0, Math.max(profiles.size(), header.width()))
                .filter(column -> column != block.dateColumn() && !naming.contains(column) && !taken.contains(column))
                .boxed()
                .toList();
        this.currencies = others.stream()
                .filter(column -> !isNumeric(column) && holdsCurrencies(column))
                .toList();
        this.aboutPayouts = findPayouts();
    }

    private boolean isNumeric(int column) {
        return column < profiles.size() && profiles.get(column).isNumeric();
    }

    private List<Integer> findPayouts() {
        String wanted = reading.options().payoutColumn();
        if (wanted != null) {
            List<Integer> named = others.stream()
                    .filter(column -> Reading.isColumn(wanted, header.heading(column), panel.offset() + column))
                    .toList();
            if (named.isEmpty() && !wanted.equalsIgnoreCase("none")) {
                reading.noSuchColumn(
                        panel.grid().place(),
                        "--payout-column",
                        wanted,
                        others.stream()
                                .map(header::heading)
                                .filter(heading -> !heading.isEmpty())
                                .toList());
            } else {
                return named;
            }
        }
        return others.stream()
                .filter(column -> Subject.of(header.heading(column)) == Subject.PAYOUT
                        && !Field.of(header.heading(column)).isPrice())
                .filter(column -> isNumeric(column) || isSeldomText(column))
                .toList();
    }

    /** Text on a few rows marks payouts; on all rows it says what kind of fund this is. */
    private boolean isSeldomText(int column) {
        long filled = block.rows().stream()
                .filter(row -> !NumberText.isMissing(row.text(column)))
                .count();
        return filled > 0 && filled * 2 <= block.rows().size();
    }

    private boolean holdsAmounts(int column) {
        return reading.options().payoutColumn() != null
                || (isNumeric(column)
                        && !Subject.isNoAmount(header.heading(column))
                        && !Vocabulary.isDate(header.heading(column)));
    }

    public PayoutColumns payouts(PriceColumn price) {
        boolean asked = reading.options().payoutColumn() != null;
        if ((price.totalReturn() || isAdjustedInSilence()) && !(asked && !aboutPayouts.isEmpty())) {
            return PayoutColumns.none(true);
        }
        List<Integer> own = own(aboutPayouts, price);
        List<Integer> amounts =
                withoutRepeats(own.stream().filter(this::holdsAmounts).toList());
        OptionalInt accumulated = asked || !amounts.isEmpty()
                ? OptionalInt.empty()
                : first(
                        price,
                        column ->
                                isNumeric(column) && Subject.of(header.heading(column)) == Subject.PRICE_PLUS_PAYOUTS);
        if (amounts.isEmpty() && accumulated.isEmpty()) {
            remarkUnused(
                    own.isEmpty()
                            ? aboutPayouts.stream()
                                    .filter(column ->
                                            owner(aboutPayouts, column).isEmpty())
                                    .toList()
                            : own,
                    own.isEmpty());
            return PayoutColumns.none(asked);
        }
        return new PayoutColumns(
                amounts,
                first(
                        price,
                        column -> Vocabulary.isExDate(header.heading(column))
                                && !amounts.contains(column)
                                && Vocabulary.isDate(header.heading(column))),
                accumulated,
                amounts.stream().map(header::heading).anyMatch(Subject::isInCents)
                        && !Subject.isInCents(header.heading(price.index())),
                false);
    }

    private OptionalInt first(PriceColumn price, Predicate<Integer> test) {
        return own(others.stream().filter(test).toList(), price).stream()
                .mapToInt(column -> column)
                .findFirst();
    }

    /** The yfinance library lists dividends and splits beside a close that it has adjusted, unless it gives both closes. */
    private boolean isAdjustedInSilence() {
        List<String> headings = others.stream().map(header::heading).toList();
        return Stream.of("dividends", "stocksplits")
                        .allMatch(word -> headings.stream()
                                .anyMatch(heading -> Text.word(heading).contains(word)))
                && headings.stream().noneMatch(heading -> Text.word(heading).contains("adjclose"));
    }

    /** A total stands for its parts, and a payout in two currencies is one. */
    private List<Integer> withoutRepeats(List<Integer> amounts) {
        Set<String> seen = new HashSet<>();
        return amounts.stream()
                .filter(column ->
                        WHOLE_PAYOUT.matcher(Text.word(header.heading(column))).find())
                .findFirst()
                .map(List::of)
                .orElseGet(() -> amounts.stream()
                        .filter(column -> seen.add(withoutCurrency(header.heading(column))))
                        .toList());
    }

    private static String withoutCurrency(String heading) {
        return Text.word(heading.replace(Currencies.ofHeading(heading), ""));
    }

    private void remarkUnused(List<Integer> columns, boolean ownerless) {
        if (!columns.isEmpty()) {
            reading.log()
                    .remark(
                            Remark.Kind.PAYOUTS_IGNORED,
                            panel.grid().place() + ": "
                                    + Text.listed(columns.stream()
                                            .map(header::heading)
                                            .map(Text::quoted)
                                            .distinct()
                                            .toList())
                                    + (ownerless
                                            ? " does not say whose payouts it holds"
                                            : " tells of payouts but gives no amounts"),
                            "payouts are not reinvested, and count as losses",
                            ownerless
                                    ? "put the fund's name into that heading, or pick the fund with --price-column"
                                    : "give a total-return column, or name a column of amounts with --payout-column");
        }
    }

    private boolean holdsCurrencies(int column) {
        String heading = header.heading(column);
        List<String> cells = block.rows().stream()
                .filter(row -> !row.isEmpty(column))
                .limit(SAMPLED_ROWS)
                .map(row -> row.text(column))
                .toList();
        return !cells.isEmpty()
                && (Vocabulary.isCurrencyHeading(heading)
                        || cells.stream().map(Currencies::ofCell).allMatch(Currencies::isCode));
    }

    public @Nullable CurrencyColumn currency(PriceColumn price) {
        if (currencies.size() == 1
                && prices.size() > 1
                && ownerByHeading(currencies.get(0)).isEmpty()) {
            return new CurrencyColumn(currencies.get(0), true);
        }
        // Of a fund's currency and its price's, the one beside the price is the price's.
        return own(currencies, price).stream()
                .min(Comparator.comparingInt(column -> Math.abs(column - price.index())))
                .map(column -> new CurrencyColumn(column, false))
                .orElse(null);
    }

    /** Those of some columns that belong to a column of prices: by their headings, else by their places. */
    private List<Integer> own(List<Integer> columns, PriceColumn price) {
        return columns.stream()
                .filter(column -> owner(columns, column).filter(price::equals).isPresent())
                .toList();
    }

    private Optional<PriceColumn> owner(List<Integer> columns, int column) {
        return prices.size() == 1 && !header.hasNames()
                ? Optional.of(prices.get(0)).filter(price -> !isAnothers(column, price, columns.size() > 1))
                : owners.computeIfAbsent(
                        column, unseen -> ownerByHeading(column).or(() -> ownerByPlace(columns, column)));
    }

    /** Where one of several funds was picked, the others' columns are still there. */
    private boolean isAnothers(int column, PriceColumn price, boolean oneEach) {
        return others.stream()
                .filter(other -> other != column
                        && isNumeric(other)
                        && NumberColumn.of(other, header.heading(other)).isNameOnly())
                .anyMatch(other -> Vocabulary.isHeadingOf(header.heading(column), header.heading(other))
                        || (oneEach && other < column && (price.index() < other || price.index() > column)));
    }

    private Optional<PriceColumn> ownerByHeading(int column) {
        return prices.stream()
                .filter(price -> Vocabulary.isHeadingOf(header.heading(column), price.name()))
                .max(Comparator.comparingInt(price -> price.name().length()));
    }

    private Optional<PriceColumn> ownerByPlace(List<Integer> columns, int column) {
        if (header.hasNames()) {
            return prices.stream()
                    .filter(price -> header.name(price.index()).equals(header.name(column)))
                    .findFirst();
        }
        if (columns.get(0) < prices.get(0).index()) {
            return prices.stream().filter(price -> price.index() > column).findFirst();
        }
        boolean among = columns.get(0) < prices.get(prices.size() - 1).index();
        return prices.stream().filter(price -> among && price.index() < column).reduce((left, right) -> right);
    }
}
