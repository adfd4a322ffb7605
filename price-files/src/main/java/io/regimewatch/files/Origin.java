package io.regimewatch.files;

/**
 * Where rows come from.
 *
 * @param sheet the name of a workbook's sheet, or empty
 * @param unit what a row's number counts: line, row, column or record
 */
record Origin(String file, String sheet, String unit) {
    static Origin lines(String file) {
        return new Origin(file, "", "line");
    }

    String place() {
        return sheet.isEmpty() ? file : file + ", sheet " + Names.quoted(sheet);
    }

    String place(int number) {
        return place() + ", " + unit + " " + number;
    }
}
