/** Quiet logs on standard error, as text or JSON. */
@NullMarked
package io.regimewatch.cli.logging;

import org.jspecify.annotations.NullMarked;
