/** The stress level k: how much likelier than before it has become that things get worse. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.regimewatch.model.stress;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
