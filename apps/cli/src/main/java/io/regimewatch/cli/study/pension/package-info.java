/** The commands that answer long-horizon pension questions. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.regimewatch.cli.study.pension;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
