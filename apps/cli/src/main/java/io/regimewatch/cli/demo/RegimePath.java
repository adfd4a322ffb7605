package io.regimewatch.cli.demo;

import io.regimewatch.model.chain.TransitionCounts;
import io.regimewatch.model.chain.TransitionMatrix;
import io.regimewatch.model.regime.Regime;
import java.util.ArrayDeque;
import java.util.Deque;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * An endless path of the published chain, entered at a point that makes a good show: its history ends in a long calm,
 * and a lasting stock crisis starts soon after.
 */
final class RegimePath {
    /** Days from the end of the history to the crisis. */
    static final int DAYS_TO_CRISIS = 15;

    private static final int CALM_DAYS = 120;
    private static final int CRISIS_DAYS = 60;
    private static final TransitionMatrix CHAIN = TransitionCounts.PUBLISHED.matrix();

    private final UniformRandomProvider random;
    private final Deque<Regime> ahead = new ArrayDeque<>();

    RegimePath(int historyDays, UniformRandomProvider random) {
        this.random = random;
        int length = historyDays + DAYS_TO_CRISIS + CRISIS_DAYS;
        ahead.add(Regime.CALM);
        int calm = 0;
        int crisis = 0;
        while (ahead.size() < length || calm < CALM_DAYS || crisis != CRISIS_DAYS) {
            Regime before = ahead.getLast();
            Regime regime = extend();
            if (regime.stockCrisis()) {
                crisis++;
            } else {
                calm = regime != Regime.CALM ? 0 : before == Regime.CALM ? calm + 1 : 1;
                crisis = 0;
            }
            if (ahead.size() > length) {
                ahead.removeFirst();
            }
        }
    }

    Regime next() {
        extend();
        return ahead.removeFirst();
    }

    private Regime extend() {
        Regime from = ahead.getLast();
        Regime next = from;
        double left = random.nextDouble();
        for (Regime to : Regime.ALL) {
            left -= CHAIN.get(from, to);
            if (left < 0) {
                next = to;
                break;
            }
        }
        ahead.add(next);
        return next;
    }
}
