/** Statistics of returns: moments, tails, drawdowns and their standard errors. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.regimewatch.model.risk;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
