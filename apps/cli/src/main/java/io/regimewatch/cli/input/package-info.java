/** The options that name a market and its price files. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.regimewatch.cli.input;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
