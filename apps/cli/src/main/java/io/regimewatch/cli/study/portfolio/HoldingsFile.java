package io.regimewatch.cli.study.portfolio;

import io.regimewatch.files.PriceSeries;
import io.regimewatch.files.PriceSet;
import io.regimewatch.files.ReadOptions;
import io.regimewatch.files.SmallTable;
import io.regimewatch.files.UnreadableFileException;
import io.regimewatch.presentation.Numbers;
import io.regimewatch.reports.internal.portfolio.Holdings;
import io.regimewatch.studies.portfolio.Holding;
import io.regimewatch.studies.portfolio.Portfolio;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads a portfolio. Only {@code instrument} and one of {@code value} and {@code weight} are needed. Of several columns
 * that name holdings, such as a ticker and a long name, the one counts that the prices know. {@link Subtotals} are passed over.
 *
 * <pre>
 * instrument,value,class,proxy
 * Stocks,60000000,Equity,
 * Infrastructure,15000000,Real assets,Property
 * Cash,5000000,Cash,
 * </pre>
 */
final class HoldingsFile {
    private static final String[] INSTRUMENT = {
        "instrument",
        "holding",
        "fund",
        "name",
        "ticker",
        "symbol",
        "isin",
        "cusip",
        "sedol",
        "code",
        "id",
        "security",
        "fund name",
        "fund code",
        "instrument name",
        "security name",
        "security id",
        "description",
        "row labels"
    };
    ;

    /** Weights that were rounded may miss their total by so much. */
    static final double ROUNDING = 0.011;

    private final Path file;
    private final PriceSet prices;
    private final Consumer<String> notes;
    private final SmallTable table;
    private final Map<String, Holding> sizes = new LinkedHashMap<>();
    private final Map<String, String> proxies = new LinkedHashMap<>();
    private final Set<String> cash = new LinkedHashSet<>();

    private HoldingsFile(Path file, PriceSet prices, ReadOptions options, Consumer<String> notes) {
        this.file = file;
        this.prices = prices;
        this.notes = notes;
        table = SmallTable.read(file, List.of(INSTRUMENT), options.forOtherFiles(), notes);
    }

    /** The holdings, under the names that the prices have. */
    static Holdings read(Path file, PriceSet prices, ReadOptions options, Consumer<String> notes) {
        return new HoldingsFile(file, prices, options, notes).holdings();
    }

    private Holdings holdings() {
        List<SmallTable.Column> names = nameColumns();
        Optional<SmallTable.Column> values = table.find("value", "market value", "amount");
        SmallTable.Column size = values.or(() -> table.find("weight", "weights"))
                .orElseThrow(() -> wrong(
                        "it needs a column value or weight; its columns are " + String.join(", ", table.names())));
        if (table.size() == 0) {
            throw wrong("it lists no holdings");
        }
        List<HoldingRow> rows = IntStream.range(0, table.size())
                .mapToObj(row -> row(row, names, size))
                .toList();
        Subtotals subtotals = new Subtotals(rows);
        for (HoldingRow row : rows) {
            if (subtotals.includes(row)) {
                notes.accept(table.place(row.place()) + ": skipped, as it is a total or a heading of other rows.");
            } else {
                add(row, subtotals.assetClass(row), size);
            }
        }
        double total = total();
        if (values.isEmpty() && Math.abs(total - 1) > ROUNDING && Math.abs(total / 100 - 1) > ROUNDING) {
            throw wrong("the weights add up to " + Numbers.brief(total, 4)
                    + ", not to 1 or 100; list the rest as Cash, or head the column value");
        }
        if (!(total
                > 1e-6
                        * sizes.values().stream()
                                .mapToDouble(one -> Math.abs(one.weight()))
                                .sum())) {
            throw wrong(
                    "the values add up to " + Numbers.brief(total, 2) + "; a portfolio needs a net value above zero");
        }
        if (sizes.size() > Portfolio.MOST_HOLDINGS) {
            throw wrong("it lists " + sizes.size() + " holdings; the limit is " + Portfolio.MOST_HOLDINGS);
        }
        List<Holding> holdings = sizes.values().stream()
                .map(one -> new Holding(one.instrument(), one.assetClass(), one.weight() / total))
                .toList();
        return new Holdings(
                new Portfolio(holdings),
                values.isPresent() ? total : Double.NaN,
                proxies,
                List.copyOf(cash),
                rows.stream().anyMatch(row -> subtotals.assetClass(row).isPresent()));
    }

