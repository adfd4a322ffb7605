/** What the reports share with the commands and the console. */
@NullMarked
package io.regimewatch.reports.internal;

import org.jspecify.annotations.NullMarked;
