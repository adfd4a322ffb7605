package io.regimewatch.studies.pension.selection;

import io.regimewatch.model.InputException;
import io.regimewatch.model.risk.Estimate;
import io.regimewatch.model.risk.Sample;
import io.regimewatch.studies.pension.MaximumLikelihood;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * {@link Inflation} fitted by maximum likelihood, given the first year, with Hamilton's filter started from the
 * chain's steady state. The likelihood has several peaks, so the search starts from several points; and it has no
 * bound as a state closes in on one year, so each σ is at least a tenth of a plain autoregression's.
 */
public record InflationFit(
        Inflation model, Estimate persistence, StateFit quiet, StateFit turbulent, double logLikelihood) {
    /** Seven parameters need at least this many years. */
    public static final int LEAST_YEARS = 20;

    private static final double MOST_PERSISTENCE = 0.995;

    // A point is φ, then for each state its constant, the log of its σ and the log odds of staying.
    private static final double[] LOWER = {-MOST_PERSISTENCE, -20, Math.log(0.1), -4, -20, Math.log(0.1), -4};
    private static final double[] UPPER = {MOST_PERSISTENCE, 20, 3, 5, 20, 3, 5};
    private static final List<double[]> STARTS = List.of(
            new double[] {0, 0, -0.7, 2, 0, 0.4, 2},
            new double[] {0, -0.4, -0.5, 2.5, 1, 0.3, 1},
            new double[] {0, 0.3, -0.5, 2.5, -1, 0.3, 1},
            new double[] {0, 0, -0.3, 1, 0, 0.8, -0.5});

    /** Fits annual rates, oldest first. */
    public static InflationFit of(double[] rates) {
        if (rates.length < LEAST_YEARS) {
            throw new InputException(
                    "the inflation series has " + rates.length + " years, and its model needs " + LEAST_YEARS);
        }
        SimpleRegression plain = new SimpleRegression();
        IntStream.range(1, rates.length).forEach(year -> plain.addData(rates[year - 1], rates[year]));
        double unit = Math.sqrt(plain.getMeanSquareError());
        if (!(unit > 1e-7)) {
            throw new InputException(
                    "each year's inflation follows exactly from the last, so there is no chance in it to fit");
        }
        Filter filter = new Filter(rates, unit);
        MaximumLikelihood search = STARTS.stream()
                .map(shape -> {
                    double[] start = shape.clone();
                    start[0] = Math.max(-0.8, Math.min(0.8, plain.getSlope()));
                    return MaximumLikelihood.of(point -> filter.run(point, new double[1]), start, LOWER, UPPER);
                })
                .max(Comparator.comparingDouble(MaximumLikelihood::logLikelihood))
                .orElseThrow();
        if (search.isAtBound(0)) {
            throw new InputException("the inflation model is unstable: its persistence reaches 1, so the series"
                    + " has no mean to return to. It must hold yearly rates, not a price index");
        }
        double[] best = search.parameters();
        double[] second = new double[1];
        filter.run(best, second);
        boolean inOrder = best[2] <= best[5];
        StateFit quiet = filter.state(search, inOrder ? 1 : 4);
        StateFit turbulent = filter.state(search, inOrder ? 4 : 1);
        return new InflationFit(
                new Inflation(
                        quiet.state(),
                        turbulent.state(),
                        best[0],
                        rates[rates.length - 1],
                        inOrder ? second[0] : 1 - second[0]),
                new Estimate(best[0], search.error(0)),
                quiet,
                turbulent,
                search.logLikelihood());
    }

    /** A state's parameters, with standard errors. */
    public record StateFit(Estimate constant, Estimate sd, Estimate stay) {
        Inflation.State state() {
            return new Inflation.State(constant.value(), sd.value(), stay.value());
        }
    }

    /** The likelihood, with constants measured from the series' mean so that they do not move with φ. */
    private static final class Filter {
        private final double[] rates;
        private final double centre;
        private final double unit;

        Filter(double[] rates, double unit) {
            this.rates = rates;
            this.unit = unit;
            centre = Sample.of(rates).mean();
        }

        /** Each year's log-likelihood. Leaves the last year's probability of the second state in {@code last}. */
        double[] run(double[] point, double[] last) {
            double enter = 1 - stay(point, 1);
            double remain = stay(point, 4);
            double second = enter / (enter + 1 - remain);
            double[] terms = new double[rates.length - 1];
            for (int year = 1; year < rates.length; year++) {
                double expected = (1 - second) * enter + second * remain;
                double one = Math.log(1 - expected) + logDensity(point, 1, year);
                double other = Math.log(expected) + logDensity(point, 4, year);
                terms[year - 1] = Math.max(one, other) + Math.log1p(Math.exp(-Math.abs(one - other)));
                second = Math.exp(other - terms[year - 1]);
            }
            last[0] = second;
            return terms;
        }

        StateFit state(MaximumLikelihood search, int at) {
            double[] best = search.parameters();
            double sd = unit * Math.exp(best[at + 1]);
            double stay = stay(best, at);
            return new StateFit(
                    new Estimate(constant(best, at), search.error(point -> constant(point, at))),
                    new Estimate(sd, sd * search.error(at + 1)),
                    new Estimate(stay, stay * (1 - stay) * search.error(at + 2)));
        }

        private double logDensity(double[] point, int at, int year) {
            double sd = unit * Math.exp(point[at + 1]);
            double shock = (rates[year] - constant(point, at) - point[0] * rates[year - 1]) / sd;
            return -shock * shock / 2 - Math.log(sd * Math.sqrt(2 * Math.PI));
        }

        private double constant(double[] point, int at) {
            return centre * (1 - point[0]) + unit * point[at];
        }

        private static double stay(double[] point, int at) {
            return 1 / (1 + Math.exp(-point[at + 2]));
        }
    }
}
