/** The entry point of the regimewatch command. Nothing below this package is a Java API: the command line is. */
@NullMarked
package io.regimewatch.cli;

import org.jspecify.annotations.NullMarked;
