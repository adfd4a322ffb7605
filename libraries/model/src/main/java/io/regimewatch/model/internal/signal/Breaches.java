package io.regimewatch.model.internal.signal;

import org.apache.commons.math3.special.Erf;

/**
 * The days on which a loss exceeded its VaR, and the two usual tests of them. Both statistics are likelihood ratios,
 * and χ² with one degree of freedom if the VaR is right.
 *
 * @param tail the chance of a breach that the VaR claims, such as 0.01
 * @param clustering Christoffersen's (1998) statistic, which is large if a breach changes the chance of one on the next
 *     day
 */
public record Breaches(int days, int count, double tail, double clustering) {
    /** A VaR fails a test whose p-value is below this. */
    public static final double SIGNIFICANCE = 0.05;

    /** From whether each day, in order of time, had a breach. */
    public static Breaches of(boolean[] breached, double tail) {
        int count = 0;
        int[][] pairs = new int[2][2];
        for (int day = 0; day < breached.length; day++) {
            count += breached[day] ? 1 : 0;
            if (day > 0) {
                pairs[breached[day - 1] ? 1 : 0][breached[day] ? 1 : 0]++;
            }
        }
        double rate = (double) (pairs[0][1] + pairs[1][1]) / Math.max(1, breached.length - 1);
        double clustering = 0;
        for (int[] after : pairs) {
            clustering += coverage(after[0] + after[1], after[1], rate);
        }
        return new Breaches(breached.length, count, tail, clustering);
    }

    /** Kupiec's (1995) statistic for x breaches in n days: 2[x·ln(x/np) + (n − x)·ln((n − x)/(n − np))]. */
    public static double coverage(int days, int count, double tail) {
        return Math.max(0, 2 * (term(count, days * tail) + term(days - count, days * (1 - tail))));
    }

    /** The chance that a χ² variable with one degree of freedom exceeds a statistic. */
    public static double pValue(double statistic) {
        return Erf.erfc(Math.sqrt(statistic / 2));
    }

    public double expected() {
        return days * tail;
    }

    /** The chance of a count at least this far off, if the VaR is right. */
    public double kupiecPValue() {
        return pValue(coverage(days, count, tail));
    }

    /** The chance that breaches follow each other at least this unevenly, if they are independent. */
    public double christoffersenPValue() {
        return pValue(clustering);
    }

    /** Whether neither test rejects the VaR. */
    public boolean passes() {
        return kupiecPValue() >= SIGNIFICANCE && christoffersenPValue() >= SIGNIFICANCE;
    }

    private static double term(int seen, double due) {
        return seen == 0 ? 0 : seen * Math.log(seen / due);
    }
}
