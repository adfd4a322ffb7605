package io.regimewatch.studies.pension.selection;

import io.regimewatch.model.InputException;
import java.util.List;
import java.util.Objects;

/**
 * The funds on offer, which are known by their places in the list.
 *
 * @param safest the fund that a compulsory late switch leads to
 * @param switchCost the share of the savings that a switch costs
 */
public record FundMenu(List<Fund> funds, int safest, double switchCost) {
    public static final int MOST_FUNDS = 12;

    public FundMenu {
        funds = List.copyOf(funds);
        refuseCount(funds.size());
        Objects.checkIndex(safest, funds.size());
        if (!(switchCost >= 0 && switchCost < 1)) {
            throw new InputException("a switch must cost from 0 to less than all savings, not " + switchCost);
        }
    }

    /** Refuses too few or too many funds, for a caller who has yet to fit them. */
    public static void refuseCount(int funds) {
        if (funds < 2 || funds > MOST_FUNDS) {
            throw new InputException("a saver chooses among 2 to " + MOST_FUNDS + " funds, not " + funds);
        }
    }

    /** A fund's simple return in a year, and the share of its assets that it charges each year. */
    public record Fund(AnnualLaw returns, double fee) {}
}
