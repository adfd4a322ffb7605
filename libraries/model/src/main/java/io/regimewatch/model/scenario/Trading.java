package io.regimewatch.model.scenario;

/**
 * How a switch is dealt. The position on day t follows the trigger of day t − lag.
 *
 * @param lagDays 2 if a label seen at one close is dealt at the next; 0 is a switch that nobody can make
 * @param costBasisPoints the share of the holding that each switch costs, out or back
 */
public record Trading(int lagDays, double costBasisPoints) {

    /** The longest lag. The exact moments track 2^lag histories of labels. */
    public static final int LONGEST_LAG = 5;

    /** Instant, free switches, as in Kabašinskas et al. (2024). */
    public static final Trading INSTANT = new Trading(0, 0);

    public Trading {
        if (lagDays < 0 || lagDays > LONGEST_LAG) {
            throw new IllegalArgumentException("the lag is " + lagDays + " days; it must be from 0 to " + LONGEST_LAG);
        }
        if (!(costBasisPoints >= 0 && costBasisPoints < 10_000)) {
            throw new IllegalArgumentException(
                    "the cost of a switch is " + costBasisPoints + " basis points; it must be from 0 to under 10000");
        }
    }

    /** What one switch takes off the log return: −ln(1 − cost). */
    public double logCost() {
        return 0 - Math.log1p(-costBasisPoints / 10_000);
    }
}
