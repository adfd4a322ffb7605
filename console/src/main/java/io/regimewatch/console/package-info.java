/** The web console: pages and a read-only JSON API, fed from the topics alone. */
@NullMarked
package io.regimewatch.console;

import org.jspecify.annotations.NullMarked;
