/** The embedded Kafka broker and its data folder. */
@NullMarked
package io.regimewatch.cli.broker;

import org.jspecify.annotations.NullMarked;
