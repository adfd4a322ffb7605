package io.regimewatch.files;

import java.util.List;

/**
 * Rows under one header.
 *
 * @param above everything between these rows and those before: titles, remarks and the header itself
 * @param rows the rows that are meant as data, even if their date cannot be read
 */
record Section(List<Row> above, List<Row> rows, int dateColumn) {}
