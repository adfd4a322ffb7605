package io.regimewatch.studies.portfolio.stress;

import io.regimewatch.model.InputException;
import io.regimewatch.model.risk.Estimate;
import io.regimewatch.studies.portfolio.FactorModel;
import io.regimewatch.studies.portfolio.Names;
import io.regimewatch.studies.portfolio.ReturnMoments;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.special.Erf;

/**
 * A move of every factor, and what it does to a portfolio through its betas. Moves are simple returns, and their
 * errors are those of a covariance estimated from independent days.
 *
 * @param factors each factor's move
 * @param holdings each holding's return
 * @param result the portfolio's return
 * @param distance the Mahalanobis length of the chosen moves, in standard deviations of the horizon
 * @param spread the standard deviation, over the horizon, of the part of the portfolio's return that the shock leaves open
 */
public record Shock(List<Estimate> factors, List<Double> holdings, Estimate result, double distance, double spread) {
    public Shock {
        factors = List.copyOf(factors);
        holdings = List.copyOf(holdings);
    }

    /** What the factors do that are not shocked. */
    public enum Others {
        /** They take their expected move given the shocked ones: Σₒₛ·Σₛₛ⁻¹·x (Kupiec, 1998). */
        FOLLOW,
        /** They do not move. */
        STILL
    }

    /**
     * The shock that moves some of a model's factors.
     *
     * @throws InputException if the covariance of the shocked factors is singular
     */
    public static Shock of(FactorModel model, Map<String, Double> moves, Others others, int horizon) {
        ReturnMoments moments = model.moments();
        List<String> shocked =
                model.factors().stream().filter(moves::containsKey).toList();
        if (shocked.isEmpty() || shocked.size() < moves.size()) {
            throw new InputException("a shock moves one or more of the factors " + Names.listed(model.factors()));
        }
        RealVector chosen = vector(shocked, moves);
        RealMatrix precision = moments.precision(shocked);
        double length = Math.sqrt(chosen.dotProduct(precision.operate(chosen)));
        List<Estimate> factors = new ArrayList<>();
        for (String factor : model.factors()) {
            if (others == Others.STILL || moves.containsKey(factor)) {
                factors.add(new Estimate(moves.getOrDefault(factor, 0.0), 0));
            } else {
                RealVector shared = moments.covariance(shocked, List.of(factor)).getColumnVector(0);
                RealVector betas = precision.operate(shared);
                double open = Math.max(0, moments.variance(factor) - betas.dotProduct(shared));
                factors.add(new Estimate(betas.dotProduct(chosen), length * Math.sqrt(open / moments.days())));
            }
        }
        double open = unexplained(model, others == Others.FOLLOW ? shocked : model.factors());
        double leverage = length;
        if (others == Others.STILL && open > 0) {
            RealVector all = vector(model.factors(), moves);
            leverage =
                    Math.sqrt(all.dotProduct(moments.precision(model.factors()).operate(all)));
        }
        return through(model, factors, leverage * Math.sqrt(open / moments.days()), length, open, horizon);
    }

    /**
     * The shock of least Mahalanobis length that loses a share L of the portfolio: −L·Fe / (eᵀFe), for exposures e
     * (Studer, 1997). Its length is L / √(eᵀFe).
     *
     * @throws InputException if no move of the factors changes the portfolio's value
     */
    public static Shock losing(FactorModel model, double loss, int horizon) {
        RealVector exposures = model.exposures();
        RealVector shared = model.factorCovariance().operate(exposures);
        double variance = exposures.dotProduct(shared);
        if (!(variance > 1e-18)) {
            throw new InputException("the portfolio does not move with " + Names.listed(model.factors())
                    + ", so no shock to them makes a loss");
        }
        double length = loss / Math.sqrt(variance);
        double days = model.moments().days();
        List<Estimate> factors = new ArrayList<>();
        for (int j = 0; j < shared.getDimension(); j++) {
            double beta = shared.getEntry(j) / variance;
            double open = Math.max(0, model.moments().variance(model.factors().get(j)) - beta * shared.getEntry(j));
            factors.add(new Estimate(-loss * beta, length * Math.sqrt(open / days)));
        }
        double open = unexplained(model, model.factors());
        return through(model, factors, length * Math.sqrt(open / days), length, open, horizon);
    }

    /** The chance that a normal falls at least {@link #distance} below its mean. */
    public double normalChance() {
        return Erf.erfc(distance / Math.sqrt(2)) / 2;
    }

    private static Shock through(
            FactorModel model, List<Estimate> factors, double error, double dailyLength, double open, int horizon) {
        RealVector moves = new ArrayRealVector(
                factors.stream().mapToDouble(Estimate::value).toArray());
        return new Shock(
                factors,
                Arrays.stream(model.betas().operate(moves).toArray()).boxed().toList(),
                new Estimate(model.exposures().dotProduct(moves), error),
                dailyLength / Math.sqrt(horizon),
                Math.sqrt(open * horizon));
    }

    /** The daily variance of the portfolio that is left once some factors' moves are known. */
    private static double unexplained(FactorModel model, List<String> known) {
        List<String> held = model.portfolio().instruments();
        if (known.containsAll(held)) {
            return 0;
        }
        ReturnMoments moments = model.moments();
        RealVector weights = new ArrayRealVector(model.portfolio().weights());
        RealVector shared = moments.covariance(known, held).operate(weights);
        double variance = weights.dotProduct(moments.covariance(held, held).operate(weights));
        return Math.max(0, variance - shared.dotProduct(moments.precision(known).operate(shared)));
    }

    private static RealVector vector(List<String> factors, Map<String, Double> moves) {
        return new ArrayRealVector(factors.stream()
                .mapToDouble(factor -> moves.getOrDefault(factor, 0.0))
                .toArray());
    }
}
