/** The synthetic market of the demo, the benchmarks and the tests. */
@NullMarked
package io.regimewatch.cli.demo;

import org.jspecify.annotations.NullMarked;
