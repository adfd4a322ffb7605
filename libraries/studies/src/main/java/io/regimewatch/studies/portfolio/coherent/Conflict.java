package io.regimewatch.studies.portfolio.coherent;

import java.util.List;

/** Statements that cannot all be true, and a sentence that says why. */
public record Conflict(Check check, List<Statement> statements, String reason) {
    public Conflict {
        statements = List.copyOf(statements);
    }

    /** What found a conflict. */
    public enum Check {
        /** The statements about two events. */
        PAIR,
        /** Five conditional probabilities among three events. */
        TRIPLET,
        /** The linear programme. */
        PROGRAMME
    }
}
