/** One market, day by day: two indices' returns in, the regime and the stress level out. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.regimewatch.model.market;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
