/** The entry point of the regimewatch command. Nothing below this package is a Java API: the command line is. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.regimewatch.cli;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
