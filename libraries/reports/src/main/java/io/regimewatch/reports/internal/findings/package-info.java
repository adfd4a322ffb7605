/** What is doubtful in a market's prices, for people. */
@NullMarked
package io.regimewatch.reports.internal.findings;

import org.jspecify.annotations.NullMarked;
