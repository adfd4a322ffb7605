/** The portfolio and pension studies as commands. */
@NullMarked
package io.regimewatch.cli.study;

import org.jspecify.annotations.NullMarked;
