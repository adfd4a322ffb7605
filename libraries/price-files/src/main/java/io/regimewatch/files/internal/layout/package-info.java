/** The second step: where a table has its header, dates, instruments and prices. */
@NullMarked
package io.regimewatch.files.internal.layout;

import org.jspecify.annotations.NullMarked;
