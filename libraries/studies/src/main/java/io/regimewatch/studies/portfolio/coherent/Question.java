package io.regimewatch.studies.portfolio.coherent;

/** The probability of one condition given another. */
public record Question(Condition what, Condition given) {
    /** The probability of a condition, given nothing. */
    public static Question of(Condition what) {
        return new Question(what, Condition.ALWAYS);
    }
}
