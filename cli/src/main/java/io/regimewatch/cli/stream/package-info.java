/** The commands that run the services or talk to Kafka. */
@NullMarked
package io.regimewatch.cli.stream;

import org.jspecify.annotations.NullMarked;
