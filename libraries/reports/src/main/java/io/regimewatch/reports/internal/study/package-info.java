/** What the reports of all studies share: their prices, their market and their words. */
@NullMarked
package io.regimewatch.reports.internal.study;

import org.jspecify.annotations.NullMarked;
