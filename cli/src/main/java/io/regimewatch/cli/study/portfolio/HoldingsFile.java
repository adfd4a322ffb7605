package io.regimewatch.cli.study.portfolio;

import io.regimewatch.files.Names;
import io.regimewatch.files.PriceSeries;
import io.regimewatch.files.PriceSet;
import io.regimewatch.files.ReadOptions;
import io.regimewatch.files.SmallTable;
import io.regimewatch.files.UnreadableFileException;
import io.regimewatch.presentation.Numbers;
import io.regimewatch.studies.portfolio.Holding;
import io.regimewatch.studies.portfolio.Portfolio;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * Reads a portfolio. Only {@code instrument} and one of {@code value} and {@code weight} are needed.
 *
 * <pre>
 * instrument,value,class,proxy
 * Stocks,60000000,Equity,
 * Infrastructure,15000000,Real assets,Property
 * Cash,5000000,Cash,
 * </pre>
 */
final class HoldingsFile {
    private static final String[] INSTRUMENT = {"instrument", "holding", "fund", "name", "ticker", "symbol"};

    /** Weights that were rounded may miss their total by so much. */
    private static final double ROUNDING = 0.011;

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
        SmallTable.Column instruments = table.get(INSTRUMENT);
        Optional<SmallTable.Column> values = table.find("value", "market value", "amount");
        SmallTable.Column size = values.or(() -> table.find("weight", "weights"))
                .orElseThrow(() -> wrong(
                        "it needs a column value or weight; its columns are " + String.join(", ", table.names())));
        if (table.size() == 0) {
            throw wrong("it lists no holdings");
        }
        for (int row = 0; row < table.size(); row++) {
            add(row, instruments.text(row), size);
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
                classes().isPresent());
    }

    private void add(int row, String written, SmallTable.Column sizeColumn) {
        if (sizeColumn.isMissing(row)) {
            throw wrong(row, (written.isEmpty() ? "the row" : "\"" + written + "\"") + " has no " + sizeColumn.name());
        }
        double size = sizeColumn.number(row);
        Optional<String> stated = text(classes(), row);
        Optional<String> priced = prices.find(written).map(PriceSeries::name);
        if (priced.isEmpty() && isTotal(row, written, size)) {
            notes.accept(table.place(row) + ": skipped, as it is the total of the rows above.");
            return;
        }
        if (written.isEmpty()) {
            throw wrong(row, "the instrument is missing");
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
        String assetClass = spelling(stated.orElse(instrument), sizes.values());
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

    /** A class as some holdings spell it, whatever its case and spaces. */
    static String spelling(String assetClass, Collection<Holding> holdings) {
        return holdings.stream()
                .map(Holding::assetClass)
                .filter(known -> Names.key(known).equals(Names.key(assetClass)))
                .findFirst()
                .orElse(assetClass);
    }

    private boolean isTotal(int row, String written, double size) {
        return row == table.size() - 1
                && written.matches("(?i)|(grand )?total:?|sum:?")
                && Math.abs(size - total()) <= ROUNDING * Math.abs(size);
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

    private static boolean isCash(String name) {
        return name.equalsIgnoreCase("cash");
    }

    private UnreadableFileException wrong(String cause) {
        return new UnreadableFileException(file.toString(), cause);
    }

    private UnreadableFileException wrong(int row, String cause) {
        return new UnreadableFileException(table.place(row), cause);
    }
}
