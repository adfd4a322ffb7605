package io.regimewatch.model.market;

import io.regimewatch.model.chain.TransitionCounts;
import io.regimewatch.model.regime.Detector;
import io.regimewatch.model.regime.Regime;
import io.regimewatch.model.stress.StressEstimate;
import io.regimewatch.model.stress.StressGauge;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A market's regime and stress level, one trading day at a time. After the warm-up, a day's estimate depends on the
 * returns up to that day alone, and is the same to the last bit on every machine. Not thread-safe.
 */
public final class MarketModel {
    private static final byte FORMAT = 1;

    /** No two positive doubles are further apart in log terms. */
    private static final double LARGEST_RETURN = 1500;

    private final ModelSettings settings;
    private final Detector stock;
    private final Detector bond;
    private final StressGauge gauge;

    /** The days that have been taken and not yet judged. */
    private final List<LocalDate> waiting = new ArrayList<>();

    private @Nullable Labelled latest;

    private MarketModel(ModelSettings settings, Detector stock, Detector bond, StressGauge gauge) {
        this.settings = settings;
        this.stock = stock;
        this.bond = bond;
        this.gauge = gauge;
    }

    /** A model that has seen no day. */
    public static MarketModel start(ModelSettings settings) {
        return new MarketModel(
                settings,
                Detector.start(settings.detector()),
                Detector.start(settings.detector()),
                StressGauge.start(settings.chain(), settings.stress()));
    }

    /**
     * A model that goes on exactly as the one that took the snapshot would have.
     *
     * @param settings the settings of that model
     * @param past asked at most once, when the next fit falls due
     * @throws IllegalArgumentException if the snapshot is of an unknown format, or not of the expected length
     */
    public static MarketModel resume(ModelSettings settings, byte[] snapshot, PastReturns past) {
        ByteBuffer in = ByteBuffer.wrap(snapshot);
        try {
            byte format = in.get();
            if (format != FORMAT) {
                throw new IllegalArgumentException(
                        "the model's snapshot has format " + format + "; this version reads format " + FORMAT);
            }
            Labelled latest = Labelled.read(in);
            FetchedReturns returns = new FetchedReturns(past);
            MarketModel model = new MarketModel(
                    settings,
                    Detector.resume(settings.detector(), in, returns::stock),
                    Detector.resume(settings.detector(), in, returns::bond),
                    StressGauge.resume(settings.chain(), settings.stress(), in));
            if (in.hasRemaining()) {
                throw new IllegalArgumentException("the model's snapshot is too long for these settings");
            }
            model.latest = latest;
            return model;
        } catch (BufferUnderflowException | IndexOutOfBoundsException e) {
            throw new IllegalArgumentException("the model's snapshot is damaged, or was taken with other settings", e);
        }
    }

    /** The model's state without its past returns: about 1 KB, however long the history. Only once it is live. */
    public byte[] snapshot() {
        List<byte[]> parts = List.of(latest().save(), stock.save(), bond.save(), gauge.save());
        ByteBuffer out = ByteBuffer.allocate(
                        1 + parts.stream().mapToInt(part -> part.length).sum())
                .put(FORMAT);
        parts.forEach(out::put);
        return out.array();
    }

    /**
     * Takes the next trading day's log returns.
     *
     * @return the days that can now be judged: none during the warm-up, all of its days at its end, then this one
     */
    public List<DayEstimate> advance(LocalDate date, double stockReturn, double bondReturn) {
        if (!(Math.abs(stockReturn) <= LARGEST_RETURN && Math.abs(bondReturn) <= LARGEST_RETURN)) {
            throw new IllegalArgumentException(
                    "the returns of " + date + " are " + stockReturn + " and " + bondReturn + "; no prices give these");
        }
        LocalDate last = latest != null ? latest.date() : waiting.isEmpty() ? null : waiting.get(waiting.size() - 1);
        if (last != null && !date.isAfter(last)) {
            throw new IllegalArgumentException("the day " + date + " does not come after " + last);
        }
        waiting.add(date);
        double[] stockCrisis = stock.observe(stockReturn);
        double[] bondCrisis = bond.observe(bondReturn);
        if (stockCrisis.length == 0) {
            return List.of();
        }
        boolean warmUp = latest == null;
        DayEstimate[] estimates = new DayEstimate[stockCrisis.length];
        for (int day = 0; day < estimates.length; day++) {
            Labelled labelled = label(waiting.get(day), stockCrisis[day], bondCrisis[day], warmUp);
            estimates[day] = labelled.with(gauge.advance(labelled.date(), labelled.regime()));
            latest = labelled;
        }
        waiting.clear();
        return List.of(estimates);
    }

    private Labelled label(LocalDate date, double stockCrisis, double bondCrisis, boolean warmUp) {
        Regime yesterday = latest == null ? Regime.CALM : latest.regime();
        Regime regime = Regime.of(
                settings.detector().inCrisis(yesterday.stockCrisis(), stockCrisis),
                settings.detector().inCrisis(yesterday.bondCrisis(), bondCrisis));
        return latest != null && regime == yesterday
                ? new Labelled(date, regime, stockCrisis, bondCrisis, warmUp, latest.since(), latest.days() + 1)
                : new Labelled(date, regime, stockCrisis, bondCrisis, warmUp, date, 1);
    }

    /** Whether the warm-up is over. */
    public boolean isLive() {
        return latest != null;
    }

    /** The latest day's estimate. Only once the model is live. */
    public DayEstimate today() {
        return latest().with(gauge.estimate());
    }

    /** Where the market stands. Only once the model is live. */
    public Outlook outlook() {
        TransitionCounts counts = gauge.counts();
        return new Outlook(
                today(),
                latest().since(),
                counts,
                counts.withPrior(settings.chain().priorDays()),
                baseline(),
                gauge.openBreak());
    }

    /**
     * The counts, with the prior, that scenarios should stress. Today's k was measured against them: they are those
     * before the break while one is open, and the rolling ones otherwise.
     */
    public TransitionCounts baseline() {
        return gauge.baseline();
    }

    private Labelled latest() {
        if (latest == null) {
            throw new IllegalStateException("the model is still warming up");
        }
        return latest;
    }

    /** A day with its regime, which has held for so many days since a date. */
    private record Labelled(
            LocalDate date, Regime regime, double stock, double bond, boolean warmUp, LocalDate since, int days) {

        static Labelled read(ByteBuffer in) {
            return new Labelled(
                    LocalDate.ofEpochDay(in.getLong()),
                    Regime.of(in.get()),
                    in.getDouble(),
                    in.getDouble(),
                    in.get() != 0,
                    LocalDate.ofEpochDay(in.getLong()),
                    in.getInt());
        }

        byte[] save() {
            return ByteBuffer.allocate(2 * Long.BYTES + 2 * Double.BYTES + Integer.BYTES + 2)
                    .putLong(date.toEpochDay())
                    .put((byte) regime.number())
                    .putDouble(stock)
                    .putDouble(bond)
                    .put((byte) (warmUp ? 1 : 0))
                    .putLong(since.toEpochDay())
                    .putInt(days)
                    .array();
        }

        DayEstimate with(StressEstimate stress) {
            return new DayEstimate(date, regime, stock, bond, warmUp, days, stress);
        }
    }
}
