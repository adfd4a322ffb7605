package io.regimewatch.model.internal.prices;

import java.nio.ByteBuffer;

/**
 * How one instrument moves with an index: a regression through the origin with a memory of about 100 days, and both
 * log prices on the last day on which neither was in question. A jump is weighed against the other's move since then.
 */
final class Comovement {
    private static final double DECAY = 0.99;
    private static final int FEWEST_STEPS = 20;

    final int index;
    final int other;

    private double indexBase = Double.NaN;
    private double otherBase = Double.NaN;
    private boolean jumped;
    private int steps;
    private double xx;
    private double xy;
    private double yy;
    private double allXx;
    private double allYy;

    Comovement(int index, int other) {
        this.index = index;
        this.other = other;
    }

    /** Takes a day on which both have a settled log price. A step with a jump in it would drown the others. */
    void settle(double indexPrice, double otherPrice) {
        double x = indexPrice - indexBase;
        double y = otherPrice - otherBase;
        if (!jumped && Double.isFinite(x) && (x != 0 || y != 0)) {
            steps++;
            xx = DECAY * xx + x * x;
            xy = DECAY * xy + x * y;
            yy = DECAY * yy + y * y;
            allXx += x * x;
            allYy += y * y;
        }
        indexBase = indexPrice;
        otherBase = otherPrice;
        jumped = false;
    }

    /** Notes a jump of either instrument, of which some part in logs was no return. */
    void jumped(int instrument, double changeOfUnit) {
        jumped = true;
        if (instrument == index) {
            indexBase += changeOfUnit;
        } else {
            otherBase += changeOfUnit;
        }
    }

    int partnerOf(int instrument) {
        return instrument == index ? other : index;
    }

    /** One side's move from the last settled day to a log price; NaN if there has been no such day. */
    double move(int instrument, double price) {
        return price - (instrument == index ? indexBase : otherBase);
    }

    int steps() {
        return steps;
    }

    double slope() {
        return xy / xx;
    }

    /** The correlation, or 0 while there are too few days to tell. */
    double correlation() {
        return steps < FEWEST_STEPS || xx * yy == 0 ? 0 : xy / StrictMath.sqrt(xx * yy);
    }

    /** The other's volatility over the index's, lately. Funds of different ages can be compared by it. */
    double recentRatio() {
        return StrictMath.sqrt(yy / xx);
    }

    /** The same over all their common days. */
    double overallRatio() {
        return StrictMath.sqrt(allYy / allXx);
    }

    void write(ByteBuffer out) {
        out.putDouble(indexBase)
                .putDouble(otherBase)
                .put((byte) (jumped ? 1 : 0))
                .putInt(steps);
        out.putDouble(xx).putDouble(xy).putDouble(yy).putDouble(allXx).putDouble(allYy);
    }

    void read(ByteBuffer in) {
        indexBase = in.getDouble();
        otherBase = in.getDouble();
        jumped = in.get() != 0;
        steps = in.getInt();
        xx = in.getDouble();
        xy = in.getDouble();
        yy = in.getDouble();
        allXx = in.getDouble();
        allYy = in.getDouble();
    }
}
