package io.regimewatch.studies.pension.funding;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Models of 0 to 6 lags, or as many as the history bears, fitted to the same years and scored. Lower is better. */
public record LagChoice(int commonYears, List<Score> scores) {
    private static final int MOST_TRIED = 6;

    /** Scores the models of some consecutive years. */
    public static LagChoice of(List<Year> history) {
        // This refuses a history that is too short, or degenerate.
        int most = Autoregression.of(history, 1).lags();
        // The criteria run away as the parameters near the years in number, so each equation keeps half of them spare.
        while (most < MOST_TRIED
                && history.size() - (most + 1) >= 2 * (1 + Autoregression.SERIES * (most + 1))
                && history.size() >= Autoregression.yearsNeeded(most + 1)) {
            most++;
        }
        List<Score> scores = new ArrayList<>();
        for (int lags = 0; lags <= most; lags++) {
            scores.add(Score.of(Autoregression.onCommonYears(history, lags, most)));
        }
        return new LagChoice(history.size() - most, List.copyOf(scores));
    }

    /** The lags that a criterion, such as {@code Score::akaike}, picks. */
    public int best(ToDoubleFunction<Score> criterion) {
        return Collections.min(scores, Comparator.comparingDouble(criterion)).lags();
    }

    /** One model's criteria, as in Lütkepohl (2005), 4.3, with the constants counted as parameters. */
    public record Score(
            int lags, double logLikelihood, double akaike, double schwarz, double hannanQuinn, double predictionError) {
        static Score of(Autoregression model) {
            double n = model.fittedYears();
            int each = 1 + Autoregression.SERIES * model.lags();
            double load = Autoregression.SERIES * each / n;
            double fit = model.logDeterminant();
            return new Score(
                    model.lags(),
                    model.logLikelihood(),
                    fit + 2 * load,
                    fit + Math.log(n) * load,
                    fit + 2 * Math.log(Math.log(n)) * load,
                    Math.pow((n + each) / (n - each), Autoregression.SERIES) * Math.exp(fit));
        }
    }
}
