package io.regimewatch.monitor.core;

import io.regimewatch.monitor.core.PendingWork.Mark;
import io.regimewatch.schemas.ScenarioRequest.Reason;
import io.regimewatch.schemas.ScenarioSettings;
import java.util.Set;
import java.util.function.BiConsumer;

/** Why to ask for scenarios: what the computation has found. It is a view of some of the {@link PendingWork}'s marks. */
record RequestReasons(PendingWork work) {

    void noteRevisedDays() {
        work.mark(Mark.DAYS_REVISED);
    }

    void noteRegimeChange() {
        work.mark(Mark.REGIME_CHANGED);
    }

    /** Notes that k has moved to another band. */
    void noteStressChange() {
        work.mark(Mark.BAND_CHANGED);
    }

    /** Notes that a stock crisis has been confirmed, or is over. */
    void noteSignalChange() {
        work.mark(Mark.SIGNAL_CHANGED);
    }

    /** Notes whether a serious finding has come or gone since the last request. */
    void noteFindings(boolean changed) {
        work.set(Mark.FINDINGS_CHANGED, changed);
    }

    /** Every reason since the last request, with those of a request that was put off. */
    Set<Reason> all(ScenarioSettings.Trigger trigger) {
        InputHistory input = work.input();
        Set<Reason> reasons = work.owed();
        BiConsumer<Reason, Boolean> add = (reason, holds) -> {
            if (holds) {
                reasons.add(reason);
            }
        };
        add.accept(Reason.BACKFILL, input.backfill());
        add.accept(Reason.DEFINITION, input.redefined());
        add.accept(Reason.CORRECTION, input.amended() && work.has(Mark.DAYS_REVISED));
        add.accept(Reason.REGIME_CHANGE, work.has(Mark.REGIME_CHANGED));
        add.accept(Reason.STRESS_CHANGE, work.has(Mark.BAND_CHANGED));
        add.accept(
                Reason.SIGNAL_CHANGE, work.has(Mark.SIGNAL_CHANGED) && trigger == ScenarioSettings.Trigger.CONFIRMED);
        add.accept(Reason.FINDING, work.has(Mark.FINDINGS_CHANGED));
        return reasons;
    }
}
