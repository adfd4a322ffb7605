/** The options that the study commands share. */
@NullMarked
package io.regimewatch.cli.internal.study;

import org.jspecify.annotations.NullMarked;
