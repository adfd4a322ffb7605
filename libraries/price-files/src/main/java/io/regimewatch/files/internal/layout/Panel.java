package io.regimewatch.files.internal.layout;

import io.regimewatch.files.internal.cells.Grid;

/**
 * Columns that share one column of dates. Most tables are one panel; a Bloomberg sheet has one for each security.
 *
 * @param offset how many of the table's columns lie to the left of it
 * @param whole whether it is all of its table
 * @param hasOtherDates whether another of its columns holds dates too
 */
public record Panel(Grid grid, int dateColumn, int offset, boolean whole, boolean hasOtherDates) {}
