/** The commands that stress a portfolio of holdings. */
@NullMarked
package io.regimewatch.cli.study.portfolio;

import org.jspecify.annotations.NullMarked;
