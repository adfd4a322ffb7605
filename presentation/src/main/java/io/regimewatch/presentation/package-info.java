/** Tables, charts and documents, and their forms as text, CSV, JSON and HTML. */
@NullMarked
package io.regimewatch.presentation;

import org.jspecify.annotations.NullMarked;
