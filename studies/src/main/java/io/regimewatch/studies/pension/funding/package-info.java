/** The funding of a defined-benefit plan, under a vector autoregression of the economy. */
@NullMarked
package io.regimewatch.studies.pension.funding;

import org.jspecify.annotations.NullMarked;
