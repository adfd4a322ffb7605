/** Coherent stress testing, after Rebonato (2010): from judged probabilities of stress events to a loss distribution. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.regimewatch.studies.portfolio.coherent;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
