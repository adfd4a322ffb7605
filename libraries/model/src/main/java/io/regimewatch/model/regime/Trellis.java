package io.regimewatch.model.regime;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The forward and backward passes of a two-state model over one series of returns (Rabiner 1989, "A tutorial on hidden
 * Markov models").
 *
 * <p>The textbook divides by a sum on every day. Here the forward values α are rescaled only on the few days when they
 * near the end of a double's range, and the backward values β by the same factors on the same days. So α·β is a day's
 * smoothed probability as it stands, and neither pass divides.
 */
final class Trellis {
    private static final double HUGE = 0x1p300;
    private static final double TINY = 0x1p-300;

    private final Density density;
    private final double[] returns;
    private final double[] ratios;
    private final double[] calmWeights;
    private final double[] crisisWeights;
    private final double[] calmForward;
    private final double[] crisisForward;
    private final List<Stretch> stretches = new ArrayList<>();

    Trellis(Density density, double[] returns) {
        this.density = density;
        this.returns = returns;
        ratios = new double[returns.length];
        calmWeights = new double[returns.length];
        crisisWeights = new double[returns.length];
        calmForward = new double[returns.length];
        crisisForward = new double[returns.length];
    }

    /**
     * Filters the returns.
     *
     * @param firstCrisis the chance of a crisis on the first day
     * @return the log-likelihood
     */
    double forward(Hmm model, double firstCrisis) {
        double logLikelihood = density.weigh(model, returns, ratios, calmWeights, crisisWeights);
        stretches.clear();
        double calmAhead = 1 - firstCrisis;
        double crisisAhead = firstCrisis;
        int from = 0;
        while (from < returns.length) {
            int last = forwardFrom(from, model, calmAhead * ratios[from], crisisAhead);
            double total = calmForward[last] + crisisForward[last];
            stretches.add(new Stretch(from, last, total));
            logLikelihood += StrictMath.log(total);
            calmAhead = (calmForward[last] * (1 - model.enter()) + crisisForward[last] * model.leave()) / total;
            crisisAhead = (calmForward[last] * model.enter() + crisisForward[last] * (1 - model.leave())) / total;
            from = last + 1;
        }
        return logLikelihood;
    }

    /** Runs on until α needs rescaling or the returns end, and gives the last day done. */
    private int forwardFrom(int from, Hmm model, double firstCalm, double firstCrisis) {
        double enter = model.enter();
        double leave = model.leave();
        double stayCalm = 1 - enter;
        double stayInCrisis = 1 - leave;
        double calm = firstCalm;
        double crisis = firstCrisis;
        calmForward[from] = calm;
        crisisForward[from] = crisis;
        for (int day = from + 1; day < ratios.length; day++) {
            double ratio = ratios[day];
            double nextCalm = calm * (stayCalm * ratio) + crisis * (leave * ratio);
            crisis = calm * enter + crisis * stayInCrisis;
            calm = nextCalm;
            calmForward[day] = calm;
            crisisForward[day] = crisis;
            if (crisis > HUGE || crisis < TINY) {
                return day;
            }
        }
        return ratios.length - 1;
    }

    /** P(crisis) on the last day, after a forward pass. */
    double lastProbability() {
        int last = returns.length - 1;
        return crisisForward[last] / (calmForward[last] + crisisForward[last]);
    }

    /** Smooths the returns after a forward pass under the same model, and sums up what a new estimate needs. */
    Expectations backward(Hmm model) {
        Expectations sums = new Expectations(lastProbability());
        double[] carried = {1, 1, 0};
        for (int i = stretches.size() - 1; i >= 0; i--) {
            backwardOver(stretches.get(i), model, carried, sums);
        }
        sums.firstCrisis = crisisForward[0];
        return sums;
    }

    /** Each day's P(crisis | all returns), after a backward pass. */
    double[] smoothed() {
        return Arrays.stream(crisisForward).map(chance -> Math.min(1, chance)).toArray();
    }

    /** {@code carried} holds both β of the stretch's last day and the crisis β of the day after, before rescaling. */
    private void backwardOver(Stretch stretch, Hmm model, double[] carried, Expectations sums) {
        double enter = model.enter();
        double leave = model.leave();
        double calm = carried[0] / stretch.total();
        double crisis = carried[1] / stretch.total();
        double crisisNextDay = carried[2] / stretch.total();
        double entries = 0;
        for (int day = stretch.last(); day >= stretch.first(); day--) {
            double alpha = calmForward[day];
            entries += alpha * crisisNextDay;
            calmForward[day] = alpha * calm;
            crisisForward[day] *= crisis;
            double ratio = ratios[day];
            crisisNextDay = crisis;
            crisis = calm * (leave * ratio) + crisis * (1 - leave);
            calm = calm * ((1 - enter) * ratio) + crisisNextDay * enter;
        }
        carried[0] = calm;
        carried[1] = crisis;
        carried[2] = crisisNextDay;
        sums.entries += entries * enter;
        sums.calm.add(returns, calmForward, calmWeights, stretch.first(), stretch.last());
        sums.crisis.add(returns, crisisForward, crisisWeights, stretch.first(), stretch.last());
    }

    /** Days between two rescalings, with the sum of α on the last of them. */
    private record Stretch(int first, int last, double total) {}
}
