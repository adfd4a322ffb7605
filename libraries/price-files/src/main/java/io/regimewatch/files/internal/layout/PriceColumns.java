package io.regimewatch.files.internal.layout;

import io.regimewatch.files.Remark;
import io.regimewatch.files.UnreadableFileException;
import io.regimewatch.files.internal.cells.Field;
import io.regimewatch.files.internal.cells.Row;
import io.regimewatch.files.internal.cells.Subject;
import io.regimewatch.files.internal.cells.Text;
import io.regimewatch.files.internal.cells.Vocabulary;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Decides which of a block's columns of numbers are prices, and whose. */
public final class PriceColumns {
    private static final Pattern SHORT_TICKER = Pattern.compile("[A-Z]{1,4}");
    private static final int FEWEST_TICKERS = 5;

    private final Header header;
    private final String place;
    private final int offset;
    private final Reading reading;
    private final Set<String> chosenFields = new LinkedHashSet<>();

    private final ColumnValues values;
    private final FundFields fields;
    private final boolean byRow;
    private final boolean hasOtherDates;
    private final boolean underExDates;

    /** For a block whose rows name their instruments in some columns, or in none. */
    public PriceColumns(Panel panel, HeaderBlock block, Header header, List<Integer> naming, Reading reading) {
        this.header = header;
        this.place = panel.grid().place();
        this.offset = panel.offset();
        this.reading = reading;
        this.hasOtherDates = panel.hasOtherDates();
        this.byRow = !naming.isEmpty();
        this.underExDates = Vocabulary.isExDate(header.heading(block.dateColumn()));
        Row first = block.rows().get(0);
        this.values = new ColumnValues(block.rows().stream()
                .filter(row ->
                        naming.stream().allMatch(column -> row.text(column).equals(first.text(column))))
                .toList());
        this.fields = new FundFields(values, block, place, reading.log());
    }

    /**
     * The columns of prices among those of numbers.
     *
     * @throws NoPricesException if there are none
     */
    public List<PriceColumn> among(List<Integer> numeric, List<ColumnProfile> profiles) {
        String payouts = reading.options().payoutColumn();
        List<NumberColumn> all = numeric.stream()
                .filter(index -> payouts == null || !Reading.isColumn(payouts, header.heading(index), offset + index))
                .map(index -> NumberColumn.of(index, header.heading(index)))
                .toList();
        List<PriceColumn> asked = asked(all);
        if (!asked.isEmpty()) {
            return asked;
        }
        NoPriceColumns tell = new NoPriceColumns(values);
        List<NumberColumn> returns = all.stream()
                .filter(column -> profiles.get(column.index()).looksLikeReturns()
                        || (!column.field().isSurePrice()
                                && column.subject() != Subject.PAYOUT
                                && values.movesLikeReturns(column)))
                .toList();
        Set<NumberColumn> left = new LinkedHashSet<>(all);
        returns.forEach(left::remove);
        left.removeIf(column -> numbersRows(column, profiles.get(column.index()), all.size()));
        if (!all.isEmpty() && (left.isEmpty() || tell.areRates(List.copyOf(left), returns))) {
            throw noPrices("the numbers look like returns", all);
        }
        Set<NumberColumn> noPrices = left.stream()
                .filter(column -> tell.isPayouts(column) || (underExDates && column.subject() == Subject.PAYOUT))
                .collect(Collectors.toCollection(LinkedHashSet::new));
        left.removeAll(noPrices);
        noPrices.addAll(header.isAbsent() && !byRow ? Set.of() : tell.sizes(List.copyOf(left)));
        left.removeAll(noPrices);
        List<NumberColumn> possible = List.copyOf(left);
        List<PriceColumn> found = byRow
                ? single(possible)
                : header.isAbsent()
                        ? unheaded(possible)
                        : header.hasNames() ? grouped(possible) : flat(withTickers(possible), List.copyOf(noPrices));
        if (found.isEmpty()) {
            throw all.isEmpty()
                    ? new NoPricesException(place, "no column has numbers")
                    : noPrices("no column looks like the price of a unit", all);
        }
        noteOthers(all, found);
        return found;
    }

    private NoPricesException noPrices(String reason, List<NumberColumn> columns) {
        return new NoPricesException(
                place,
                reason + " ("
                        + Text.listed(
                                columns.stream().map(this::label).distinct().toList())
                        + "); --price-column reads a column all the same"
                        + (hasOtherDates ? ", and --date-column picks other dates" : ""),
                columns.stream().anyMatch(column -> column.subject() == Subject.PAYOUT));
    }

