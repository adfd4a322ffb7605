/** The long-horizon pension studies, and what they share. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.regimewatch.studies.pension;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
