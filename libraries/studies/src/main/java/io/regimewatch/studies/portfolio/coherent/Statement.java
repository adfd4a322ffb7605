package io.regimewatch.studies.portfolio.coherent;

import java.util.Arrays;

/** Someone's answer to a question. */
public record Statement(Question question, double probability) {
    /** The lower end of the band p(1 − δ) to p + δ(1 − p). */
    public double low(double delta) {
        return probability * (1 - delta);
    }

    /** The upper end of the band. */
    public double high(double delta) {
        return probability + delta * (1 - probability);
    }

    /** For each state, a number whose mean is P(what and given) − p·P(given): zero exactly when the answer is p. */
    double[] excessOver(double p, int states) {
        double[] excess = new double[states];
        Arrays.setAll(
                excess,
                state -> !question.given().holdsIn(state) ? 0 : question.what().holdsIn(state) ? 1 - p : -p);
        return excess;
    }
}
