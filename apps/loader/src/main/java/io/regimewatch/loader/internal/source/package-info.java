/** Where prices come from: named files, watched folders and feeds. */
@NullMarked
package io.regimewatch.loader.internal.source;

import org.jspecify.annotations.NullMarked;
