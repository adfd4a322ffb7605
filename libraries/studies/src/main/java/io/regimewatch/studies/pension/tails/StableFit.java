package io.regimewatch.studies.pension.tails;

import io.regimewatch.model.InputException;
import io.regimewatch.model.risk.Estimate;
import io.regimewatch.model.risk.Sample;
import io.regimewatch.studies.pension.MaximumLikelihood;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * A stable law fitted to daily returns by maximum likelihood. The mixed law is zero with probability p and stable
 * otherwise, and is fitted to the returns that are not zero. Standard errors take the days as independent.
 */
public final class StableFit {

    /** Fewer returns say next to nothing of a tail. */
    public static final int LEAST_DAYS = 100;

    private final Standardised units;
    private final MaximumLikelihood search;
    private final StableLaw law;
    private final int days;
    private final double zeroShare;

    private StableFit(double[] fitted, int days) {
        Standardised data = new Standardised(fitted);
        units = data;
        this.days = days;
        zeroShare = 1 - (double) fitted.length / days;
        search = MaximumLikelihood.of(
                point -> data.logDensities(
                        point[2], point[3], new StandardStable(point[0], point[1])::roughLogDensities),
                new double[] {1.6, 0, 0, 0},
                new double[] {StableLaw.LEAST_ALPHA, -1, -Standardised.ROOM, -Standardised.ROOM},
                new double[] {2, 1, Standardised.ROOM, Standardised.ROOM});
        law = lawAt(data, search.parameters());
    }

    /** The stable law of all the returns. */
    public static StableFit of(double[] returns) {
        refuseUnfit(returns);
        return new StableFit(returns, returns.length);
    }

    /** The mixed law. */
    public static StableFit mixed(double[] returns) {
        refuseUnfit(returns);
        return new StableFit(nonZero(returns), returns.length);
    }

    /** Why no law can be fitted to some returns, as words that follow their name; empty if one can. */
    public static Optional<String> objection(double[] returns) {
        double[] moves = nonZero(returns);
        if (moves.length < LEAST_DAYS) {
            return Optional.of("has " + moves.length + " daily returns other than zero, and a fit needs " + LEAST_DAYS);
        }
        return Sample.of(moves).sd() < 1e-12
                ? Optional.of("has the same return on every day that it moves")
                : Optional.empty();
    }

    /** The stable part of a day's law. */
    public StableLaw law() {
        return law;
    }

    /** The law of the log return over a year of n days. The mixed law sums those expected to move, n·(1 − p). */
    public StableLaw year(int length) {
        return law.sum(length * (1 - zeroShare));
    }

    public Estimate alpha() {
        return new Estimate(law.alpha(), search.error(0));
    }

    /** At α = 2, where β has no effect, it is 0. */
    public Estimate beta() {
        return new Estimate(law.beta(), law.alpha() == 2 ? Double.NaN : search.error(1));
    }

    public Estimate scale() {
        return new Estimate(law.scale(), law.scale() * search.error(2));
    }

    public Estimate location() {
        return new Estimate(law.location(), search.error(point -> units.location(point[3])));
    }

    /** The probability p of a zero; 0 unless the law is mixed. */
    public Estimate zeroShare() {
        return new Estimate(zeroShare, Math.sqrt(zeroShare * (1 - zeroShare) / days));
    }

    /** A figure of the {@linkplain #year year's law}, with the error that it has from the stable parameters. */
    public Estimate ofYear(int length, ToDoubleFunction<StableLaw> figure) {
        return new Estimate(
                figure.applyAsDouble(year(length)),
                search.error(point -> figure.applyAsDouble(lawAt(units, point).sum(length * (1 - zeroShare)))));
    }

    /** Whether the fit ran into the least α or the least scale, as it does when many returns are equal. */
    public boolean isDegenerate() {
        return (search.isAtBound(0) && law.alpha() < 1) || search.isAtBound(2) || search.isAtBound(3);
    }

    static double[] nonZero(double[] returns) {
        return Arrays.stream(returns).filter(value -> value != 0).toArray();
    }

    private static StableLaw lawAt(Standardised units, double[] point) {
        return StableLaw.of(point[0], point[0] == 2 ? 0 : point[1], units.scale(point[2]), units.location(point[3]));
    }

    private static void refuseUnfit(double[] returns) {
        objection(returns).ifPresent(reason -> {
            throw new InputException("the series " + reason);
        });
    }
}
