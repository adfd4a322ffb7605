/** What a command shows: results on standard output, progress and messages on standard error. */
@NullMarked
package io.regimewatch.cli.terminal;

import org.jspecify.annotations.NullMarked;
