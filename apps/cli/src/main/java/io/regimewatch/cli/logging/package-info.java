/** Quiet logs on standard error, as text or JSON. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.regimewatch.cli.logging;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
