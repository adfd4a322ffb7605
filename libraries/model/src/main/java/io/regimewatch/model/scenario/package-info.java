/** Simulated futures of funds under a stressed chain, and the choice of a strategy. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.regimewatch.model.scenario;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
