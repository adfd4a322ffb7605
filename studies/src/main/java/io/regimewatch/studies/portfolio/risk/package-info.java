/** Value at risk and conditional value at risk of a portfolio, where they come from, and how they would have fared. */
@NullMarked
package io.regimewatch.studies.portfolio.risk;

import org.jspecify.annotations.NullMarked;
