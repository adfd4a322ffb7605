/** A market's published days, as the series that the maths takes. */
@NullMarked
package io.regimewatch.advice.internal.days;

import org.jspecify.annotations.NullMarked;
