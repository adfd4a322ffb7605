package io.regimewatch.model.scenario;

import io.regimewatch.model.regime.Regime;
import java.util.List;

/**
 * Where every path begins. Its first day is in the regime of the last real one, and the positions of its first days
 * follow the real labels. The saver starts in their own fund, so a path that starts switched pays for that switch.
 *
 * @param recent the last real days' regimes, in order of time; any before them count as calm
 */
public record PathStart(List<Regime> recent) {

    /** A calm start after a calm past, as in Kabašinskas et al. (2024). */
    public static final PathStart CALM = new PathStart(List.of(Regime.CALM));

    public PathStart {
        if (recent.isEmpty()) {
            throw new IllegalArgumentException("a path needs a regime to start in");
        }
        recent = List.copyOf(recent.subList(Math.max(0, recent.size() - Trading.LONGEST_LAG), recent.size()));
    }

    Regime regime() {
        return recent.get(recent.size() - 1);
    }

    /** Bit t is set if day t, from 1 to the lag, is spent switched. Bit 0, the day before the path, is clear. */
    int positions(int lagDays) {
        int bits = 0;
        for (int day = 1; day <= lagDays; day++) {
            int source = recent.size() - 1 + day - lagDays;
            bits |= source >= 0 && recent.get(source).stockCrisis() ? 1 << day : 0;
        }
        return bits;
    }
}
