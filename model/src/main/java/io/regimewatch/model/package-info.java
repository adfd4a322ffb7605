/** The maths of Regimewatch, free of Kafka, JSON, I/O and the clock. */
@NullMarked
package io.regimewatch.model;

import org.jspecify.annotations.NullMarked;