    private void noteOthers(List<NumberColumn> all, List<PriceColumn> found) {
        Set<Integer> taken = found.stream().map(PriceColumn::index).collect(Collectors.toSet());
        List<NumberColumn> others =
                all.stream().filter(column -> !taken.contains(column.index())).toList();
        if (others.isEmpty()) {
            return;
        }
        // Beside a day's open and close, an unknown column is an indicator; elsewhere it may be another fund.
        boolean doubtful = !byRow
                && others.stream().noneMatch(column -> Field.isDaysRange(column.heading()))
                && others.stream()
                        .anyMatch(column ->
                                column.isNameOnly() && !column.heading().isEmpty() && values.movesLikePrice(column));
        reading.log()
                .remark(
                        doubtful ? Remark.Kind.COLUMNS_LEFT_OUT : Remark.Kind.CHOICE,
                        place + ": "
                                + (chosenFields.isEmpty()
                                        ? "did not read "
                                        : "read the prices under "
                                                + Text.listed(chosenFields.stream()
                                                        .map(Text::quoted)
                                                        .toList()) + ", not ")
                                + Text.listed(others.stream()
                                        .map(this::label)
                                        .distinct()
                                        .toList()),
                        doubtful ? "they were taken for a fund's other fields" : "",
                        "--price-column picks another column" + (byRow ? "" : ", or all"));
    }

    private String label(NumberColumn column) {
        return column.heading().isEmpty() ? "column " + (offset + column.index() + 1) : column.heading();
    }

    /** The index that pandas and R write. */
    private boolean numbersRows(NumberColumn column, ColumnProfile profile, int columns) {
        return columns > 1
                && profile.counts()
                && (column.index() == 0 || column.field().isKnown())
                && (Text.word(column.heading()).length() <= 1
                        || (column.field().isKnown() && !column.field().isSurePrice()));
    }

    private List<PriceColumn> asked(List<NumberColumn> all) {
        String wanted = reading.options().priceColumn();
        if (wanted == null) {
            return List.of();
        }
        int position = Reading.position(wanted).orElse(-1) - offset;
        List<NumberColumn> asked = Stream.<Predicate<NumberColumn>>of(
                        column -> Text.key(column.heading()).equals(Text.key(wanted)),
                        column -> column.index() == position
                                || Text.key(label(column)).equals(Text.key(wanted)),
                        column -> !Text.word(wanted).isEmpty()
                                && Vocabulary.bare(column.heading()).equals(Text.word(wanted)),
                        column -> Field.of(wanted).isKnown()
                                && Field.compound(column.heading())
                                        .filter(parts -> parts.field().equals(Field.of(wanted)))
                                        .isPresent())
                .map(test -> all.stream().filter(test).toList())
                .filter(matches -> !matches.isEmpty())
                .findFirst()
                .orElse(List.of());
        if (asked.isEmpty() && !byRow && wanted.equalsIgnoreCase("all")) {
            return all.stream()
                    .map(column -> named(column, (header.name(column.index()) + " " + label(column)).strip(), false))
                    .toList();
        }
        if (asked.isEmpty()) {
            reading.noSuchColumn(
                    place,
                    "--price-column",
                    wanted,
                    header.isAbsent()
                            ? List.of()
                            : all.stream().map(this::label).distinct().toList());
        }
        boolean ofOneFund = all.stream().anyMatch(column -> column.field().isSurePrice());
        return asked.stream()
                .limit(byRow ? 1 : asked.size())
                .map(column -> {
                    if (header.hasNames() && !byRow) {
                        return named(
                                column, header.name(column.index()), asked.size() == 1 && !header.namesAreHeadings());
                    }
                    boolean unnamed = byRow
                            || (asked.size() == 1
                                    && (ofOneFund || column.field().isKnown()));
                    String name = asked.size() > 1
                            ? Field.compound(column.heading())
                                    .map(Field.Compound::name)
                                    .orElse(column.heading())
                            : column.heading();
                    return named(column, unnamed ? "" : name, false);
                })
                .toList();
    }

