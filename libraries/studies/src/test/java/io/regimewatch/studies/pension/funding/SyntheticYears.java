package io.regimewatch.studies.pension.funding;

import io.regimewatch.studies.pension.Lehmer;
import java.util.List;
import java.util.stream.Stream;

/** Fifty synthetic years from a stable autoregression. */
final class SyntheticYears {
    private SyntheticYears() {}

    static List<Year> history() {
        Lehmer random = new Lehmer(4242);
        return Stream.iterate(new Year(0.03, 0.05, 0.08), last -> {
                    double shock = random.normal();
                    return new Year(
                            0.01 + 0.65 * last.inflation() + 0.015 * shock,
                            0.03 + 0.6 * last.inflation() - 0.1 * last.bonds() - 0.02 * shock + 0.06 * random.normal(),
                            0.08 + 0.2 * last.bonds() - 0.03 * shock + 0.15 * random.normal());
                })
                .limit(50)
                .toList();
    }
}
