package io.regimewatch.studies.portfolio;

import io.regimewatch.model.InputException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/** The mean and covariance of instruments' daily returns. With equal weights the covariance's divisor is n − 1. */
public final class ReturnMoments {
    /** A daily variance this small is rounding: the price does not move, or only accrues. */
    private static final double FLAT = 1e-20;

    /** An instrument that others explain but for this share of its variance repeats them, up to its prices' rounding. */
    private static final double REPEATED = 1e-6;

    private final Map<String, Integer> places = new HashMap<>();
    private final RealVector mean;
    private final RealMatrix covariance;
    private final double days;

    private ReturnMoments(List<String> instruments, RealVector mean, RealMatrix covariance, double days) {
        instruments.forEach(instrument -> places.put(instrument, places.size()));
        this.mean = mean;
        this.covariance = covariance;
        this.days = days;
    }

    /** The moments of the returns that a function gives for each instrument. One named twice counts once. */
    public static ReturnMoments of(List<String> named, Function<String, double[]> returnsOf, DayWeights weights) {
        List<String> instruments = named.stream().distinct().toList();
        int n = instruments.size();
        double days = weights.effectiveDays();
        RealVector mean = new ArrayRealVector(n);
        RealVector[] scaled = new RealVector[n];
        for (int i = 0; i < n; i++) {
            double[] returns = returnsOf.apply(instruments.get(i));
            double centre = weights.mean(returns);
            mean.setEntry(i, centre);
            scaled[i] = new ArrayRealVector(IntStream.range(0, returns.length)
                    .mapToDouble(day -> (returns[day] - centre) * Math.sqrt(weights.get(day) * days / (days - 1)))
                    .toArray());
        }
        RealMatrix covariance = new Array2DRowRealMatrix(n, n);
        for (int i = 0; i < n; i++) {
            for (int j = 0; j <= i; j++) {
                double product = scaled[i].dotProduct(scaled[j]);
                covariance.setEntry(i, j, product);
                covariance.setEntry(j, i, product);
            }
        }
        return new ReturnMoments(instruments, mean, covariance, days);
    }

    /** The effective number of days behind these moments. */
    public double days() {
        return days;
    }

    public RealVector mean(List<String> instruments) {
        return new ArrayRealVector(
                Arrays.stream(places(instruments)).mapToDouble(mean::getEntry).toArray());
    }

    public RealMatrix covariance(List<String> rows, List<String> columns) {
        return covariance.getSubMatrix(places(rows), places(columns));
    }

    public double variance(String instrument) {
        return covariance(List.of(instrument), List.of(instrument)).getEntry(0, 0);
    }

    /**
     * The inverse of some instruments' covariance.
     *
     * @throws InputException if it is singular; the message names the instruments that make it so
     */
    public RealMatrix precision(List<String> instruments) {
        RealMatrix inverse = new Array2DRowRealMatrix(instruments.size(), instruments.size());
        // Bordering adds one instrument at a time, so the first that brings nothing new can be named.
        for (int next = 0; next < instruments.size(); next++) {
            String instrument = instruments.get(next);
            double variance = variance(instrument);
            if (variance < FLAT) {
                throw new InputException("the covariance is singular: the return of \"" + instrument
                        + "\" never varies, so it cannot be a factor");
            }
            RealVector shared = covariance(instruments, List.of(instrument)).getColumnVector(0);
            RealVector betas = inverse.operate(shared);
            double own = variance - betas.dotProduct(shared);
            if (own < REPEATED * variance) {
                List<String> repeated = IntStream.range(0, next)
                        .filter(i ->
                                Math.pow(betas.getEntry(i), 2) * variance(instruments.get(i)) > REPEATED * variance)
                        .mapToObj(instruments::get)
                        .toList();
                throw new InputException(
                        "the covariance is singular: the returns of \"" + instrument + "\" follow from those of "
                                + Names.listed(repeated) + "; leave one of them out of the factors");
            }
            betas.setEntry(next, -1);
            inverse = inverse.add(betas.outerProduct(betas).scalarMultiply(1 / own));
        }
        return inverse;
    }

    private int[] places(List<String> instruments) {
        return instruments.stream()
                .mapToInt(instrument -> Objects.requireNonNull(places.get(instrument), instrument))
                .toArray();
    }
}
