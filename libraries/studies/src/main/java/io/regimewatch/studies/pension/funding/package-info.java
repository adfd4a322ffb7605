/** The funding of a defined-benefit plan, under a vector autoregression of the economy. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.regimewatch.studies.pension.funding;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
