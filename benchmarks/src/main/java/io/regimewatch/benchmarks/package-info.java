/** Benchmarks, side by side with their peers. */
@NullMarked
package io.regimewatch.benchmarks;

import org.jspecify.annotations.NullMarked;
