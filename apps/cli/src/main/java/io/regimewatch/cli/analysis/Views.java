package io.regimewatch.cli.analysis;

import io.regimewatch.advice.Advice;
import io.regimewatch.console.documents.MarketView;
import io.regimewatch.monitor.core.Replay;
import java.util.List;

/** A replay, as the documents want it. */
final class Views {
    private Views() {}

    /** The view of a market that is past its warm-up, without scenarios. */
    static MarketView of(Replay replay) {
        replay.requireLive();
        return of(replay, new Advice(List.of(), List.of()));
    }

    static MarketView of(Replay replay, Advice advice) {
        return new MarketView(
                replay.status(),
                replay.days(),
                replay.regimeChanges(),
                replay.stressChanges(),
                advice.results(),
                advice.recommendations());
    }
}
