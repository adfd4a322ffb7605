/** The reports of the studies that stress a portfolio of holdings. */
@NullMarked
package io.regimewatch.reports.internal.portfolio;

import org.jspecify.annotations.NullMarked;
