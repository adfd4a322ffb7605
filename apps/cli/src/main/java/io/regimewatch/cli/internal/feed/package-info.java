/** Price files that are fetched over HTTP. */
@NullMarked
package io.regimewatch.cli.internal.feed;

import org.jspecify.annotations.NullMarked;
