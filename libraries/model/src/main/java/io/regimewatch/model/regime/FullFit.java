package io.regimewatch.model.regime;

import io.regimewatch.model.InputException;

/**
 * A Gaussian two-state model fitted to a whole history, with a free first day. It knows every day's future, so it
 * serves hindsight and never the live path.
 */
public final class FullFit {
    /** The fewest returns that are fitted. */
    public static final int FEWEST_DAYS = 60;

    private static final Density DENSITY = new GaussianDensity();

    private final double[] returns;
    private final Hmm model;
    private final double firstCrisis;
    private final double logLikelihood;

    private FullFit(double[] returns, Hmm model, double firstCrisis, double logLikelihood) {
        this.returns = returns;
        this.model = model;
        this.firstCrisis = firstCrisis;
        this.logLikelihood = logLikelihood;
    }

    /** Fits daily log returns. Stretches in which the price stands still are labelled, but not learnt from. */
    public static FullFit of(double... logReturns) {
        if (logReturns.length < FEWEST_DAYS) {
            throw new InputException("a fit needs " + FEWEST_DAYS + " returns; there are " + logReturns.length);
        }
        double[] returns = logReturns.clone();
        double[] moving = StalePrices.without(returns);
        double[] fitted = moving.length < FEWEST_DAYS ? returns : moving;
        BaumWelch fitter = new BaumWelch(DENSITY, 0, 0);
        Trellis trellis = new Trellis(DENSITY, fitted);
        Hmm near = fitter.fit(trellis, Hmm.firstGuess(fitted), Hmm::crisisShare).model();
        // The likelihood is linear in the first day's distribution, so it is highest at one of the two ends.
        double first = trellis.forward(near, 1) > trellis.forward(near, 0) ? 1 : 0;
        BaumWelch.Fit fit = fitter.fit(trellis, near, model -> first);
        if (fitted.length == returns.length) {
            return new FullFit(returns, fit.model(), first, fit.logLikelihood());
        }
        double share = fit.model().crisisShare();
        return new FullFit(returns, fit.model(), share, new Trellis(DENSITY, returns).forward(fit.model(), share));
    }

    public Hmm model() {
        return model;
    }

    public double logLikelihood() {
        return logLikelihood;
    }

    /** Each day's P(crisis | all returns). */
    public double[] smoothed() {
        Trellis trellis = new Trellis(DENSITY, returns);
        trellis.forward(model, firstCrisis);
        trellis.backward(model);
        return trellis.smoothed();
    }

    /** The likeliest path of states (Viterbi, 1967): true on its days of crisis. */
    public boolean[] viterbi() {
        double stayCalm = Math.log1p(-model.enter());
        double enter = Math.log(model.enter());
        double stayInCrisis = Math.log1p(-model.leave());
        double leave = Math.log(model.leave());
        boolean[] calmCameFromCrisis = new boolean[returns.length];
        boolean[] crisisCameFromCrisis = new boolean[returns.length];
        double calm = Math.log(1 - firstCrisis);
        double crisis = Math.log(firstCrisis);
        for (int day = 0; day < returns.length; day++) {
            if (day > 0) {
                calmCameFromCrisis[day] = crisis + leave > calm + stayCalm;
                crisisCameFromCrisis[day] = crisis + stayInCrisis > calm + enter;
                double nextCalm = Math.max(crisis + leave, calm + stayCalm);
                crisis = Math.max(crisis + stayInCrisis, calm + enter);
                calm = nextCalm;
            }
            calm += DENSITY.log(model.calm(), returns[day]);
            crisis += DENSITY.log(model.crisis(), returns[day]);
        }
        boolean[] path = new boolean[returns.length];
        boolean state = crisis > calm;
        for (int day = returns.length - 1; day >= 0; day--) {
            path[day] = state;
            state = state ? crisisCameFromCrisis[day] : calmCameFromCrisis[day];
        }
        return path;
    }
}
