package io.regimewatch.cli.analysis;

import io.regimewatch.cli.input.ReaderOptions;
import io.regimewatch.cli.terminal.Format;
import io.regimewatch.cli.terminal.Output;
import io.regimewatch.files.PriceSeries;
import io.regimewatch.model.InputException;
import io.regimewatch.presentation.CsvForm;
import io.regimewatch.presentation.JsonForm;
import io.regimewatch.presentation.Numbers;
import io.regimewatch.presentation.Table;
import io.regimewatch.schemas.Json;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code prices} command: what the reader makes of some files, before any market is defined. */
@Command(
        name = "prices",
        description = "Show what the reader understood, as date,instrument,price.",
        footer = {"%nExample:", "  regimewatch prices examples/synthetic-prices.csv"})
public final class PricesCommand implements Runnable {
    private static final int ROWS_AT_ONCE = 10_000;
    private static final int MOST_ROWS_IN_A_TABLE = 200_000;
    private static final int DECIMALS = 4;

    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description =
                    "Price files: CSV, xlsx, xls, ODS, JSON, XML or Parquet. NAME=FILE names a file's only instrument.")
    private List<String> files;

    @Option(
            names = "--summary",
            description = "Print a line for each instrument: how many prices, the first and the last.")
    private boolean summary;

    @Mixin
    private ReaderOptions reader;

    @Mixin
    private Output output = new Output(Format.CSV);

    private record Line(LocalDate date, String instrument, double price) {}

    @Override
    public void run() {
        List<PriceSeries> series = reader.read(files, output).series();
        if (summary) {
            output.print(summary(series));
        } else if (series.stream().mapToLong(PriceSeries::size).sum() <= MOST_ROWS_IN_A_TABLE) {
            List<Line> lines = new ArrayList<>();
            new ByDate(series).forEachRemaining(lines::add);
            output.print(table(lines));
        } else {
            printInParts(new ByDate(series));
        }
    }

    /** Millions of prices fit into memory as numbers, but not as the cells of one table. */
    private void printInParts(Iterator<Line> lines) {
        if (output.format() == Format.TABLE) {
            throw new InputException("more than the limit of " + Numbers.count(MOST_ROWS_IN_A_TABLE, "price")
                    + " in a table; use --summary, or --format csv or json");
        }
        for (boolean first = true; lines.hasNext(); first = false) {
            List<Line> part = new ArrayList<>();
            while (lines.hasNext() && part.size() < ROWS_AT_ONCE) {
                part.add(lines.next());
            }
            if (output.format() == Format.CSV) {
                String csv = CsvForm.of(table(part));
                output.out().print(first ? csv : csv.substring(csv.indexOf('\n') + 1));
            } else {
                String array = Json.text(JsonForm.of(table(part)));
                output.out()
                        .print((first ? "[" : ",")
                                + array.substring(1, array.length() - 1)
                                + (lines.hasNext() ? "" : "]\n"));
            }
        }
        output.out().flush();
    }

    private static Table table(List<Line> lines) {
        return Table.of("prices", "Prices", lines)
                .date("date", "Date", Line::date)
                .text("instrument", "Instrument", Line::instrument)
                .decimal("price", "Price", DECIMALS, Line::price)
                .build();
    }

    private static Table summary(List<PriceSeries> series) {
        return Table.of("instruments", "Instruments", series)
                .text("instrument", "Instrument", PriceSeries::name)
                .integer("prices", "Prices", PriceSeries::size)
                .date("firstDate", "From", one -> one.dates().get(0))
                .decimal("firstPrice", "First price", DECIMALS, one -> one.prices()[0])
                .date("lastDate", "To", one -> one.dates().get(one.size() - 1))
                .decimal("lastPrice", "Last price", DECIMALS, one -> one.prices()[one.size() - 1])
                .build();
    }

    /** All prices by date and then by name, so that the order of the files' rows and columns leaves no trace. */
    private static final class ByDate implements Iterator<Line> {
        private record Cursor(Line line, Iterator<Line> rest) {}

        private final Queue<Cursor> next = new PriorityQueue<>(Comparator.comparing(
                Cursor::line, Comparator.comparing(Line::date).thenComparing(Line::instrument)));

        ByDate(List<PriceSeries> series) {
            for (PriceSeries one : series) {
                List<LocalDate> dates = one.dates();
                double[] prices = one.prices();
                queue(IntStream.range(0, prices.length)
                        .mapToObj(i -> new Line(dates.get(i), one.name(), prices[i]))
                        .iterator());
            }
        }

        private void queue(Iterator<Line> lines) {
            if (lines.hasNext()) {
                next.add(new Cursor(lines.next(), lines));
            }
        }

        @Override
        public boolean hasNext() {
            return !next.isEmpty();
        }

        @Override
        public Line next() {
            Cursor at = next.remove();
            queue(at.rest());
            return at.line();
        }
    }
}
