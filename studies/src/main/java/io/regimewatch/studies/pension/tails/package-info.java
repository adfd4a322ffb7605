/** Stable laws of daily returns, fitted and compared with the normal and Student's t. */
@NullMarked
package io.regimewatch.studies.pension.tails;

import org.jspecify.annotations.NullMarked;
