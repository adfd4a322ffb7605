/** The events on Regimewatch's topics, and how they are written. Subscribers need nothing else. */
@NullMarked
package io.regimewatch.schemas;

import org.jspecify.annotations.NullMarked;
