/** Looking back: change points, the Markov test, the backtest and the detector's record. */
@NullMarked
package io.regimewatch.model.history;

import org.jspecify.annotations.NullMarked;
