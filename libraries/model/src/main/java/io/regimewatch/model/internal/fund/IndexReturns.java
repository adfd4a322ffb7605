package io.regimewatch.model.internal.fund;

/** The log returns of the stock and the bond index on each market day. */
public final class IndexReturns {

    static final int STOCKS = 0;
    static final int BONDS = 1;

    private final double[][] returns;

    private IndexReturns(double[] stock, double[] bond) {
        returns = new double[][] {stock, bond};
    }

    /** Two series of one length. */
    public static IndexReturns of(double[] stock, double[] bond) {
        if (stock.length != bond.length) {
            throw new IllegalArgumentException(stock.length + " stock returns, but " + bond.length + " bond returns");
        }
        return new IndexReturns(stock.clone(), bond.clone());
    }

    int days() {
        return returns[STOCKS].length;
    }

    /** One index's return over the days from {@code first} to {@code last}. Days before the history count as 0. */
    double over(int index, int first, int last) {
        double sum = 0;
        for (int day = Math.max(0, first); day <= last; day++) {
            sum += returns[index][day];
        }
        return sum;
    }

    /** What a day brings a holding with these exposures. */
    double mix(double stocks, double bonds, int day) {
        return stocks * returns[STOCKS][day] + bonds * returns[BONDS][day];
    }
}
