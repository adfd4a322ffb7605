/** Benchmarks, side by side with their peers. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.regimewatch.benchmarks;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
