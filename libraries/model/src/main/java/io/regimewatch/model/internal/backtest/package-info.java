/** A saver's money walked through history on real prices, and what switching was worth against a fixed mix. */
@NullMarked
package io.regimewatch.model.internal.backtest;

import org.jspecify.annotations.NullMarked;
