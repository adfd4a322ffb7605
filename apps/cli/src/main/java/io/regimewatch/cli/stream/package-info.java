/** The commands that run the services or talk to Kafka. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.regimewatch.cli.stream;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
