package io.regimewatch.studies.portfolio;

import io.regimewatch.model.regime.Regime;
import java.util.List;
import java.util.stream.IntStream;

/** The regime at each close of a {@link ReturnTable}, as it could be known then. */
public record RegimeHistory(List<Regime> closes) {
    /** The fewest days that may stand for a regime. */
    public static final int FEWEST_DAYS = 60;

    public RegimeHistory {
        closes = List.copyOf(closes);
    }

    public int days() {
        return closes.size() - 1;
    }

    /** The regime known when a day began. */
    public Regime before(int day) {
        return closes.get(day);
    }

    /** The regime at a day's own close, which its return helped to decide. */
    public Regime after(int day) {
        return closes.get(day + 1);
    }

    public int daysIn(Regime regime) {
        return (int)
                IntStream.range(0, days()).filter(day -> after(day) == regime).count();
    }

    /** Equal weights on the days in a regime, of which there must be one. */
    public DayWeights in(Regime regime) {
        return DayWeights.of(IntStream.range(0, days())
                .mapToDouble(day -> after(day) == regime ? 1 : 0)
                .toArray());
    }
}
