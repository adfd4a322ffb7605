/** The Kafka Streams application that answers scenario requests with results and recommendations. */
@NullMarked
package io.regimewatch.simulator;

import org.jspecify.annotations.NullMarked;
