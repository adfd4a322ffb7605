package io.regimewatch.console.documents;

import io.regimewatch.model.regime.Regime;
import io.regimewatch.presentation.Tone;
import io.regimewatch.reports.internal.signal.SignalCharts;
import io.regimewatch.schemas.MarketDay;
import java.util.Arrays;
import java.util.List;

/** The two indices of a market. */
enum Index {
    STOCK("stock", "Stocks", Tone.STOCK_CRISIS),
    BOND("bond", "Bonds", Tone.BOND_CRISIS);

    final String key;
    final String label;
    final Tone tone;

    Index(String key, String label, Tone tone) {
        this.key = key;
        this.label = label;
        this.tone = tone;
    }

    String instrument(MarketView view) {
        return this == STOCK ? view.definition().stock() : view.definition().bond();
    }

    double[] returns(MarketView view) {
        return view.returns(this == STOCK ? MarketDay::stockReturn : MarketDay::bondReturn);
    }

    /** Its price on each day, from 100 before the first. */
    double[] prices(MarketView view) {
        double[] prices = returns(view);
        double sum = 0;
        for (int day = 0; day < prices.length; day++) {
            sum += prices[day];
            prices[day] = 100 * Math.exp(sum);
        }
        return prices;
    }

    /** Its signal over the last days, at most so many. */
    SignalCharts signal(MarketView view, int lastDays) {
        int size = view.days().size();
        int first = Math.max(0, size - lastDays);
        return new SignalCharts(
                key,
                view.days().subList(first, size),
                Arrays.copyOfRange(prices(view), first, size),
                this == STOCK ? MarketDay::stockSignal : MarketDay::bondSignal);
    }

    double probability(MarketDay day) {
        return this == STOCK ? day.stockCrisisProbability() : day.bondCrisisProbability();
    }

    /** Each day's as-of label. */
    boolean[] labels(MarketView view) {
        List<Regime> regimes = view.regimes();
        boolean[] labels = new boolean[regimes.size()];
        for (int day = 0; day < labels.length; day++) {
            labels[day] = this == STOCK
                    ? regimes.get(day).stockCrisis()
                    : regimes.get(day).bondCrisis();
        }
        return labels;
    }
}
