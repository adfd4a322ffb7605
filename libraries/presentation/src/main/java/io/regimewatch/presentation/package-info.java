/** Tables, charts and documents, and their forms as text, CSV, JSON and HTML. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.regimewatch.presentation;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
