/** Stable laws of daily returns, fitted and compared with the normal and Student's t. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.regimewatch.studies.pension.tails;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
