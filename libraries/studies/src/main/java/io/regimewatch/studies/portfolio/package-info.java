/** A portfolio, the history of its holdings' returns, and their moments: what every stress test starts from. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.regimewatch.studies.portfolio;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
