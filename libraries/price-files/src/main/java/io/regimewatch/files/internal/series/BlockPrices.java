package io.regimewatch.files.internal.series;

import io.regimewatch.files.DecimalMark;
import io.regimewatch.files.internal.cells.Currencies;
import io.regimewatch.files.internal.cells.DateText;
import io.regimewatch.files.internal.cells.FileLimits;
import io.regimewatch.files.internal.cells.NumberText;
import io.regimewatch.files.internal.cells.Origin;
import io.regimewatch.files.internal.cells.Row;
import io.regimewatch.files.internal.cells.Text;
import io.regimewatch.files.internal.layout.CurrencyColumn;
import io.regimewatch.files.internal.layout.DateColumn;
import io.regimewatch.files.internal.layout.DecimalMarks;
import io.regimewatch.files.internal.layout.HeaderBlock;
import io.regimewatch.files.internal.layout.PayoutColumns;
import io.regimewatch.files.internal.layout.ReadLog;
import io.regimewatch.files.internal.layout.RowShape;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads the rows under one header, once it is known what each column holds. */
final class BlockPrices {
    private final Origin origin;
    private final DateColumn dates;
    private final ReadLog log;

    /**
     * A column of prices and those that go with it.
     *
     * @param marks the decimal mark of each of these columns
     * @param quotes where a row's values go, or null if it names no instrument
     */
    record Target(
            int column,
            Map<Integer, DecimalMark> marks,
            @Nullable CurrencyColumn currencies,
            String headingCurrency,
            PayoutColumns payouts,
            Function<Row, @Nullable Quotes> quotes) {

        DecimalMark mark(int ofColumn) {
            return marks.getOrDefault(ofColumn, DecimalMark.POINT);
        }

        String currency(Row row) {
            String named = currencies != null
                    ? Currencies.ofCell(row.text(currencies.index()))
                    : Currencies.ofAmount(row.text(column));
            return named.isEmpty() ? headingCurrency : named;
        }
    }

    BlockPrices(Origin origin, DateColumn dates, ReadLog log) {
        this.origin = origin;
        this.dates = dates;
        this.log = log;
    }

    /** Adds the rows to their quotes, and tells how many prices that made. */
    int read(HeaderBlock block, RowShape shape, List<Target> targets) {
        int added = 0;
        for (Row row : block.rows()) {
            String date = row.text(block.dateColumn());
            int day = dates.day(row, block.dateColumn());
            String fault = day == DateText.NONE
                    ? dates.misfit(date) + (date.isEmpty() ? ": " + row.shown() : "")
                    : shape.fault(row);
            if (fault != null) {
                log.problem(origin.place(row.number()), fault);
                continue;
            }
            for (Target target : targets) {
                added += add(row, day, target) ? 1 : 0;
            }
        }
        return added;
    }

    private boolean add(Row row, int day, Target target) {
        Quotes quotes = target.quotes().apply(row);
        if (quotes == null) {
            if (!NumberText.isMissing(row.text(target.column()))) {
                log.problem(
                        origin.place(row.number()),
                        row.shown() + " names no instrument in 1 to " + FileLimits.NAME_LENGTH + " characters");
            }
            return false;
        }
        double price = value(row, target.column(), target, quotes, "price");
        addPayouts(row, day, target, quotes, price);
        if (Double.isNaN(price)) {
            return false;
        }
        quotes.pricedIn(
                target.currency(row),
                target.currencies() != null && target.currencies().shared());
        quotes.add(day, price, row.number());
        return true;
    }

    private void addPayouts(Row row, int day, Target target, Quotes quotes, double price) {
        PayoutColumns columns = target.payouts();
        if (columns.inPrice()) {
            quotes.holdsItsPayouts();
        }
        double sum = 0;
        for (int column : columns.amounts()) {
            double amount = value(row, column, target, quotes, "payout");
            sum += Double.isNaN(amount) ? 0 : amount;
        }
        if (sum > 0) {
            String exDate =
                    columns.exDate().isPresent() ? row.text(columns.exDate().getAsInt()) : "";
            int paid = NumberText.isMissing(exDate)
                    ? day
                    : dates.day(row, columns.exDate().getAsInt());
            if (paid == DateText.NONE) {
                log.problem(origin.place(row.number()), dates.misfit(exDate) + ", so its payout is left out");
            } else {
                quotes.payouts().add(paid, sum, columns.inCents());
            }
        }
        if (columns.pricePlusPayouts().isPresent() && price > 0) {
            double accumulated = value(row, columns.pricePlusPayouts().getAsInt(), target, quotes, "price");
            if (accumulated > 0) {
                quotes.payouts().addPaidSoFar(day, accumulated - price);
            }
        }
    }

    /** A cell's amount, or NaN if it has none; one that should have is a problem. */
    private double value(Row row, int column, Target target, Quotes quotes, String what) {
        String text = row.text(column);
        if (NumberText.isMissing(text)) {
            return Double.NaN;
        }
        NumberText number = NumberText.of(row, column);
        double value = number == null ? Double.NaN : number.with(target.mark(column));
        if (number != null && value >= 0 && !number.percent()) {
            return value;
        }
        String cause = Double.isNaN(value)
                ? DecimalMarks.misfit(text, number, target.mark(column))
                : Text.quoted(text) + " is not a " + what;
        log.problem(origin.place(row.number()), cause + (quotes.name().isEmpty() ? "" : " (" + quotes.name() + ")"));
        return Double.NaN;
    }
}
