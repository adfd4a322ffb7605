/** The synthetic market of the demo, the benchmarks and the tests. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.regimewatch.cli.demo;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