    private List<PriceColumn> single(List<NumberColumn> columns) {
        List<NumberColumn> best = fields.best(columns);
        if (best.isEmpty()) {
            best = fields.unheaded(columns);
        }
        if (best.size() > 1) {
            throw new UnreadableFileException(
                    place,
                    "the prices could be in "
                            + Text.listed(best.stream().map(this::label).toList()) + "; name one with --price-column");
        }
        return best.stream().map(column -> chosen(column, "", true)).toList();
    }

    private List<PriceColumn> unheaded(List<NumberColumn> columns) {
        if (columns.size() > 1) {
            reading.log()
                    .note(place + ": no header, so the instruments are called after their columns, from "
                            + Text.quoted(label(columns.get(0))) + " on.");
        }
        return columns.stream()
                .map(column -> named(column, columns.size() > 1 ? label(column) : "", false))
                .toList();
    }

    /** Under a row of names: each name's best price. */
    private List<PriceColumn> grouped(List<NumberColumn> columns) {
        Map<String, List<NumberColumn>> groups = groups(columns, column -> header.name(column.index()));
        List<PriceColumn> found = new ArrayList<>();
        groups.forEach((name, group) -> {
            List<NumberColumn> best = fields.best(group);
            if (!best.isEmpty()) {
                found.add(chosen(best.get(0), name, groups.size() == 1 && !header.namesAreHeadings()));
                return;
            }
            List<NumberColumn> unknown = group.stream()
                    .filter(column ->
                            !column.field().isKnown() && (group.size() == 1 || column.subject() != Subject.BENCHMARK))
                    .toList();
            unknown.forEach(column -> found.add(named(
                    column,
                    unknown.size() > 1 || name.isEmpty() ? (name + " " + label(column)).strip() : name,
                    false)));
        });
        return found;
    }

    /** Among many tickers, LOW and NAV are tickers too. */
    private static List<NumberColumn> withTickers(List<NumberColumn> columns) {
        Predicate<NumberColumn> ticker =
                column -> SHORT_TICKER.matcher(column.heading()).matches();
        long tickers = columns.stream()
                .filter(ticker)
                .filter(column -> !column.field().isKnown())
                .count();
        return tickers < FEWEST_TICKERS || tickers * 3 < columns.size() * 2L
                ? columns
                : columns.stream()
                        .map(column -> ticker.test(column)
                                ? new NumberColumn(column.index(), column.heading(), Field.UNKNOWN, Subject.NONE)
                                : column)
                        .toList();
    }

    /** Under one row of headings: the fields of one instrument, or an instrument each. */
    private List<PriceColumn> flat(List<NumberColumn> columns, List<NumberColumn> noPrices) {
        List<NumberColumn> best = fields.best(columns);
        WideColumns wide = new WideColumns(values, fields);
        if (wide.areInstruments(columns, best, noPrices.size())) {
            List<WideColumns.Pick> picks = wide.pick(columns, noPrices);
            boolean alone = picks.size() == 1 && columns.size() + noPrices.size() > 1;
            return picks.stream()
                    .map(pick -> pick.amongFields()
                                    || (alone
                                            && Field.compound(pick.name())
                                                    .filter(parts ->
                                                            parts.field().isSurePrice())
                                                    .isPresent())
                            ? chosen(pick.column(), pick.name(), alone)
                            : named(pick.column(), pick.name(), false))
                    .toList();
        }
        if (best.stream().map(NumberColumn::heading).distinct().count() < best.size()) {
            throw new UnreadableFileException(
                    place,
                    "several columns are headed " + Text.quoted(best.get(0).heading())
                            + " and nothing names them; give one's number with --price-column");
        }
        return best.stream()
                .map(column -> chosen(column, best.size() > 1 ? column.heading() : "", best.size() == 1))
                .toList();
    }

    private static Map<String, List<NumberColumn>> groups(
            List<NumberColumn> columns, Function<NumberColumn, String> name) {
        return columns.stream().collect(Collectors.groupingBy(name, LinkedHashMap::new, Collectors.toList()));
    }

    private PriceColumn chosen(NumberColumn column, String name, boolean onlyInstrument) {
        chosenFields.add(label(column));
        return named(column, name, onlyInstrument);
    }

    private static PriceColumn named(NumberColumn column, String name, boolean onlyInstrument) {
        // A fund that is merely called "Total Return Bond" pays out like any other.
        boolean total = FundFields.saysTotalReturn(column) && !name.equals(column.heading());
        return new PriceColumn(column.index(), onlyInstrument ? "" : name, onlyInstrument ? name : "", total);
    }
}
