/** Resampling and simulation that the studies share. */
@NullMarked
package io.regimewatch.studies.internal;

import org.jspecify.annotations.NullMarked;
