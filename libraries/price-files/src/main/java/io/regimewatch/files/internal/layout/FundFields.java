package io.regimewatch.files.internal.layout;

import io.regimewatch.files.Remark;
import io.regimewatch.files.internal.cells.Field;
import io.regimewatch.files.internal.cells.NumberText;
import io.regimewatch.files.internal.cells.Subject;
import io.regimewatch.files.internal.cells.Text;
import java.util.List;
import java.util.function.Predicate;

/** Picks the price among the fields of one instrument: a total return first, and never a benchmark. */
final class FundFields {
    private final ColumnValues values;
    private final HeaderBlock block;
    private final String place;
    private final ReadLog log;

    FundFields(ColumnValues values, HeaderBlock block, String place, ReadLog log) {
        this.values = values;
        this.block = block;
        this.place = place;
        this.log = log;
    }

    /** The columns with the best kind of price; several only if their headings are the same word. */
    List<NumberColumn> best(List<NumberColumn> columns) {
        List<NumberColumn> own = columns.stream()
                .filter(column -> column.subject() != Subject.BENCHMARK)
                .toList();
        List<NumberColumn> plain =
                first(own.stream().filter(column -> !saysTotalReturn(column)).toList());
        List<NumberColumn> total =
                own.stream().filter(FundFields::saysTotalReturn).toList();
        if (plain.isEmpty()) {
            return first(total);
        }
        List<NumberColumn> usable = total.stream()
                .filter(column -> isTotalReturnOf(column, plain.get(0)))
                .toList();
        List<NumberColumn> known = first(usable);
        return usable.isEmpty() ? plain : known.isEmpty() ? usable.subList(0, 1) : known;
    }

    static boolean saysTotalReturn(NumberColumn column) {
        return column.field().kind() == Field.Kind.TOTAL_RETURN
                || (column.subject() == Subject.TOTAL_RETURN
                        && (column.field().isPrice() || !column.field().isKnown()));
    }

    /** "World Total Return" beside a price may be its benchmark, and "Total Return" a percentage. */
    private boolean isTotalReturnOf(NumberColumn total, NumberColumn price) {
        if (total.field().kind() != Field.Kind.TOTAL_RETURN
                && (total.heading().contains("%")
                        || !values.moveAlike(price, total).orElse(price.field().isSurePrice()))) {
            return false;
        }
        long missing = block.rows().stream()
                .filter(row ->
                        NumberText.isMissing(row.text(total.index())) && !NumberText.isMissing(row.text(price.index())))
                .count();
        if (missing > Math.max(1, block.rows().size() / 50)) {
            log.remark(
                    Remark.Kind.PAYOUTS_IGNORED,
                    place + ": " + Text.quoted(total.heading()) + " is empty on " + Text.count(missing, "row")
                            + " with a price",
                    Text.quoted(price.heading()) + " was read, in which payouts are losses unless a column gives them",
                    "--price-column reads the other all the same");
            return false;
        }
        return true;
    }

    private static List<NumberColumn> first(List<NumberColumn> columns) {
        int rank = columns.stream()
                .map(NumberColumn::field)
                .filter(Field::isPrice)
                .mapToInt(Field::rank)
                .min()
                .orElse(-1);
        return columns.stream().filter(column -> column.field().rank() == rank).toList();
    }

    /** The columns that may be the price if no heading says so; those that only repeat another do not count. */
    List<NumberColumn> unheaded(List<NumberColumn> columns) {
        List<NumberColumn> open =
                columns.stream().filter(column -> !column.field().isKnown()).toList();
        open = ratherThose(open, column -> column.subject() != Subject.BENCHMARK && column.subject() != Subject.PAYOUT);
        open = ratherThose(open, column -> column.subject() != Subject.SIZE);
        open = ratherThose(open, column -> !(values.isWhole(column) && values.standsStill(column)));
        if (open.size() == 2 && values.moveAlike(open.get(0), open.get(1)).orElse(false)) {
            open = ratherThose(open, FundFields::saysTotalReturn);
        }
        return open.size() == 2 && new ColumnValues(block.rows()).areEqual(open.get(0), open.get(1))
                ? open.subList(0, 1)
                : open;
    }

    private static List<NumberColumn> ratherThose(List<NumberColumn> columns, Predicate<NumberColumn> test) {
        List<NumberColumn> those = columns.stream().filter(test).toList();
        return those.isEmpty() ? columns : those;
    }
}
