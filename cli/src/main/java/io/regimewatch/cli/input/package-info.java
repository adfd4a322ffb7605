/** The options that name a market and its price files. */
@NullMarked
package io.regimewatch.cli.input;

import org.jspecify.annotations.NullMarked;
