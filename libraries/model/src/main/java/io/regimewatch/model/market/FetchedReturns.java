package io.regimewatch.model.market;

/** Serves both indices' detectors from one call to {@link PastReturns}. */
final class FetchedReturns {
    private final PastReturns past;
    private double[] stock = {};
    private double[] bond = {};

    FetchedReturns(PastReturns past) {
        this.past = past;
    }

    double[] stock(int days) {
        fetch(days);
        return stock;
    }

    double[] bond(int days) {
        fetch(days);
        return bond;
    }

    private void fetch(int days) {
        if (stock.length != days) {
            stock = new double[days];
            bond = new double[days];
            past.fill(stock, bond);
        }
    }
}
