package io.regimewatch.model.scenario;

import io.regimewatch.model.regime.Regime;
import java.util.List;

/**
 * Where every path begins. Its first day has the regime and the trigger of the last real one, and the positions of its
 * first days follow the real triggers. The saver starts in their own fund, so a path that starts switched pays for that
 * switch.
 *
 * @param recent the last real days' regimes, in order of time; any before them count as calm
 * @param triggers whether the trigger was on, for the same days
 */
public record PathStart(List<Regime> recent, List<Boolean> triggers) {

    /** A calm start after a calm past, as in Kabašinskas et al. (2024). */
    public static final PathStart CALM = new PathStart(List.of(Regime.CALM));

    public PathStart {
        if (recent.isEmpty() || triggers.size() != recent.size()) {
            throw new IllegalArgumentException("a path needs a regime to start in, and a trigger for each regime");
        }
        recent = latest(recent);
        triggers = latest(triggers);
    }

    /** A start at which the trigger is the stock label. */
    public PathStart(List<Regime> recent) {
        this(recent, recent.stream().map(Regime::stockCrisis).toList());
    }

    Regime regime() {
        return recent.get(recent.size() - 1);
    }

    boolean isOn() {
        return triggers.get(triggers.size() - 1);
    }

    /** Bit t is set if day t, from 1 to the lag, is spent switched. Bit 0, the day before the path, is clear. */
    int positions(int lagDays) {
        int bits = 0;
        for (int day = 1; day <= lagDays; day++) {
            int source = triggers.size() - 1 + day - lagDays;
            bits |= source >= 0 && triggers.get(source) ? 1 << day : 0;
        }
        return bits;
    }

    private static <T> List<T> latest(List<T> days) {
        return List.copyOf(days.subList(Math.max(0, days.size() - Trading.LONGEST_LAG), days.size()));
    }
}
