package io.regimewatch.studies.pension.selection;

import io.regimewatch.model.risk.Estimate;
import java.util.List;
import java.util.Optional;

/**
 * The best choices of one saver, as means over several trees, with Monte Carlo errors from the spread between them.
 *
 * @param yearsLeft when the late choice is made
 * @param start the fund for the first year
 * @param afterAYear the fund until the late choice
 * @param late the fund for the last years; empty if there are none
 * @param worth the savings at retirement, weighed for risk at each stage
 * @param mean their plain mean
 * @param worthLost the share of the worth that a compulsory late switch to the safest fund takes
 * @param meanLost the share of the mean that it takes
 */
public record Selected(
        int yearsLeft,
        Attitude attitude,
        Pick start,
        Pick afterAYear,
        Optional<Pick> late,
        Estimate worth,
        Estimate mean,
        Estimate worthLost,
        Estimate meanLost) {

    /**
     * The fund that is chosen most often at a stage, and the share of that stage's nodes at which it is.
     *
     * @param tied the other funds that are as good, within the trees' error
     */
    public record Pick(int fund, double share, List<Integer> tied) {
        public Pick {
            tied = List.copyOf(tied);
        }

        /** A choice with no tie. */
        public Pick(int fund, double share) {
            this(fund, share, List.of());
        }
    }
}
