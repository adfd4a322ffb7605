package io.regimewatch.files.internal.layout;

import java.util.List;
import java.util.OptionalInt;

/**
 * The columns that say what a unit was paid.
 *
 * @param amounts those whose sum is a row's payout
 * @param exDate a column with the payout's own date, if it is not the row's
 * @param pricePlusPayouts a column with the price and all payouts so far, if there are no amounts
 * @param inCents whether the amounts say that they are in cents and the price does not
 * @param inPrice whether the price has the payouts in it already
 */
public record PayoutColumns(
        List<Integer> amounts, OptionalInt exDate, OptionalInt pricePlusPayouts, boolean inCents, boolean inPrice) {
    static PayoutColumns none(boolean inPrice) {
        return new PayoutColumns(List.of(), OptionalInt.empty(), OptionalInt.empty(), false, inPrice);
    }
}
