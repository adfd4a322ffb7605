/** Value at risk and conditional value at risk of a portfolio, where they come from, and how they would have fared. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.regimewatch.studies.portfolio.risk;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
