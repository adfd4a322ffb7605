/** What every service needs once: settings, topics, health, metrics and shutdown. */
@NullMarked
package io.regimewatch.kit;

import org.jspecify.annotations.NullMarked;
