/** What the pages and the report say about a market, as documents. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.regimewatch.console.documents;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
