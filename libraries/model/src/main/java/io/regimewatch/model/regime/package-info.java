/** Which of the four regimes a day is in, from the prices up to that day. */
@NullMarked
package io.regimewatch.model.regime;

import org.jspecify.annotations.NullMarked;
