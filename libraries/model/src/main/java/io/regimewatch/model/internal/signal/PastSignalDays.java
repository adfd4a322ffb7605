package io.regimewatch.model.internal.signal;

/** The days that a {@link SignalTracker} had taken when its snapshot was made. */
@FunctionalInterface
public interface PastSignalDays {
    /**
     * Fills both arrays, oldest first, so that they end with the snapshot's day. They have one length, which is at most
     * {@link FilteredVolatility#WINDOW} and at most the number of days taken.
     *
     * @param variances each day's {@link SignalReading#variance}, to the bit
     */
    void fill(double[] logReturns, double[] variances);
}
