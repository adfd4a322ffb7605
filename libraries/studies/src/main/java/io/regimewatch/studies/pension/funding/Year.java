package io.regimewatch.studies.pension.funding;

import io.regimewatch.model.InputException;
import java.util.List;

/** One year's inflation, and the simple returns of bonds and stocks. */
public record Year(double inflation, double bonds, double stocks) {
    public Year {
        if (!(Double.isFinite(inflation + bonds + stocks) && Math.min(inflation, Math.min(bonds, stocks)) > -1)) {
            throw new InputException(
                    "a year's rates must be above −100%, not " + inflation + ", " + bonds + " and " + stocks);
        }
    }

    public double get(Variable variable) {
        return switch (variable) {
            case INFLATION -> inflation;
            case BONDS -> bonds;
            case STOCKS -> stocks;
        };
    }

    double[] values() {
        return new double[] {inflation, bonds, stocks};
    }

    /** The three series. */
    public enum Variable {
        INFLATION,
        BONDS,
        STOCKS;

        /** The series, in the order of the model's equations. */
        public static final List<Variable> ALL = List.of(values());
    }
}
