/** The tables of the backtest: the strategies, the triggers, the forecasts and the advice as followed. */
@NullMarked
package io.regimewatch.reports.internal.backtest;

import org.jspecify.annotations.NullMarked;
