package io.regimewatch.model.stress;

import io.regimewatch.model.chain.ChainSettings;
import io.regimewatch.model.chain.TransitionCounts;
import io.regimewatch.model.chain.TransitionTally;
import io.regimewatch.model.regime.Regime;
import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Follows a market's regimes day by day: the rolling counts, breaks, joint crises and k. Not thread-safe. */
public final class StressGauge {
    /** The bands in the order of their stored numbers. */
    private static final List<Band> BANDS = List.of(Band.NORMAL, Band.ELEVATED, Band.HIGH, Band.SEVERE);

    private static final long NO_DAY = Long.MIN_VALUE;

    private final ChainSettings chain;
    private final StressSettings settings;
    private final TransitionTally window;
    private @Nullable Break open;
    private Band band = Band.NORMAL;
    private long lastEpochDay = NO_DAY;

    /** Days from the first of the joint crisis to today; 0 outside one. */
    private int crisisAge;

    /** Days in a row outside regime 4, within that crisis. */
    private int recoveryDays;

    private StressGauge(ChainSettings chain, StressSettings settings, TransitionTally window) {
        this.chain = chain;
        this.settings = settings;
        this.window = window;
    }

    public static StressGauge start(ChainSettings chain, StressSettings settings) {
        return new StressGauge(chain, settings, TransitionTally.start(chain.windowDays()));
    }

    /** The gauge that {@linkplain #save saved} these bytes, which had the same settings. */
    public static StressGauge resume(ChainSettings chain, StressSettings settings, ByteBuffer saved) {
        StressGauge gauge = new StressGauge(chain, settings, TransitionTally.resume(chain.windowDays(), saved));
        gauge.lastEpochDay = saved.getLong();
        gauge.crisisAge = saved.getInt();
        gauge.recoveryDays = saved.getInt();
        gauge.band = BANDS.get(saved.get());
        if (saved.get() != 0) {
            gauge.open = Break.resume(saved, chain.priorDays(), settings.priorSpread());
        }
        return gauge;
    }

    public byte[] save() {
        byte[] counts = window.save();
        byte[] openBreak = open == null ? new byte[0] : open.save();
        return ByteBuffer.allocate(counts.length + Long.BYTES + 2 * Integer.BYTES + 2 + openBreak.length)
                .put(counts)
                .putLong(lastEpochDay)
                .putInt(crisisAge)
                .putInt(recoveryDays)
                .put((byte) BANDS.indexOf(band))
                .put((byte) (open == null ? 0 : 1))
                .put(openBreak)
                .array();
    }

    /** Takes the next trading day, and gives its stress level. */
    public StressEstimate advance(LocalDate date, Regime regime) {
        count(date, regime);
        StressEstimate estimate = estimate();
        band = estimate.band();
        return estimate;
    }

    /**
     * The {@linkplain #baseline baseline} after some days, for a caller that holds their regimes and no gauge.
     *
     * @param breaks with {@code closesAfterDays}, the two {@link StressSettings} that it depends on
     */
    public static TransitionCounts baselineAfter(
            ChainSettings chain,
            List<LocalDate> breaks,
            int closesAfterDays,
            List<LocalDate> dates,
            List<Regime> regimes) {
        StressGauge gauge = start(
                chain,
                new StressSettings(breaks, closesAfterDays, 1, 0, StressSettings.DurationEnd.TODAY, false, 2, 3, 4, 0));
        for (int day = 0; day < dates.size(); day++) {
            gauge.count(dates.get(day), regimes.get(day));
        }
        return gauge.baseline();
    }

    private void count(LocalDate date, Regime regime) {
        if (isDeclared(date) || (open == null && regime != Regime.CALM)) {
            open = Break.open(date, window, chain.priorDays(), settings.priorSpread());
        }
        lastEpochDay = date.toEpochDay();
        window.add(regime);
        if (open != null) {
            open.add(regime);
            if (open.calmDays() >= settings.breakClosesAfterDays()) {
                open = null;
            }
        }
        followJointCrisis(regime);
    }

    /** A declared break falls on the first trading day from its date on, and replaces one that is open. */
    private boolean isDeclared(LocalDate date) {
        long today = date.toEpochDay();
        long yesterday = lastEpochDay == NO_DAY ? today - 1 : lastEpochDay;
        for (LocalDate declared : settings.breaks()) {
            if (yesterday < declared.toEpochDay() && declared.toEpochDay() <= today) {
                return true;
            }
        }
        return false;
    }

    private void followJointCrisis(Regime regime) {
        if (regime == Regime.JOINT_CRISIS) {
            crisisAge++;
            recoveryDays = 0;
        } else if (crisisAge > 0) {
            crisisAge++;
            recoveryDays++;
            if (regime == Regime.CALM || recoveryDays == settings.jointCrisisEndsAfterDays()) {
                crisisAge = 0;
                recoveryDays = 0;
            }
        }
    }

    /** The latest day's level: the larger estimate, where that from the matrices counts only if it is clearly above 1. */
    public StressEstimate estimate() {
        StressEstimate.FromMatrices fromMatrices =
                open == null ? null : open.fromMatrices().orElse(null);
        StressEstimate.FromDuration fromDuration =
                open == null || crisisAge == 0 ? null : open.fromDuration(crisisDays(), settings.capByRarity());
        double k = 1;
        StressEstimate.Source source = StressEstimate.Source.NONE;
        if (fromMatrices != null && fromMatrices.low() > 1) {
            k = fromMatrices.k();
            source = StressEstimate.Source.MATRICES;
        }
        if (fromDuration != null && fromDuration.k() > k) {
            k = fromDuration.k();
            source = StressEstimate.Source.DURATION;
        }
        return new StressEstimate(k, settings.band(band, k), source, fromMatrices, fromDuration);
    }

    private int crisisDays() {
        return switch (settings.durationEnd()) {
            case LAST_JOINT_DAY -> crisisAge - recoveryDays;
            case TODAY -> crisisAge;
        };
    }

    /** The transitions in the rolling window, without the prior. */
    public TransitionCounts counts() {
        return window.counts();
    }

    /** The counts, with the prior, against which k is measured: those before an open break, else the rolling ones. */
    public TransitionCounts baseline() {
        return open == null ? window.counts().withPrior(chain.priorDays()) : open.before();
    }

    public Optional<OpenBreak> openBreak() {
        return Optional.ofNullable(open).map(Break::view);
    }
}
