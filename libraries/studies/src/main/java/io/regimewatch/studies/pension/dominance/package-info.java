/** Stochastic dominance between funds. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.regimewatch.studies.pension.dominance;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
