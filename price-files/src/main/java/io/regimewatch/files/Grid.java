package io.regimewatch.files;

import java.util.List;

/**
 * A table of any format as rows of cells. Empty rows are left out.
 *
 * @param problems the records that could not be made into rows
 */
record Grid(Origin origin, Form form, List<Row> rows, List<Problem> problems) {

    /** How the cells were told apart, which bears on what a number or a row of another width means. */
    enum Form {
        COMMAS,
        SEMICOLONS,
        TABS_OR_BARS,
        SPACES,
        SHEET,
        JSON;

        /** Whether a separator too many or too few moves the cells after it. */
        boolean canSlip() {
            return this != SHEET && this != JSON;
        }
    }

    String place() {
        return origin.place();
    }

    String place(Row row) {
        return origin.place(row.number());
    }

    Grid with(List<Row> otherRows) {
        return new Grid(origin, form, otherRows, problems);
    }
}
