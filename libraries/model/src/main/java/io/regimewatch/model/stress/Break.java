package io.regimewatch.model.stress;

import io.regimewatch.model.chain.RegimeTable;
import io.regimewatch.model.chain.TransitionCounts;
import io.regimewatch.model.chain.TransitionTally;
import io.regimewatch.model.regime.Regime;
import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** An open break: the transitions before it, which are fixed, and those since, which grow. */
final class Break {
    private final LocalDate since;
    private final TransitionTally before;
    private final TransitionTally after;
    private final TransitionCounts beforeWithPrior;
    private final MatrixComparison comparison;
    private @Nullable DurationScale scale;
    private int calmDays;

    private Break(LocalDate since, TransitionTally before, TransitionTally after, double priorDays, double spread) {
        this.since = since;
        this.before = before;
        this.after = after;
        beforeWithPrior = before.counts().withPrior(priorDays);
        comparison = MatrixComparison.with(beforeWithPrior, spread);
    }

    /** A break on this date, after the days that the window holds. */
    static Break open(LocalDate date, TransitionTally window, double priorDays, double spread) {
        return new Break(date, window.frozen(), TransitionTally.start(0), priorDays, spread);
    }

    static Break resume(ByteBuffer saved, double priorDays, double spread) {
        LocalDate since = LocalDate.ofEpochDay(saved.getLong());
        int calmDays = saved.getInt();
        TransitionTally before = TransitionTally.resume(0, saved);
        Break resumed = new Break(since, before, TransitionTally.resume(0, saved), priorDays, spread);
        resumed.calmDays = calmDays;
        return resumed;
    }

    byte[] save() {
        byte[] first = before.save();
        byte[] second = after.save();
        return ByteBuffer.allocate(Long.BYTES + Integer.BYTES + first.length + second.length)
                .putLong(since.toEpochDay())
                .putInt(calmDays)
                .put(first)
                .put(second)
                .array();
    }

    void add(Regime regime) {
        after.add(regime);
        calmDays = regime == Regime.CALM ? calmDays + 1 : 0;
    }

    /** The calm days in a row up to the latest. */
    int calmDays() {
        return calmDays;
    }

    Optional<StressEstimate.FromMatrices> fromMatrices() {
        return comparison.estimate(after.counts());
    }

    StressEstimate.FromDuration fromDuration(int days, boolean capped) {
        if (scale == null) {
            scale = DurationScale.of(beforeWithPrior.matrix());
        }
        return capped ? scale.readCapped(days) : scale.read(days);
    }

    TransitionCounts before() {
        return beforeWithPrior;
    }

    OpenBreak view() {
        TransitionCounts counts = after.counts();
        List<List<OptionalDouble>> ratios = RegimeTable.tabulate((from, to) -> comparison.ratio(counts, from, to));
        return new OpenBreak(since, beforeWithPrior, counts, ratios);
    }
}
