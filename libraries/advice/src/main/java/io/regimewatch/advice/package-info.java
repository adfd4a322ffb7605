/** Answers a scenario request from a market's days, with results and recommendations. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.regimewatch.advice;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
