/** One market, day by day: two indices' returns in, the regime and the stress level out. */
@NullMarked
package io.regimewatch.model.market;

import org.jspecify.annotations.NullMarked;
