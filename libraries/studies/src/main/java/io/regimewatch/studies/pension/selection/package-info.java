/** A saver's choice of funds over a career, solved exactly on scenario trees. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.regimewatch.studies.pension.selection;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
