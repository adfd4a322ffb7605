/** What the model shares with our other modules. */
@NullMarked
package io.regimewatch.model.internal;

import org.jspecify.annotations.NullMarked;
