/** What a past period or a chosen shock does to a portfolio, and what it takes to lose a given amount. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.regimewatch.studies.portfolio.stress;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
