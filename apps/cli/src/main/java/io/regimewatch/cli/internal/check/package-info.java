/** The check of price files before anyone relies on them. */
@NullMarked
package io.regimewatch.cli.internal.check;

import org.jspecify.annotations.NullMarked;
