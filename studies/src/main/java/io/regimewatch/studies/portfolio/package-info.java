/** A portfolio, the history of its holdings' returns, and their moments: what every stress test starts from. */
@NullMarked
package io.regimewatch.studies.portfolio;

import org.jspecify.annotations.NullMarked;
