/** What a command shows: results on standard output, progress and messages on standard error. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.regimewatch.cli.terminal;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
