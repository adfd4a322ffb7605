/** How a request is answered: the funds as they are simulated, the choice among the strategies, and its words. */
@NullMarked
package io.regimewatch.advice.internal;

import org.jspecify.annotations.NullMarked;
