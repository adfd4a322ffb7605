/** The long-horizon pension studies, and what they share. */
@NullMarked
package io.regimewatch.studies.pension;

import org.jspecify.annotations.NullMarked;
