/** The monitor without Kafka: a market's stored state, and the events that new prices make of it. */
@NullMarked
package io.regimewatch.monitor.core;

import org.jspecify.annotations.NullMarked;
