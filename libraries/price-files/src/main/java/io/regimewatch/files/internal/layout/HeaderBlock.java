package io.regimewatch.files.internal.layout;

import io.regimewatch.files.internal.cells.Row;
import java.util.List;

/**
 * Rows under one header.
 *
 * @param above everything between these rows and those before: titles, remarks and the header itself
 * @param rows the rows that are meant as data, even if their date cannot be read
 */
public record HeaderBlock(List<Row> above, List<Row> rows, int dateColumn) {}
