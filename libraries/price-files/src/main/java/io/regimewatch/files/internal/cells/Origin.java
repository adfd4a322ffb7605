package io.regimewatch.files.internal.cells;

/**
 * Where rows come from.
 *
 * @param sheet the name of a workbook's sheet, or empty
 * @param unit what a row's number counts: line, row, column or record
 */
public record Origin(String file, String sheet, String unit) {
    public static Origin lines(String file) {
        return new Origin(file, "", "line");
    }

    public String place() {
        return sheet.isEmpty() ? file : file + ", sheet " + Text.quoted(sheet);
    }

    public String place(int number) {
        return place() + ", " + unit + " " + number;
    }
}
