/** Answers a scenario request from a market's days, with results and recommendations. */
@NullMarked
package io.regimewatch.advice;

import org.jspecify.annotations.NullMarked;
