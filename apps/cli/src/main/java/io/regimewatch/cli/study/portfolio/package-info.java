/** The commands that stress a portfolio of holdings. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.regimewatch.cli.study.portfolio;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
