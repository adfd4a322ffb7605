package io.regimewatch.files.internal.series;

import io.regimewatch.files.DecimalMark;
import io.regimewatch.files.Remark;
import io.regimewatch.files.UnreadableFileException;
import io.regimewatch.files.internal.cells.Currencies;
import io.regimewatch.files.internal.cells.Field;
import io.regimewatch.files.internal.cells.FileLimits;
import io.regimewatch.files.internal.cells.Grid;
import io.regimewatch.files.internal.cells.NumberText;
import io.regimewatch.files.internal.cells.Origin;
import io.regimewatch.files.internal.cells.Row;
import io.regimewatch.files.internal.cells.Text;
import io.regimewatch.files.internal.cells.Vocabulary;
import io.regimewatch.files.internal.layout.ColumnProfile;
import io.regimewatch.files.internal.layout.DateColumn;
import io.regimewatch.files.internal.layout.DecimalMarks;
import io.regimewatch.files.internal.layout.Header;
import io.regimewatch.files.internal.layout.HeaderBlock;
import io.regimewatch.files.internal.layout.HeaderBlocks;
import io.regimewatch.files.internal.layout.InstrumentColumns;
import io.regimewatch.files.internal.layout.NoPricesException;
import io.regimewatch.files.internal.layout.Panel;
import io.regimewatch.files.internal.layout.Panels;
import io.regimewatch.files.internal.layout.PayoutColumns;
import io.regimewatch.files.internal.layout.PriceColumn;
import io.regimewatch.files.internal.layout.PriceColumns;
import io.regimewatch.files.internal.layout.Reading;
import io.regimewatch.files.internal.layout.RowShape;
import io.regimewatch.files.internal.layout.SideColumns;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the prices of one table, block by block. */
final class TablePrices {

    private final Grid grid;
    private final Reading reading;
    private final Map<String, Quotes> found = new LinkedHashMap<>();
    private int size;

    private TablePrices(Grid grid, Reading reading) {
        this.grid = grid;
        this.reading = reading;
    }

    /**
     * What the table gives each instrument.
     *
     * @throws NoPricesException if it gives none anything
     */
    static List<Quotes> read(Grid grid, Reading reading) {
        grid.problems().forEach(reading.log()::problem);
        TablePrices table = new TablePrices(grid, reading);
        List<NoPricesException> barren = new ArrayList<>();
        for (Panel panel : Panels.of(grid, reading)) {
            List<HeaderBlock> blocks = HeaderBlocks.of(panel, reading.log());
            DateColumn dates = new DateColumn(panel.grid(), blocks, reading);
            Grid data = panel.grid()
                    .with(blocks.stream()
                            .flatMap(block -> block.rows().stream())
                            .toList());
            DecimalMarks marks = new DecimalMarks(data, reading.options().decimal(), reading.log()::note);
            for (HeaderBlock block : blocks) {
                try {
                    table.read(panel, block, dates, marks);
                } catch (NoPricesException other) {
                    barren.add(other);
                    reading.log()
                            .note(panel.grid().place(block.rows().get(0)) + ": passed over "
                                    + Text.count(block.rows().size(), "row") + " under a header without prices.");
                }
            }
        }
        List<Quotes> quotes =
                table.found.values().stream().filter(one -> one.size() > 0).toList();
        if (quotes.isEmpty()) {
            throw barren.isEmpty()
                    ? new NoPricesException(
                            grid.place(),
                            reading.log()
                                    .firstProblem()
                                    .map(first -> "every row is left out, such as " + first)
                                    .orElse("no row has a date and a price"))
                    : barren.get(0);
        }
        if (barren.stream().anyMatch(NoPricesException::holdsPayouts)) {
            remarkPayoutsApart(grid.place(), quotes, reading);
        }
        return quotes;
    }

    private void read(Panel panel, HeaderBlock block, DateColumn dates, DecimalMarks marks) {

        int widest = block.rows().stream().mapToInt(Row::filledWidth).max().orElse(0);
        List<ColumnProfile> profiles = IntStream.range(0, widest)
                .mapToObj(column -> new ColumnProfile(column == block.dateColumn() ? List.of() : block.rows(), column))
                .toList();
        List<Integer> numeric = new ArrayList<>(IntStream.range(0, widest)
                .filter(column -> profiles.get(column).isNumeric())
                .boxed()
                .toList());
        Header header = new Header(block, List.copyOf(numeric), widest);
        RowShape shape = RowShape.of(panel, block, header);
        numeric.removeIf(column -> column >= shape.reach());

        List<Integer> naming = naming(panel, block, header, profiles);
        numeric.removeAll(naming);
        if (numeric.isEmpty() && shape.reach() < widest) {
            throw new UnreadableFileException(
                    grid.place(block.rows().get(0)),
                    "the rows have more cells than the header; if commas are decimal marks, part the cells with semicolons");
        }
        OptionalInt code = naming.isEmpty() || reading.options().instrumentColumn() != null
                ? OptionalInt.empty()
                : InstrumentColumns.code(block, header, profiles, naming);
        code.ifPresent(column -> numeric.remove(Integer.valueOf(column)));
        List<PriceColumn> columns = new PriceColumns(panel, block, header, naming, reading).among(numeric, profiles);
        if (naming.isEmpty()) {
            noteText(header, profiles);
        }
        SideColumns beside = new SideColumns(panel, block, header, profiles, columns, naming, reading);
        Origin origin = panel.grid().origin();
        Map<List<String>, Quotes> bySpelling = new HashMap<>();
        List<BlockPrices.Target> targets = new ArrayList<>();
        for (PriceColumn column : columns) {
            Map<Integer, DecimalMark> ofColumns = new HashMap<>();
            ofColumns.put(
                    column.index(),
                    naming.isEmpty()
                            ? marks.ofSeries(block.rows(), column.index())
                            : marks.of(block.rows(), column.index()));
            PayoutColumns payouts = beside.payouts(column);
            Stream.concat(
                            payouts.amounts().stream(),
                            payouts.pricePlusPayouts().stream().boxed())
                    .forEach(other -> ofColumns.put(other, marks.of(block.rows(), other)));
            Quotes own = naming.isEmpty() ? quotes(panel, header, column) : null;
            targets.add(new BlockPrices.Target(
                    column.index(),
                    ofColumns,
                    beside.currency(column),
                    Currencies.ofHeading(header.heading(column.index())),
                    payouts,
                    row -> own != null ? own : named(origin, row, naming, code, bySpelling)));
        }
        size += new BlockPrices(origin, dates, reading.log()).read(block, shape, targets);
        if (size > FileLimits.PRICES) {
            throw FileLimits.exceeded(origin.place(), FileLimits.PRICES, "prices");
        }
    }

