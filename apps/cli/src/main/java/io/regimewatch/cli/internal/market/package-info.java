/** The parts of a market's file that stay on this machine. */
@NullMarked
package io.regimewatch.cli.internal.market;

import org.jspecify.annotations.NullMarked;
