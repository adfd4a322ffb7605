/** What a fund is today, as its prices show it, and its history restated as that of today's fund. */
@NullMarked
package io.regimewatch.model.internal.fund;

import org.jspecify.annotations.NullMarked;
