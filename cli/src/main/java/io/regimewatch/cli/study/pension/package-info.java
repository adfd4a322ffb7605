/** The commands that answer long-horizon pension questions. */
@NullMarked
package io.regimewatch.cli.study.pension;

import org.jspecify.annotations.NullMarked;
