package io.regimewatch.studies.portfolio.risk;

import io.regimewatch.model.risk.Estimate;
import io.regimewatch.studies.portfolio.FactorModel;
import io.regimewatch.studies.portfolio.Portfolio;
import io.regimewatch.studies.portfolio.ReturnMoments;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;

/**
 * Euler's split of a normal VaR and CVaR: a part's contribution to σ is its size times σ's derivative by that size.
 * The holdings' parts add up to the total, and so do the factors' with the specific part.
 *
 * @param factors empty when there is no factor model
 * @param specific what no factor explains
 */
public record Contributions(Part total, List<Part> holdings, List<Part> factors, Part specific) {
    public Contributions {
        holdings = List.copyOf(holdings);
        factors = List.copyOf(factors);
    }

    /**
     * One part's contribution. All but the share are in shares of the portfolio's value, over the horizon.
     *
     * @param share of the portfolio's variance. It is the slope of the part's return on the portfolio's, and has the
     *     standard error of one.
     */
    public record Part(Estimate share, double sd, double valueAtRisk, double conditional) {}

    /** The split under the holdings' own covariance. */
    static Contributions of(Portfolio portfolio, ReturnMoments moments, NormalTail tail) {
        List<String> held = portfolio.instruments();
        RealVector weights = new ArrayRealVector(portfolio.weights());
        RealVector variances =
                weights.ebeMultiply(moments.covariance(held, held).operate(weights));
        RealVector means = weights.ebeMultiply(moments.mean(held));
        RealVector alone = alone(weights, held, moments);
        Scale scale = new Scale(sum(variances), moments.days(), tail);
        Part total = scale.part(sum(means), sum(variances), sum(variances));
        return new Contributions(total, scale.parts(means, variances, alone), List.of(), total);
    }

    /** The split under a factor model's covariance. */
    static Contributions of(FactorModel model, NormalTail tail) {
        RealVector weights = new ArrayRealVector(model.portfolio().weights());
        RealVector exposures = model.exposures();
        RealVector withFactors = model.factorCovariance().operate(exposures);
        RealVector specific = weights.ebeMultiply(weights).ebeMultiply(model.specificVariances());
        RealVector variances =
                weights.ebeMultiply(model.betas().operate(withFactors)).add(specific);
        RealVector means =
                weights.ebeMultiply(model.moments().mean(model.portfolio().instruments()));
        RealVector factorMeans = exposures.ebeMultiply(model.moments().mean(model.factors()));
        Scale scale = new Scale(sum(variances), model.moments().days(), tail);
        return new Contributions(
                scale.part(sum(means), sum(variances), sum(variances)),
                scale.parts(means, variances, alone(weights, model.portfolio().instruments(), model.moments())),
                scale.parts(
                        factorMeans,
                        exposures.ebeMultiply(withFactors),
                        alone(exposures, model.factors(), model.moments())),
                scale.part(sum(means) - sum(factorMeans), sum(specific), sum(specific)));
    }

    /** The variance that each part would have on its own. */
    private static RealVector alone(RealVector sizes, List<String> instruments, ReturnMoments moments) {
        return sizes.ebeMultiply(sizes)
                .ebeMultiply(new ArrayRealVector(
                        instruments.stream().mapToDouble(moments::variance).toArray()));
    }

    private static double sum(RealVector parts) {
        return Arrays.stream(parts.toArray()).sum();
    }

    private record Scale(double variance, double days, NormalTail tail) {
        Part part(double mean, double covariance, double alone) {
            double share = variance > 0 ? covariance / variance : 0;
            double error = variance > 0 ? Math.sqrt(Math.max(0, alone / variance - share * share) / days) : 0;
            double sd = variance > 0 ? share * Math.sqrt(variance) : 0;
            return new Part(
                    new Estimate(share, error),
                    sd * Math.sqrt(tail.horizon()),
                    tail.valueAtRisk(mean, sd),
                    tail.conditional(mean, sd));
        }

        List<Part> parts(RealVector means, RealVector variances, RealVector alone) {
            return IntStream.range(0, means.getDimension())
                    .mapToObj(i -> part(means.getEntry(i), variances.getEntry(i), alone.getEntry(i)))
                    .toList();
        }
    }
}
