/** The monitor as a Kafka Streams application: prices in, regimes and the stress level out. */
@NullMarked
package io.regimewatch.monitor;

import org.jspecify.annotations.NullMarked;
