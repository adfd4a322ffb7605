/** The signal of confirmed crises and intensity, for people. */
@NullMarked
package io.regimewatch.reports.internal.signal;

import org.jspecify.annotations.NullMarked;
