package io.regimewatch.reports.internal.pension;

import java.util.List;

/** A value for each year from the first on. */
public record YearSpan<T>(int first, List<T> values) {
    int last() {
        return first + values.size() - 1;
    }

    public String words() {
        return first + " to " + last();
    }
}
