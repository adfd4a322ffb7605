package io.regimewatch.model.chain;

/** The mean number of trading days that a chain takes to get from one regime to another. */
public sealed interface PassageTime {

    /** The mean, or infinity for never. */
    double orInfinity();

    /** The regime is sure to be reached, after this many days on average. */
    record Days(double mean) implements PassageTime {
        @Override
        public double orInfinity() {
            return mean;
        }
    }

    /** There is a chance that the regime is never reached, so no mean exists. */
    record Never() implements PassageTime {
        @Override
        public double orInfinity() {
            return Double.POSITIVE_INFINITY;
        }
    }
}
