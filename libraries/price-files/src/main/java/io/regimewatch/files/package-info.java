/** Files as people save them, into prices and small tables. The rules are set out in {@code docs/files.md}. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.regimewatch.files;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
