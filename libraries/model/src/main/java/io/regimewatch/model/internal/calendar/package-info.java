/** Trading days against the calendar. */
@NullMarked
package io.regimewatch.model.internal.calendar;

import org.jspecify.annotations.NullMarked;
