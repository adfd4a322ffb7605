/** A market's published days, as the backtest and the advice's evidence walk them. */
@NullMarked
package io.regimewatch.advice.internal.backtest;

import org.jspecify.annotations.NullMarked;
