/** Events in plain words and tables, shared by the page, the report and the terminal. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.regimewatch.console.tables;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
