/** The Markov chain of the four regimes: counts, probabilities, stress, steady state and passage times. */
@NullMarked
package io.regimewatch.model.chain;

import org.jspecify.annotations.NullMarked;
