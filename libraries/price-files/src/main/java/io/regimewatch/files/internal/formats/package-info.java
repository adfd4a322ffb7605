/** The first step: a file's bytes, in any format, into tables of cells. */
@NullMarked
package io.regimewatch.files.internal.formats;

import org.jspecify.annotations.NullMarked;
