package io.regimewatch.model.internal.signal;

/**
 * The chance that a stock index falls 10% within a horizon: a capped logistic curve in x = ln(S / −ln 0.9), where S is
 * the standard deviation of the return over the horizon. The constants were fitted once, on ten stock markets.
 */
public enum FallChance {
    MONTH(21, 1.35, 2.20, 0.40),
    QUARTER(63, 1.25, 1.65, 0.50);

    /** A fall of 10%, as a log loss. */
    public static final double LOSS = -StrictMath.log(0.9);

    private final int days;
    private final double intercept;
    private final double slope;
    private final double cap;

    FallChance(int days, double intercept, double slope, double cap) {
        this.days = days;
        this.intercept = intercept;
        this.slope = slope;
        this.cap = cap;
    }

    /** The horizon, in trading days. */
    public int days() {
        return days;
    }

    /** The chance that a reading gives for this horizon. */
    public double in(SignalReading.Intensity intensity) {
        return switch (this) {
            case MONTH -> intensity.fall21();
            case QUARTER -> intensity.fall63();
        };
    }

    double given(FilteredVolatility volatility) {
        double x = StrictMath.log(StrictMath.sqrt(volatility.varianceOver(days)) / LOSS);
        return Math.min(cap, 1 / (1 + StrictMath.exp(intercept - slope * x)));
    }
}
