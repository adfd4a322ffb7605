/** The stress level k: how much likelier than before it has become that things get worse. */
@NullMarked
package io.regimewatch.model.stress;

import org.jspecify.annotations.NullMarked;
