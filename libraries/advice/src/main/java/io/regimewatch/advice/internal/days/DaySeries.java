package io.regimewatch.advice.internal.days;

import io.regimewatch.model.internal.fund.FundSteps;
import io.regimewatch.model.internal.fund.IndexReturns;
import io.regimewatch.schemas.MarketDay;
import java.util.Arrays;
import java.util.List;

/** Reads one index's or one fund's returns out of a market's days, which are in order of date. */
public final class DaySeries {

    private DaySeries() {}

    public static IndexReturns indices(List<MarketDay> days) {
        return IndexReturns.of(
                days.stream().mapToDouble(MarketDay::stockReturn).toArray(),
                days.stream().mapToDouble(MarketDay::bondReturn).toArray());
    }

    /** A fund's moves from each of its prices to the next. */
    public static FundSteps steps(List<MarketDay> days, String fund) {
        double[] returns = new double[days.size()];
        int[] spans = new int[days.size()];
        Arrays.fill(returns, Double.NaN);
        for (int day = 0; day < returns.length; day++) {
            for (MarketDay.FundReturn move : days.get(day).fundReturns()) {
                if (move.fund().equals(fund)) {
                    returns[day] = move.logReturn();
                    spans[day] = move.days();
                }
            }
        }
        return FundSteps.of(returns, spans);
    }
}
