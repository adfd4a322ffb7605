/** The web console: pages and a read-only JSON API, fed from the topics alone. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.regimewatch.console;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
