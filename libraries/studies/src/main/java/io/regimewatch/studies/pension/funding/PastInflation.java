package io.regimewatch.studies.pension.funding;

import java.util.List;
import java.util.stream.IntStream;

/** Inflation before today. */
final class PastInflation {
    private PastInflation() {}

    /** The last so many years' rates, oldest first. Years before the history take its mean. */
    static double[] of(List<Year> history, int years) {
        double mean = history.stream().mapToDouble(Year::inflation).average().orElseThrow();
        return IntStream.range(history.size() - years, history.size())
                .mapToDouble(year -> year < 0 ? mean : history.get(year).inflation())
                .toArray();
    }
}
