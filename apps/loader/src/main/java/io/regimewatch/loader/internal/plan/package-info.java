/** Decides what a load sends and says. It uses no broker, no file and no clock. */
@NullMarked
package io.regimewatch.loader.internal.plan;

import org.jspecify.annotations.NullMarked;
