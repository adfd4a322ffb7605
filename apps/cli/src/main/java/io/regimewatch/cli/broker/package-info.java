/** The embedded Kafka broker and its data folder. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.regimewatch.cli.broker;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
