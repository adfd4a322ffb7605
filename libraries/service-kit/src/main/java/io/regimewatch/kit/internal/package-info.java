/** What only Regimewatch's own modules use. Nothing here is promised to stay. */
@NullMarked
package io.regimewatch.kit.internal;

import org.jspecify.annotations.NullMarked;
