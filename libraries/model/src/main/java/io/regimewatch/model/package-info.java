/** The maths of Regimewatch, free of Kafka, JSON, I/O and the clock. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.regimewatch.model;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
