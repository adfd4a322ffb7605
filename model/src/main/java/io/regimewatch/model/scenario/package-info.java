/** Simulated futures of funds under a stressed chain, and the choice of a strategy. */
@NullMarked
package io.regimewatch.model.scenario;

import org.jspecify.annotations.NullMarked;
