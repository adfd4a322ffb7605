/** Coherent stress testing, after Rebonato (2010): from judged probabilities of stress events to a loss distribution. */
@NullMarked
package io.regimewatch.studies.portfolio.coherent;

import org.jspecify.annotations.NullMarked;
