/** The Markov chain of the four regimes: counts, probabilities, stress, steady state and passage times. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.regimewatch.model.chain;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
