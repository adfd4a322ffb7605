/** What every step shares: a table as rows of cells, and what a single cell or heading may mean. */
@NullMarked
package io.regimewatch.files.internal.cells;

import org.jspecify.annotations.NullMarked;
