/** Which prices count: rest days, wrong prices, changes of unit, and what is doubtful in a market. */
@NullMarked
package io.regimewatch.model.internal.prices;

import org.jspecify.annotations.NullMarked;
