/** Tables on single funds: how each is simulated, and what switching out of it has been worth. */
@NullMarked
package io.regimewatch.reports.internal.fund;

import org.jspecify.annotations.NullMarked;
