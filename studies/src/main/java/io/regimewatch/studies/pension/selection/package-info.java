/** A saver's choice of funds over a career, solved exactly on scenario trees. */
@NullMarked
package io.regimewatch.studies.pension.selection;

import org.jspecify.annotations.NullMarked;
