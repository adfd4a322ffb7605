/** Stochastic dominance between funds. */
@NullMarked
package io.regimewatch.studies.pension.dominance;

import org.jspecify.annotations.NullMarked;
