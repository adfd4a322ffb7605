/** The command that writes a market's file from its prices. */
@NullMarked
package io.regimewatch.cli.internal.init;

import org.jspecify.annotations.NullMarked;