    /** Tells of a table of payouts that stands apart from prices which lack them. */
    static void remarkPayoutsApart(String place, List<Quotes> quotes, Reading reading) {
        if (reading.options().payoutColumn() == null && quotes.stream().noneMatch(Quotes::knowsItsPayouts)) {
            reading.log()
                    .remark(
                            Remark.Kind.PAYOUTS_IGNORED,
                            place + ": payouts stand in a table of their own",
                            "they are not reinvested, and count as losses",
                            "put them into a column beside the prices, or give a total-return column");
        }
    }

    private List<Integer> naming(Panel panel, HeaderBlock block, Header header, List<ColumnProfile> profiles) {
        String wanted = reading.options().instrumentColumn();
        List<String> headings =
                IntStream.range(0, profiles.size()).mapToObj(header::heading).toList();
        if (wanted != null) {
            int named = headings.stream().map(Text::key).toList().indexOf(Text.key(wanted));
            int column = named >= 0 ? named : Reading.position(wanted).orElse(-1) - panel.offset();
            if (column >= 0 && column < profiles.size()) {
                return List.of(column);
            }
            reading.noSuchColumn(grid.place(), "--instrument-column", wanted, header.isAbsent() ? List.of() : headings);
        }
        List<Integer> naming = InstrumentColumns.of(block, header, profiles);
        if (!naming.isEmpty()
                && !header.isAbsent()
                && (naming.size() > 1
                        || Vocabulary.instrumentRank(headings.get(naming.get(0))) < 0
                        || headings.stream()
                                        .filter(heading -> Vocabulary.instrumentRank(heading) >= 0)
                                        .count()
                                > 1)) {
            reading.log()
                    .note(grid.place() + ": the instruments are named by "
                            + naming.stream()
                                    .map(headings::get)
                                    .map(Text::quoted)
                                    .collect(Collectors.joining(" and "))
                            + "; --instrument-column picks another column.");
        }
        return naming;
    }

    /** A column of prices that cannot be read at all must not vanish without a word. */
    private void noteText(Header header, List<ColumnProfile> profiles) {
        List<String> texts = IntStream.range(0, profiles.size())
                .filter(column ->
                        profiles.get(column).hasText() && !profiles.get(column).isNumeric())
                .mapToObj(header::heading)
                .filter(heading -> !heading.isEmpty()
                        && !Vocabulary.isDate(heading)
                        && !Vocabulary.isStart(heading)
                        && (!Field.of(heading).isKnown() || Field.of(heading).isPrice()))
                .distinct()
                .toList();
        if (!texts.isEmpty()) {
            reading.log().note(grid.place() + ": found text rather than numbers under " + Text.listed(texts) + ".");
        }
    }

    private Quotes quotes(Panel panel, Header header, PriceColumn column) {
        String name = column.name();
        String hint = !name.isEmpty() ? "" : column.hint().isEmpty() ? header.title() : column.hint();
        if (name.isEmpty() && !panel.whole()) {
            name = hint.isEmpty() ? "column " + (panel.offset() + column.index() + 1) : hint;
        }
        return quotes(
                panel.grid().origin(), name, name.isEmpty() && hint.length() <= FileLimits.NAME_LENGTH ? hint : "", "");
    }

    private @Nullable Quotes named(
            Origin origin, Row row, List<Integer> naming, OptionalInt codes, Map<List<String>, Quotes> bySpelling) {
        String name = naming.size() == 1
                ? row.text(naming.get(0))
                : naming.stream().map(row::text).collect(Collectors.joining(" "));
        if (row.isEmpty(naming.get(0)) || name.length() > FileLimits.NAME_LENGTH) {
            return null;
        }
        String code = codes.isPresent() ? row.text(codes.getAsInt()) : "";
        return bySpelling.computeIfAbsent(
                List.of(name, code),
                unseen -> quotes(
                        origin,
                        Text.tidy(name),
                        "",
                        NumberText.isMissing(code) || code.length() > FileLimits.NAME_LENGTH
                                ? ""
                                : Text.tidy(code).toUpperCase(Locale.ROOT)));
    }

    private Quotes quotes(Origin origin, String name, String hint, String code) {
        if (name.length() > FileLimits.NAME_LENGTH) {
            throw FileLimits.exceeded(
                    origin.place(), FileLimits.NAME_LENGTH, "characters in the name " + Text.quoted(name));
        }
        Quotes quotes = found.computeIfAbsent(
                Text.key(name) + " " + hint + " " + code, unseen -> new Quotes(origin, name, hint, code));
        if (found.size() > FileLimits.INSTRUMENTS) {
            throw FileLimits.exceeded(origin.place(), FileLimits.INSTRUMENTS, "instruments");
        }
        return quotes;
    }
}
