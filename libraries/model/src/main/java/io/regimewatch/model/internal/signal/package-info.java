/** One index's signal: whether its crisis is confirmed, how intense today is, and what tomorrow may lose. */
@NullMarked
package io.regimewatch.model.internal.signal;

import org.jspecify.annotations.NullMarked;
