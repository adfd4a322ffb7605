/** Files as people save them, into prices and small tables. The rules are set out in {@code docs/files.md}. */
@NullMarked
package io.regimewatch.files;

import org.jspecify.annotations.NullMarked;
