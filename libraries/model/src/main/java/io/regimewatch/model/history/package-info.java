/** Looking back: change points, the Markov test, the backtest and the detector's record. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.regimewatch.model.history;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
