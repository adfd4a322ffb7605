package io.regimewatch.files.internal.layout;

import io.regimewatch.files.internal.cells.DateText;
import io.regimewatch.files.internal.cells.Field;
import io.regimewatch.files.internal.cells.Row;
import io.regimewatch.files.internal.cells.Text;
import io.regimewatch.files.internal.cells.Vocabulary;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The rows above a block's data, sorted into the row of headings, a row of names that goes with it, and the rest.
 *
 * <pre>
 * Date ; Alpha ;        ; Beta  ;           names, which reach to the right as merged cells do
 *      ; NAV   ; Volume ; NAV   ; Volume    headings
 * </pre>
 */
public final class Header {
    private static final int NEARBY = 3;

    private final List<Row> rows;
    private final int dateColumn;
    private final List<Integer> values;
    private final @Nullable Row main;
    private final List<String> headings;
    private final List<String> names;
    private final boolean namedBesideDates;

    /** For a block whose numbers stand in the given columns. */
    public Header(HeaderBlock block, List<Integer> values, int width) {
        this.dateColumn = block.dateColumn();
        this.values = values;
        this.rows = block.above();
        List<Row> candidates = rows.stream().filter(row -> distinct(row) > 0).toList();
        Row best = candidates.stream()
                .reduce((earlier, later) -> compare(later, earlier) >= 0 ? later : earlier)
                .filter(row -> namesDates(row) || over(row).size() * 2 > values.size() || candidates.size() > 1)
                .filter(row -> namesDates(row) || !Vocabulary.isRemark(row.text(dateColumn)))
                .orElse(null);
        this.main = best;
        List<Row> nearby = best == null ? List.of() : nearby(candidates, best);
        Row fields = best == null || hasFields(best)
                ? null
                : nearby.stream().filter(this::hasFields).findFirst().orElse(null);
        this.namedBesideDates = fields != null && best != null && namesDates(best);
        if (best == null) {
            this.headings = List.of();
            this.names = List.of();
        } else if (fields != null) {
            this.headings = fields.number() < best.number() ? spread(fields, width) : fields.cells();
            this.names = spread(best, width);
        } else {
            this.headings = best.cells();
            this.names = tellingApart(best, nearby, width);
        }
    }

    /** A row that says "Date" is the header, then one that says "Ticker" or "Name", then the most varied. */
    private int compare(Row one, Row other) {
        return Comparator.comparing((Row row) -> namesDates(row) && !isUnits(row))
                .thenComparing(row ->
                        !isUnits(row) && !Vocabulary.isRemark(row.text(dateColumn)) && !Vocabulary.isComment(row))
                .thenComparing(this::distinct)
                .thenComparing(row -> -labelRank(row))
                .compare(one, other);
    }

    private int labelRank(Row row) {
        int rank = Vocabulary.instrumentRank(row.text(dateColumn));
        return rank < 0 ? Integer.MAX_VALUE : rank;
    }

    private boolean namesDates(Row row) {
        return Vocabulary.isDate(row.text(dateColumn));
    }

    private List<String> over(Row row) {
        return values.stream()
                .map(row::text)
                .filter(cell -> !cell.isEmpty() && !DateText.isSpelt(cell))
                .toList();
    }

    private long distinct(Row row) {
        return over(row).stream().distinct().count();
    }

    /** Currencies are units if another row has a name for each column, and otherwise exchange rates. */
    private boolean isUnits(Row row) {
        return over(row).stream().allMatch(Vocabulary::isUnit)
                && (!namesDates(row)
                        || rows.stream()
                                .anyMatch(other -> Math.abs(other.number() - row.number()) == 1
                                        && (other.isEmpty(dateColumn)
                                                || namesDates(other)
                                                || labelRank(other) < Integer.MAX_VALUE)
                                        && distinct(other) == values.size()
                                        && !over(other).stream().allMatch(Vocabulary::isUnit)));
    }

    private boolean hasFields(Row row) {
        List<Field> fields = over(row).stream().map(Field::of).toList();
        boolean sure = fields.stream().anyMatch(Field::isSurePrice);
        long known = fields.stream().filter(Field::isKnown).count();
        return sure
                ? known * 3 >= fields.size() || namesDates(row)
                : known == fields.size() && fields.stream().anyMatch(Field::isPrice);
    }

    /** The other rows of the header, the nearest first. */
    private static List<Row> nearby(List<Row> candidates, Row main) {
        return candidates.stream()
                .filter(row -> !row.equals(main) && Math.abs(row.number() - main.number()) <= NEARBY)
                .sorted(Comparator.comparingInt(row -> Math.abs(row.number() - main.number())))
                .toList();
    }

    /** If headings repeat, the row that makes them differ. */
    private List<String> tellingApart(Row repeating, List<Row> nearby, int width) {
        long best = distinct(repeating);
        List<String> found = List.of();
        for (Row row : nearby) {
            List<String> spread = spread(row, width);
            long pairs = values.stream()
                    .filter(column -> !repeating.isEmpty(column))
                    .map(column -> List.of(spread.get(column), repeating.text(column)))
                    .distinct()
                    .count();
            if (pairs > best) {
                best = pairs;
                found = spread;
            }
        }
        return found;
    }

    private List<String> spread(Row row, int width) {
        List<String> cells = new ArrayList<>();
        String last = "";
        for (int column = 0; column < width; column++) {
            String text = row.text(column);
            last = text.isEmpty() || text.startsWith("Unnamed: ") ? last : column == dateColumn ? "" : text;
            cells.add(last);
        }
        return cells;
    }

    public boolean isAbsent() {
        return main == null;
    }

    /** A column's heading, which is a field such as Close or else its instrument; or empty. */
    public String heading(int column) {
        String heading = column < headings.size() ? headings.get(column) : "";
        return Text.tidy(heading.isEmpty() && main != null && !values.contains(column) ? main.text(column) : heading);
    }

    boolean hasNames() {
        return !names.isEmpty();
    }

    /** The instrument that a second row gives a column, or empty. */
    public String name(int column) {
        return column < names.size() ? Text.tidy(names.get(column)) : "";
    }

    /** Whether the names stand in the row that says "Date", as in a table of many instruments, and not in a title. */
    boolean namesAreHeadings() {
        return namedBesideDates;
    }

    /** How far the header reaches, not counting empty cells at its end. */
    public int filledWidth() {
        return main == null
                ? 0
                : rows.stream()
                        .filter(row -> row.number() >= main.number() - 1)
                        .mapToInt(Row::filledWidth)
                        .max()
                        .orElse(0);
    }

    public int width() {
        return main == null ? 0 : main.width();
    }

    /** What the titles call the table's only instrument, or empty. */
    public String title() {
        List<Row> titles = new ArrayList<>(rows);
        titles.removeIf(row -> row.equals(main)
                || (main != null && row.number() > main.number() && labelRank(row) == Integer.MAX_VALUE));
        Collections.reverse(titles);
        return Text.tidy(titles.stream()
                .map(Row::filled)
                .filter(cells -> cells.size() > 1 && Vocabulary.instrumentRank(cells.get(0)) >= 0)
                .map(cells -> cells.get(1))
                .findFirst()
                .or(() -> titles.stream()
                        .map(Row::filled)
                        .map(cells -> cells.get(0))
                        .filter(cell ->
                                !Field.of(cell).isKnown() && !Vocabulary.isDate(cell) && !Vocabulary.isUnit(cell))
                        .findFirst())
                .orElse(""));
    }
}
