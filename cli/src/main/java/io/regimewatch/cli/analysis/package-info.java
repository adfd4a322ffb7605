/** The commands that work on files alone, with no broker. */
@NullMarked
package io.regimewatch.cli.analysis;

import org.jspecify.annotations.NullMarked;
