/** Statistics of returns: moments, tails, drawdowns and their standard errors. */
@NullMarked
package io.regimewatch.model.risk;

import org.jspecify.annotations.NullMarked;
