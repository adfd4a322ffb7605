package io.regimewatch.model.internal;

/**
 * The numbers of a market's usual settings, for the model and the contract alike. They must stay compile-time constants:
 * the compiler copies those into the contract, whose users then need no model.
 */
public final class Defaults {
    /** The crash of October 1987 was 0.23 in logs, and a misplaced decimal point is 2.3. */
    public static final double SUSPECT_JUMP = 0.4;

    public static final int DEGREES_OF_FREEDOM = 8;
    public static final int WARM_UP_DAYS = 504;
    public static final int REFIT_EVERY_DAYS = 21;
    public static final int FIT_WINDOW_DAYS = 6300;
    public static final double STAY_PSEUDO_COUNT = 50;
    public static final double LEAVE_PSEUDO_COUNT = 0.5;
    public static final double ENTER_ABOVE = 0.9;
    public static final double LEAVE_BELOW = 0.1;

    public static final int CHAIN_WINDOW_DAYS = 2520;
    public static final int CHAIN_PRIOR_DAYS = 126;

    public static final int BREAK_CLOSES_AFTER_DAYS = 63;
    public static final double PRIOR_SPREAD = 1.5;
    public static final int JOINT_CRISIS_ENDS_AFTER_DAYS = 63;
    public static final double ELEVATED_FROM = 2;
    public static final double HIGH_FROM = 4;
    public static final double SEVERE_FROM = 10;
    public static final double BAND_MARGIN = 0.2;

    private Defaults() {}
}
