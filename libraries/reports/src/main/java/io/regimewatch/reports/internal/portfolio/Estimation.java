package io.regimewatch.reports.internal.portfolio;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The factors of a study, and the history from which it estimates.
 *
 * @param factors may be empty
 * @param since null for all of history
 */
public record Estimation(List<String> factors, @Nullable LocalDate since) {}
