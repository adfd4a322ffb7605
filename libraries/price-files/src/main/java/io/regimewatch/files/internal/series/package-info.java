/** The last step: the rows of all tables into one series of prices for each instrument. */
@NullMarked
package io.regimewatch.files.internal.series;

import org.jspecify.annotations.NullMarked;
