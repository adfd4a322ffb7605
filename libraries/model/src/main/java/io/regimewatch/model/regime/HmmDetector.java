package io.regimewatch.model.regime;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.IntFunction;

/** A two-state hidden Markov model that is filtered every day and fitted again at fixed intervals. */
final class HmmDetector implements Detector {
    /**
     * Stands in until prices have moved on enough days for a fit. It is as wide as a stock index, so only a crash reads
     * as a crisis.
     */
    private static final Hmm UNFITTED = new Hmm(new Hmm.State(0, 0.01), new Hmm.State(0, 0.03), 0.001, 0.03);

    private static final double MOSTLY = 0.75;

    /** In log-likelihood. Two fits that end at the same optimum differ by far less. */
    private static final double CLEARLY_BETTER = 1;

    private static final double[] NO_DAYS = {};

    private final DetectorSettings settings;
    private final Density density;
    private final ReturnWindow window;
    private Hmm model = UNFITTED;
    private double probability;
    private int days;

    private HmmDetector(DetectorSettings settings, ReturnWindow window) {
        this.settings = settings;
        this.window = window;
        density = switch (settings.emissions()) {
            case GAUSSIAN -> new GaussianDensity();
            case STUDENT_T -> new StudentDensity(settings.degreesOfFreedom());
        };
    }

    static HmmDetector start(DetectorSettings settings) {
        return new HmmDetector(settings, new ReturnWindow(settings.fitWindowDays(), 0, days -> NO_DAYS));
    }

    static HmmDetector resume(DetectorSettings settings, ByteBuffer saved, IntFunction<double[]> past) {
        int days = saved.getInt();
        HmmDetector detector = new HmmDetector(settings, new ReturnWindow(settings.fitWindowDays(), days, past));
        detector.days = days;
        detector.probability = saved.getDouble();
        double[] parameters = new double[Hmm.PARAMETERS];
        Arrays.setAll(parameters, unused -> saved.getDouble());
        detector.model = Hmm.of(parameters);
        return detector;
    }

    @Override
    public byte[] save() {
        ByteBuffer out = ByteBuffer.allocate(Integer.BYTES + (1 + Hmm.PARAMETERS) * Double.BYTES);
        out.putInt(days).putDouble(probability);
        Arrays.stream(model.parameters()).forEach(out::putDouble);
        return out.array();
    }

    @Override
    public double[] observe(double logReturn) {
        window.add(logReturn);
        int live = ++days - settings.warmUpDays();
        if (live < 0) {
            return NO_DAYS;
        }
        if (live % settings.refitEveryDays() != 0) {
            probability = model.filter(density, probability, logReturn);
            return new double[] {probability};
        }
        double[] returns = window.returns();
        double[] moving = StalePrices.without(returns);
        if (moving.length >= settings.warmUpDays() / 2) {
            BaumWelch.Fit fit = fit(moving);
            model = fit.model();
            if (live > 0 && moving.length == returns.length) {
                // The fit's last pass has just filtered this very window.
                probability = fit.lastProbability();
                return new double[] {probability};
            }
        }
        double[] filtered = model.filter(density, returns);
        probability = filtered[filtered.length - 1];
        return live == 0 ? filtered : new double[] {probability};
    }

    /**
     * Goes on from the last fit. One whose calm state was learnt from days that have since been left out never finds
     * its way back, so where it makes calm the rare state, a fresh start gets a chance.
     */
    private BaumWelch.Fit fit(double[] returns) {
        BaumWelch fitter = new BaumWelch(density, settings.stayPseudoCount(), settings.leavePseudoCount());
        if (model.equals(UNFITTED)) {
            return fitter.fit(returns, Hmm.firstGuess(returns));
        }
        BaumWelch.Fit resumed = fitter.fit(returns, model);
        if (resumed.model().crisisShare() < MOSTLY) {
            return resumed;
        }
        BaumWelch.Fit fresh = fitter.fit(returns, Hmm.firstGuess(returns));
        return fresh.logLikelihood() > resumed.logLikelihood() + CLEARLY_BETTER ? fresh : resumed;
    }
}
