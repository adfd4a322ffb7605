package io.regimewatch.cli.study.pension;

import io.regimewatch.files.ReadOptions;
import io.regimewatch.files.SmallTable;
import io.regimewatch.model.InputException;
import io.regimewatch.model.risk.Sample;
import io.regimewatch.presentation.Numbers;
import io.regimewatch.reports.internal.pension.YearSpan;
import io.regimewatch.studies.pension.funding.Year;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import picocli.CommandLine.Option;

/**
 * Reads a table of yearly rates, whose rows may come in any order.
 *
 * <pre>
 * year,inflation,bonds,stocks
 * 2016,0.0207,0.0069,0.1177
 * 2017,2.11%,2.8%,21.61%
 * </pre>
 */
final class AnnualOptions {
    private static final Pattern YEAR = Pattern.compile("(?<!\\d)\\d{4}(?!\\d)");
    private static final String[] YEARS = {"year", "date", "observation date"};
    private static final String[] INFLATION = {"inflation", "inflation rate"};
    private static final String[] BONDS = {"bonds", "bond", "bond return", "bond returns"};
    private static final String[] STOCKS = {"stocks", "stock", "equity", "equities", "stock return", "stock returns"};

    /** A series that is past this in most years is in percent, or is an index. */
    private static final double LARGEST_USUAL_RATE = 0.6;

    @Option(names = "--from", paramLabel = "YEAR", description = "The first year of the yearly rates to use.")
    private int from = Integer.MIN_VALUE;

    @Option(names = "--to", paramLabel = "YEAR", description = "The last year of the yearly rates to use.")
    private int to = Integer.MAX_VALUE;

    @Option(names = "--in-percent", description = "The yearly rates are percentages with no sign: 2.5 is 2.5%%.")
    private boolean inPercent;

    boolean given() {
        return from != Integer.MIN_VALUE || to != Integer.MAX_VALUE || inPercent;
    }

    /** The years of a table with the columns year, inflation, bonds and stocks. */
    YearSpan<Year> economy(Path file, ReadOptions options, Consumer<String> notes) {
        Rows rows = new Rows(file, options, notes);
        double[] inflation = rows.rates(INFLATION);
        double[] bonds = rows.rates(BONDS);
        double[] stocks = rows.rates(STOCKS);
        return rows.span(IntStream.range(0, inflation.length)
                .mapToObj(i -> new Year(inflation[i], bonds[i], stocks[i]))
                .toList());
    }

    /** The rates of a table with the columns year and inflation. */
    YearSpan<Double> inflation(Path file, ReadOptions options, Consumer<String> notes) {
        Rows rows = new Rows(file, options, notes);
        return rows.span(Arrays.stream(rows.rates(INFLATION)).boxed().toList());
    }

    /** The rows of the chosen years, which follow each other. */
    private final class Rows {
        private final Path file;
        private final SmallTable table;
        private final NavigableMap<Integer, Integer> byYear = new TreeMap<>();

        Rows(Path file, ReadOptions options, Consumer<String> notes) {
            this.file = file;
            table = SmallTable.read(file, List.of("year", "inflation"), options, notes);
            SmallTable.Column years = table.get(YEARS);
            for (int row = 0; row < table.size(); row++) {
                Matcher found = YEAR.matcher(years.text(row).replaceFirst("^(\\d)[,.'\\h](\\d{3})$", "$1$2"));
                if (!found.find()) {
                    throw new InputException(table.place(row) + ": \"" + years.text(row) + "\" is not a year");
                }
                int year = Integer.parseInt(found.group());
                if (year >= from && year <= to && byYear.put(year, row) != null) {
                    throw new InputException(
                            table.place(row) + ": " + year + " stands twice; the table needs one row a year");
                }
            }
            if (byYear.isEmpty()) {
                throw new InputException(file + " has no years within --from and --to");
            }
            for (int year = byYear.firstKey(); year < byYear.lastKey(); year++) {
                if (!byYear.containsKey(year)) {
                    throw new InputException(
                            file + " has no row for " + year + "; add it, or leave the gap out with --from or --to");
                }
            }
            if ((from != Integer.MIN_VALUE && from < byYear.firstKey())
                    || (to != Integer.MAX_VALUE && to > byYear.lastKey())) {
                notes.accept(file + " has only " + byYear.firstKey() + " to " + byYear.lastKey()
                        + " of the years asked for.");
            }
        }

        <T> YearSpan<T> span(List<T> values) {
            return new YearSpan<>(byYear.firstKey(), values);
        }

        double[] rates(String... names) {
            SmallTable.Column column = table.get(names);
            List<Integer> rows = List.copyOf(byYear.values());
            // A spreadsheet's heading may say % over cells that hold shares, so the heading counts only if they cannot
            // be.
            boolean percent = inPercent
                    || (column.name().contains("%")
                            && rows.stream().anyMatch(row -> Math.abs(rate(column, row, false)) >= 1));
            double[] rates =
                    rows.stream().mapToDouble(row -> rate(column, row, percent)).toArray();
            double usual =
                    Sample.of(Arrays.stream(rates).map(Math::abs).toArray()).quantiles(0.5)[0];
            if (usual > LARGEST_USUAL_RATE) {
                throw new InputException(file + ": " + column.name() + " would be " + Numbers.percent(usual, 0)
                        + " in a usual year. It must hold yearly rates, not an index"
                        + (percent ? "" : "; if 2.5 means 2.5%, add --in-percent"));
            }
            for (int i = 0; i < rates.length; i++) {
                if (rates[i] <= -1) {
                    throw new InputException(table.place(rows.get(i)) + ": " + column.name() + " is "
                            + column.text(rows.get(i)) + ", a loss of everything or more");
                }
            }
            return rates;
        }

        private double rate(SmallTable.Column column, int row, boolean percent) {
            if (column.isMissing(row)) {
                throw new InputException(table.place(row) + ": " + column.name()
                        + " is missing; fill it in, or leave the year out with --from or --to");
            }
            return column.number(row) / (percent && !column.text(row).contains("%") ? 100 : 1);
        }
    }
}