    /** The columns that name holdings: first the one with the most names that have prices. */
    private List<SmallTable.Column> nameColumns() {
        SmallTable.Column usual = table.get(INSTRUMENT);
        Map<String, SmallTable.Column> found = new LinkedHashMap<>();
        Stream.of(INSTRUMENT)
                .flatMap(heading -> table.find(heading).stream())
                .forEach(column -> found.putIfAbsent(column.name(), column));
        List<SmallTable.Column> columns = found.values().stream()
                .sorted(Comparator.comparingLong(column -> -IntStream.range(0, table.size())
                        .filter(row -> priced(column.text(row)).isPresent())
                        .count()))
                .toList();
        if (!columns.get(0).name().equals(usual.name())) {
            notes.accept(file + ": the holdings are named by the column "
                    + columns.get(0).name() + ", which matches the prices.");
        }
        return columns;
    }

    private HoldingRow row(int row, List<SmallTable.Column> columns, SmallTable.Column size) {
        List<String> names = columns.stream()
                .map(column -> column.text(row))
                .filter(name -> !name.isEmpty())
                .toList();
        String written = Stream.of(
                        names.stream().filter(name -> priced(name).isPresent()),
                        names.stream().filter(HoldingsFile::isCash),
                        names.stream())
                .flatMap(Function.identity())
                .findFirst()
                .orElse("");
        Optional<String> assetClass = text(classes(), row);
        Optional<String> first = text(table.find(table.names().get(0)), row);
        return new HoldingRow(
                row,
                written,
                priced(written),
                assetClass,
                Stream.of(names.stream(), assetClass.stream(), first.stream())
                        .flatMap(Function.identity())
                        .toList(),
                size.isMissing(row) ? Double.NaN : size.number(row));
    }

    private Optional<String> priced(String name) {
        return name.isEmpty() ? Optional.empty() : prices.find(name).map(PriceSeries::name);
    }

    private void add(HoldingRow line, Optional<String> stated, SmallTable.Column sizeColumn) {
        int row = line.place();
        String written = line.name();
        double size = line.size();
        Optional<String> priced = line.priced();
        if (Double.isNaN(size)) {
            throw wrong(row, (written.isEmpty() ? "the row" : "\"" + written + "\"") + " has no " + sizeColumn.name());
        }
        if (written.isEmpty()) {
            throw wrong(
                    row,
                    line.saysTotal()
                            ? "the row is called a total, but no rows add up to it"
                            : "the instrument is missing");
        }
        if (priced.isEmpty()
                && !isCash(written)
                && stated.filter(HoldingsFile::isCash).isEmpty()) {
            throw wrong(row, "the holding " + noPrices(written));
        }
        String instrument = priced.orElse(written);
        if (priced.isEmpty()) {
            cash.add(instrument);
            if (!isCash(written)) {
                notes.accept(table.place(row) + ": \"" + written
                        + "\" has no prices and the class cash, so it keeps its value.");
            }
        }
        String assetClass = Holdings.spelling(stated.orElse(instrument), sizes.values());
        Holding earlier = sizes.get(instrument);
        if (earlier != null) {
            if (!earlier.assetClass().equals(assetClass)) {
                throw wrong(
                        row,
                        "\"%s\" is in the class \"%s\" here, and in \"%s\" above"
                                .formatted(written, assetClass, earlier.assetClass()));
            }
            notes.accept(table.place(row) + ": \"" + written + "\" stands above too; the rows were added.");
        }
        sizes.put(instrument, new Holding(instrument, assetClass, size + (earlier == null ? 0 : earlier.weight())));
        text(table.find("proxy"), row)
                .ifPresent(proxy -> proxies.put(
                        instrument,
                        prices.find(proxy)
                                .orElseThrow(() -> wrong(row, "the proxy " + noPrices(proxy)))
                                .name()));
    }

    private String noPrices(String name) {
        List<String> names = prices.names();
        return "\"" + name + "\" has no prices; the price files hold "
                + names.stream().limit(30).collect(Collectors.joining(", ")) + (names.size() > 30 ? " and more" : "");
    }

    private double total() {
        return sizes.values().stream().mapToDouble(Holding::weight).sum();
    }

    private Optional<SmallTable.Column> classes() {
        return table.find("class", "asset class");
    }

    private static Optional<String> text(Optional<SmallTable.Column> column, int row) {
        return column.map(found -> found.text(row)).filter(text -> !text.isEmpty());
    }

    static boolean isCash(String name) {
        return name.equalsIgnoreCase("cash");
    }

    private UnreadableFileException wrong(String cause) {
        return new UnreadableFileException(file.toString(), cause);
    }

    private UnreadableFileException wrong(int row, String cause) {
        return new UnreadableFileException(table.place(row), cause);
    }
}
