package io.regimewatch.model.regime;

/** The sums over days, weighted by smoothed probabilities, from which Baum-Welch takes its next estimate. */
final class Expectations {
    /** A state that is expected on fewer days than this has nothing to learn from. */
    private static final double NO_DAYS = 1e-6;

    final Moments calm = new Moments();
    final Moments crisis = new Moments();

    /** The expected number of steps from calm to crisis. */
    double entries;

    /** The smoothed chance of a crisis on the first day. */
    double firstCrisis;

    private final double lastCrisis;

    Expectations(double lastCrisis) {
        this.lastCrisis = lastCrisis;
    }

    /** The model that makes these sums and the pseudo-counts likeliest. */
    Hmm maximised(Hmm current, double stayPseudoCount, double leavePseudoCount) {
        // Entries and exits alternate, so the two ends of the series settle their difference.
        double exits = entries + firstCrisis - lastCrisis;
        double calmSteps = calm.days - (1 - lastCrisis) + stayPseudoCount + leavePseudoCount;
        double crisisSteps = crisis.days - lastCrisis + stayPseudoCount + leavePseudoCount;
        Hmm.State calmState = calm.state(current.calm());
        Hmm.State crisisState = crisis.state(current.crisis());
        return Hmm.of(
                calmState.mean(),
                calmState.scale(),
                calmSteps < NO_DAYS ? current.enter() : (entries + leavePseudoCount) / calmSteps,
                crisisState.mean(),
                crisisState.scale(),
                crisisSteps < NO_DAYS ? current.leave() : (exits + leavePseudoCount) / crisisSteps);
    }

    /** Roughly how well each of a model's {@linkplain Hmm#parameters parameters} would be known if the states were. */
    double[] standardErrors(Hmm model) {
        double calmDays = calm.days + 1;
        double crisisDays = crisis.days + 1;
        return new double[] {
            model.calm().scale() / Math.sqrt(calmDays),
            model.calm().scale() / Math.sqrt(2 * calmDays),
            Math.sqrt(model.enter() / calmDays),
            model.crisis().scale() / Math.sqrt(crisisDays),
            model.crisis().scale() / Math.sqrt(2 * crisisDays),
            Math.sqrt(model.leave() / crisisDays)
        };
    }

    /** One state's share of the days, and the weighted moments of their returns. */
    static final class Moments {
        private double days;
        private double weight;
        private double sum;
        private double sumOfSquares;

        void add(double[] returns, double[] probabilities, double[] weights, int first, int last) {
            double newDays = 0;
            double newWeight = 0;
            double newSum = 0;
            double newSquares = 0;
            for (int day = first; day <= last; day++) {
                double share = probabilities[day] * weights[day];
                newDays += probabilities[day];
                newWeight += share;
                newSum += share * returns[day];
                newSquares += share * returns[day] * returns[day];
            }
            days += newDays;
            weight += newWeight;
            sum += newSum;
            sumOfSquares += newSquares;
        }

        private Hmm.State state(Hmm.State current) {
            if (days < NO_DAYS) {
                return current;
            }
            double mean = sum / weight;
            // Dividing by the weight, not the days, has the same fixed point and gets there sooner (Kent, Tyler and
            // Vardi 1994, "A curious likelihood identity for the multivariate t-distribution").
            return new Hmm.State(mean, Math.sqrt(Math.max(0, sumOfSquares / weight - mean * mean)));
        }
    }
}
