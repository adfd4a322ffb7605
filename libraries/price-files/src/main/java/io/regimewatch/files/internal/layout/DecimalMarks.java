package io.regimewatch.files.internal.layout;

import io.regimewatch.files.DecimalMark;
import io.regimewatch.files.UnreadableFileException;
import io.regimewatch.files.internal.cells.FileLimits;
import io.regimewatch.files.internal.cells.Grid;
import io.regimewatch.files.internal.cells.NumberText;
import io.regimewatch.files.internal.cells.Row;
import io.regimewatch.files.internal.cells.Text;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Settles the decimal mark of a table's columns: by the column itself, else the user's word, else the other columns.
 * If none of them tells what {@code 1,234} is, reading stops.
 */
public final class DecimalMarks {
    /** So many values that fit only one mark are no slip of the pen. */
    private static final int PROOF = 3;

    private final Grid grid;
    private final @Nullable DecimalMark given;
    private final Consumer<String> notes;
    private @Nullable Votes ofTable;

    /** For a grid that holds only rows of data. */
    public DecimalMarks(Grid grid, @Nullable DecimalMark given, Consumer<String> notes) {
        this.grid = grid;
        this.given = given;
        this.notes = notes;
    }

    /** The mark of a column of unrelated values. */
    public DecimalMark of(List<Row> rows, int column) {
        return decide(new Votes().count(rows, column, column + 1));
    }

    /** The mark of a column of amounts that never have three decimals, such as salaries. */
    public DecimalMark ofWholeAmounts(List<Row> rows, int column) {
        Votes votes = new Votes().count(rows, column, column + 1);
        boolean pointByCustom = !votes.doubtfulComma && grid.form() != Grid.Form.SEMICOLONS;
        return pointByCustom ? decide(votes) : grouping(votes).orElseGet(() -> decide(votes));
    }

    /**
     * The mark of all the table's numbers together.
     *
     * @param counts whether those that are not in doubt show that all are whole
     */
    public DecimalMark ofAll(boolean counts) {
        return counts ? grouping(table()).orElseGet(() -> decide(table())) : decide(table());
    }

    /** The mark under which doubtful values are whole, unless a value or the user says otherwise. */
    private Optional<DecimalMark> grouping(Votes votes) {
        Row row = votes.doubtful;
        if (row == null || given != null || votes.point + votes.comma > 0) {
            return Optional.empty();
        }
        DecimalMark mark = votes.doubtfulComma ? DecimalMark.POINT : DecimalMark.COMMA;
        double value =
                Objects.requireNonNull(NumberText.of(row, votes.doubtfulColumn)).with(mark);
        notes.accept(grid.place(row) + ": " + Text.quoted(row.text(votes.doubtfulColumn)) + " was read as "
                + NumberText.written(value) + "; --decimal says otherwise.");
        return Optional.of(mark);
    }

    /** The mark of one instrument's prices, in which 998 beside 1,002 tells that the comma groups thousands. */
    public DecimalMark ofSeries(List<Row> rows, int column) {
        Votes votes = new Votes().count(rows, column, column + 1);
        if (votes.doubtful != null && given == null && votes.point + votes.comma == 0) {
            for (int i = 1; i < rows.size(); i++) {
                NumberText earlier = NumberText.of(rows.get(i - 1), column);
                NumberText later = NumberText.of(rows.get(i), column);
                if (earlier != null && later != null && earlier.isAmbiguous() != later.isAmbiguous()) {
                    votes.point += Math.abs(Math.log(earlier.withPoint() / later.withPoint())) < 1 ? 1 : 0;
                    votes.comma += Math.abs(Math.log(earlier.withComma() / later.withComma())) < 1 ? 1 : 0;
                }
            }
        }
        return decide(votes);
    }

    private DecimalMark decide(Votes votes) {
        DecimalMark shown = votes.winner();
        if (given != null) {
            if (shown == null
                    || shown == given
                    || Math.min(votes.point, votes.comma) > 0
                    || votes.point + votes.comma < PROOF) {
                return given;
            }
            notes.accept(grid.place() + ": its numbers have a decimal " + word(shown)
                    + ", so --decimal was not applied to them.");
            return shown;
        }
        if (shown != null) {
            return shown;
        }
        if (votes.point > 0) {
            throw new UnreadableFileException(
                    grid.place(),
                    "a column mixes decimal points and commas; say which is right with --decimal point or --decimal comma");
        }
        if (votes.doubtful == null) {
            return DecimalMark.POINT;
        }
        DecimalMark elsewhere = table().winner();
        return elsewhere != null ? elsewhere : byCustom(votes, votes.doubtful);
    }

    /** Outside files with semicolons, a point is a decimal point unless something says otherwise. */
    private DecimalMark byCustom(Votes votes, Row row) {
        String value = row.text(votes.doubtfulColumn);
        if (votes.doubtfulComma || grid.form() == Grid.Form.SEMICOLONS) {
            NumberText number = Objects.requireNonNull(NumberText.parse(value));
            throw new UnreadableFileException(
                    grid.place(row),
                    Text.quoted(value) + " is " + NumberText.written(number.withPoint())
                            + " with --decimal point and " + NumberText.written(number.withComma())
                            + " with --decimal comma, and nothing in the file tells which; give one of them");
        }
        if (grid.form() == Grid.Form.TABS_OR_BARS || grid.form() == Grid.Form.SHEET) {
            notes.accept(grid.place()
                    + ": points were read as decimal points; if they group thousands, give --decimal comma.");
        }
        return DecimalMark.POINT;
    }

    private Votes table() {
        if (ofTable == null) {
            ofTable = new Votes().count(grid.rows(), 0, FileLimits.COLUMNS);
        }
        return ofTable;
    }

    /** Why a cell has no value under its column's mark. */
    public static String misfit(String text, @Nullable NumberText number, DecimalMark mark) {
        return Text.quoted(text)
                + (number == null ? " is not a number" : " does not fit the column's decimal " + word(mark));
    }

    private static String word(DecimalMark mark) {
        return mark.name().toLowerCase(Locale.ROOT);
    }

    private static final class Votes {
        int point;
        int comma;

        @Nullable
        Row doubtful;

        int doubtfulColumn;
        boolean doubtfulComma;

        Votes count(List<Row> rows, int from, int to) {
            for (Row row : rows) {
                for (int column = from; column < Math.min(to, row.width()); column++) {
                    NumberText number = NumberText.of(row, column);
                    if (number == null) {
                        continue;
                    }
                    point += Double.isNaN(number.withComma()) ? 1 : 0;
                    comma += Double.isNaN(number.withPoint()) ? 1 : 0;
                    boolean hasComma = Math.abs(number.withPoint()) > Math.abs(number.withComma());
                    if (number.isAmbiguous() && (doubtful == null || (hasComma && !doubtfulComma))) {
                        doubtful = row;
                        doubtfulColumn = column;
                        doubtfulComma = hasComma;
                    }
                }
            }
            return this;
        }

        /** A majority will do where the losers are merely reported; doubtful values need one of ten to one. */
        @Nullable
        DecimalMark winner() {
            long margin = doubtful == null || Math.min(point, comma) == 1 ? 1 : 10;
            if (point > margin * comma) {
                return DecimalMark.POINT;
            }
            return comma > margin * point ? DecimalMark.COMMA : null;
        }
    }
}
