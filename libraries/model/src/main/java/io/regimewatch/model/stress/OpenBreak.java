package io.regimewatch.model.stress;

import io.regimewatch.model.chain.TransitionCounts;
import java.time.LocalDate;
import java.util.List;
import java.util.OptionalDouble;

/**
 * The break that is open.
 *
 * @param before the window up to the day before the break, with the prior
 * @param after the transitions from the break's day on
 * @param ratios each cell's {@linkplain MatrixComparison#ratio frequency since over its probability before}
 */
public record OpenBreak(
        LocalDate since, TransitionCounts before, TransitionCounts after, List<List<OptionalDouble>> ratios) {}
