package io.regimewatch.model.market;

/** The log returns that a model had been given when its snapshot was taken. */
@FunctionalInterface
public interface PastReturns {

    /**
     * Fills both arrays, oldest first, so that they end with the snapshot's day. They have one length, which is at most
     * the number of days that the model had seen.
     */
    void fill(double[] stock, double[] bond);
}
