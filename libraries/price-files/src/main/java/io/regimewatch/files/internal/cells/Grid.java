package io.regimewatch.files.internal.cells;

import io.regimewatch.files.Problem;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;

/**
 * A table of any format as rows of cells. Empty rows are left out.
 *
 * @param problems the records that could not be made into rows
 * @param zones the time zone that the format names for the rows from each number on
 */
public record Grid(
        Origin origin,
        Form form,
        List<Row> rows,
        List<Problem> problems,
        NavigableMap<Integer, Optional<ZoneId>> zones) {

    /** How the cells were told apart, which bears on what a number or a row of another width means. */
    public enum Form {
        COMMAS,
        SEMICOLONS,
        TABS_OR_BARS,
        SPACES,
        SHEET,
        JSON;

        /** Whether a separator too many or too few moves the cells after it. */
        public boolean canSlip() {
            return this != SHEET && this != JSON;
        }
    }

    public String place() {
        return origin.place();
    }

    public String place(Row row) {
        return origin.place(row.number());
    }

    public Grid with(List<Row> otherRows) {
        return new Grid(origin, form, otherRows, problems, zones);
    }

    public Grid withProblems(List<Problem> others) {
        return new Grid(origin, form, rows, others, zones);
    }

    public Optional<ZoneId> zone(Row row) {
        Map.Entry<Integer, Optional<ZoneId>> since = zones.floorEntry(row.number());
        return since == null ? Optional.empty() : since.getValue();
    }
}
