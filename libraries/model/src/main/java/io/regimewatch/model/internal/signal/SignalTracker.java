package io.regimewatch.model.internal.signal;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One index's signal, a trading day at a time. A reading depends on the days up to its own alone, and is the same to
 * the last bit on every machine, whether the tracker ran straight through or was resumed. Not thread-safe.
 */
public final class SignalTracker {
    /** The year of the trend band's width and of the volatility, whatever the market's calendar. */
    public static final int YEAR = 252;

    /** The band reaches this share of a year's volatility to either side of the trend. */
    private static final double BAND_SHARE = 0.2;

    /** A snapshot holds a band's place in this list. */
    private static final List<IntensityBand> BANDS = List.of(IntensityBand.values());

    private static final byte FORMAT = 1;
    private static final int HEAD_BYTES = 3;
    private static final int BYTES = HEAD_BYTES + FilteredVolatility.BYTES;

    private final ByteBuffer resumedFrom;
    private final PastSignalDays past;
    private final RecentPrices prices = new RecentPrices();
    private @Nullable FilteredVolatility volatility;
    private boolean confirmed;
    private IntensityBand band;

    private SignalTracker(byte[] snapshot, PastSignalDays past) {
        resumedFrom = ByteBuffer.wrap(snapshot.clone());
        this.past = past;
        confirmed = snapshot[1] != 0;
        band = BANDS.get(snapshot[2]);
    }

    /** A tracker that has seen no day. */
    public static SignalTracker start() {
        return new SignalTracker(ByteBuffer.allocate(BYTES).put(FORMAT).array(), (logReturns, variances) -> {});
    }

    /**
     * A tracker that goes on exactly as the one that made the snapshot would have.
     *
     * @param past asked at most once, when the next day comes
     * @throws IllegalArgumentException if the snapshot is damaged or of an unknown format
     */
    public static SignalTracker resume(byte[] snapshot, PastSignalDays past) {
        if (snapshot.length > 0 && snapshot[0] != FORMAT) {
            throw new IllegalArgumentException(
                    "the signal's snapshot has format " + snapshot[0] + "; this version reads format " + FORMAT);
        }
        if (snapshot.length != BYTES || snapshot[2] < 0 || snapshot[2] >= BANDS.size()) {
            throw new IllegalArgumentException("the signal's snapshot is damaged");
        }
        return new SignalTracker(snapshot, past);
    }

    /**
     * The readings of a whole history, one for each day.
     *
     * @param turbulent each day's crisis label from the detector
     */
    public static List<SignalReading> readings(double[] logReturns, boolean[] turbulent) {
        if (logReturns.length != turbulent.length) {
            throw new IllegalArgumentException(logReturns.length + " returns have " + turbulent.length + " labels");
        }
        SignalTracker tracker = start();
        List<SignalReading> readings = new ArrayList<>(logReturns.length);
        for (int day = 0; day < logReturns.length; day++) {
            readings.add(tracker.advance(logReturns[day], turbulent[day]));
        }
        return List.copyOf(readings);
    }

    /** Whether a crisis is confirmed on each day of a whole history. */
    public static boolean[] confirmed(double[] logReturns, boolean[] turbulent) {
        List<SignalReading> readings = readings(logReturns, turbulent);
        boolean[] flags = new boolean[readings.size()];
        for (int day = 0; day < flags.length; day++) {
            flags[day] = readings.get(day).confirmed();
        }
        return flags;
    }

    /** The tracker's state without its past days: 31 bytes. */
    public byte[] snapshot() {
        if (volatility == null) {
            return resumedFrom.array().clone();
        }
        ByteBuffer out = ByteBuffer.allocate(BYTES).put(FORMAT).put((byte) (confirmed ? 1 : 0));
        volatility.save(out.put((byte) BANDS.indexOf(band)));
        return out.array();
    }

    /**
     * Takes the next trading day.
     *
     * @param turbulent the detector's crisis label for this index on this day
     */
    public SignalReading advance(double logReturn, boolean turbulent) {
        if (volatility == null) {
            volatility = rebuild();
        }
        FilteredVolatility filter = volatility;
        filter.add(logReturn);
        prices.add(logReturn);
        if (filter.days() < RecentPrices.TREND_DAYS - 1) {
            return new SignalReading(false, filter.variance(), null, null);
        }
        RecentPrices.Standing standing = prices.standing();
        double gap = standing.gap();
        double width = BAND_SHARE * StrictMath.sqrt(YEAR * filter.longVariance());
        confirmed = confirmed ? gap <= width : turbulent && gap < -width;
        SignalReading.Trend trend = new SignalReading.Trend(gap, width);
        if (!filter.isReady()) {
            return new SignalReading(confirmed, filter.variance(), trend, null);
        }
        band = band.next(filter.percentile());
        SignalReading.Intensity intensity = new SignalReading.Intensity(
                StrictMath.sqrt(YEAR * filter.variance()),
                filter.percentile(),
                band,
                standing.drawdown(),
                FallChance.MONTH.given(filter),
                FallChance.QUARTER.given(filter),
                filter.valueAtRisk(0.01),
                filter.valueAtRisk(0.05));
        return new SignalReading(confirmed, filter.variance(), trend, intensity);
    }

    private FilteredVolatility rebuild() {
        int count = Math.min(resumedFrom.getInt(HEAD_BYTES), FilteredVolatility.WINDOW);
        double[] returns = new double[count];
        double[] variances = new double[count];
        if (count > 0) {
            past.fill(returns, variances);
        }
        FilteredVolatility filter =
                FilteredVolatility.resume(resumedFrom.duplicate().position(HEAD_BYTES), returns, variances);
        if (count > 0 && variances[count - 1] != filter.variance()) {
            throw new IllegalStateException("the stored days do not end with the day of the signal's snapshot");
        }
        for (int day = Math.max(0, count - RecentPrices.HIGH_DAYS); day < count; day++) {
            prices.add(returns[day]);
        }
        return filter;
    }
}
