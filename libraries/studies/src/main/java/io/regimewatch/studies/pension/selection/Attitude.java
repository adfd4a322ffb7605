package io.regimewatch.studies.pension.selection;

import io.regimewatch.model.InputException;

/**
 * How a saver weighs what may follow a node: (1 − ρ)·mean + ρ·(mean of the worst share α). With ρ = 0 the saver is
 * neutral to risk.
 */
public record Attitude(double alpha, double rho) {
    public Attitude {
        if (!(alpha > 0 && alpha <= 1 && rho >= 0 && rho <= 1)) {
            throw new InputException(
                    "α must be above 0 and at most 1, and ρ from 0 to 1; they are " + alpha + " and " + rho);
        }
    }
}
