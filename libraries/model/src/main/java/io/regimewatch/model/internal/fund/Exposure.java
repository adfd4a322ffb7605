package io.regimewatch.model.internal.fund;

/**
 * How far a fund follows each index: 0.6 to stocks means that it falls 6% when they fall 10%, at once or within days.
 *
 * @param stocksError with {@code bondsError}, the robust standard errors; 0 for shares that are stated
 */
public record Exposure(double stocks, double bonds, double stocksError, double bondsError) {

    private static final double ERRORS = 3;

    /** Shares that are known and not estimated. */
    public static Exposure stated(double stocks, double bonds) {
        return new Exposure(stocks, bonds, 0, 0);
    }

    /** Whether either of another's exposures lies further off than both a margin and three of these errors. */
    public boolean differsFrom(Exposure other, double margin) {
        return Math.abs(stocks - other.stocks) > Math.max(margin, ERRORS * stocksError)
                || Math.abs(bonds - other.bonds) > Math.max(margin, ERRORS * bondsError);
    }

    Exposure times(double factor) {
        double size = Math.abs(factor);
        return new Exposure(factor * stocks, factor * bonds, size * stocksError, size * bondsError);
    }

    double on(IndexReturns indices, int day) {
        return indices.mix(stocks, bonds, day);
    }
}
