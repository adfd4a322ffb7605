package io.regimewatch.model.internal.signal;

/**
 * How today's volatility ranks among the last ten years'. A band is left at a lower percentile than it is entered at,
 * so that it does not flicker.
 */
public enum IntensityBand {
    NORMAL(0, 0),
    ELEVATED(90, 80),
    HIGH(95, 90),
    EXTREME(99, 97);

    private final int enteredAt;
    private final int leftBelow;

    IntensityBand(int enteredAt, int leftBelow) {
        this.enteredAt = enteredAt;
        this.leftBelow = leftBelow;
    }

    /** The percentile from which the band is entered. */
    public int enteredAt() {
        return enteredAt;
    }

    /** The band of the day after one in this band. Both thresholds rise with the band, so it needs no other memory. */
    IntensityBand next(double percentile) {
        IntensityBand highest = NORMAL;
        for (IntensityBand band : values()) {
            if (percentile >= (compareTo(band) >= 0 ? band.leftBelow : band.enteredAt)) {
                highest = band;
            }
        }
        return highest;
    }
}
