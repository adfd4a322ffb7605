/** The portfolio and pension studies as commands. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.regimewatch.cli.study;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
