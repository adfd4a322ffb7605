/** The reports of the studies of funds, savers and plans. */
@NullMarked
package io.regimewatch.reports.internal.pension;

import org.jspecify.annotations.NullMarked;
