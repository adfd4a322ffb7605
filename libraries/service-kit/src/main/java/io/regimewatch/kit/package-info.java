/** What every service needs once: settings, topics, health, metrics and shutdown. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.regimewatch.kit;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
