/** How commands reach a Kafka cluster, and the commands that prepare and check one. */
@NullMarked
package io.regimewatch.cli.internal.cluster;

import org.jspecify.annotations.NullMarked;
