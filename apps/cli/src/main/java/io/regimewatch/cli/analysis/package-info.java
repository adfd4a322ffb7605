/** The commands that work on files alone, with no broker. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.regimewatch.cli.analysis;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
