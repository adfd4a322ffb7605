package io.regimewatch.advice.internal;

import io.regimewatch.advice.internal.days.DaySeries;
import io.regimewatch.model.InputException;
import io.regimewatch.model.internal.calendar.Gaps;
import io.regimewatch.model.internal.calendar.YearLength;
import io.regimewatch.model.internal.fund.FundSteps;
import io.regimewatch.model.internal.fund.IndexReturns;
import io.regimewatch.model.internal.signal.SignalTracker;
import io.regimewatch.model.regime.Regime;
import io.regimewatch.schemas.MarketDay;
import io.regimewatch.schemas.ScenarioRequest;
import io.regimewatch.schemas.ScenarioSettings;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;

/** A market's days up to a request's date, as series. */
final class MarketHistory {

    private final List<MarketDay> days;
    private final List<LocalDate> dates;
    private final IndexReturns indices;

    private MarketHistory(List<MarketDay> days) {
        this.days = days;
        dates = days.stream().map(MarketDay::date).toList();
        indices = DaySeries.indices(days);
    }

    /** The days up to a request's date, of which there must be some. */
    static MarketHistory upTo(ScenarioRequest request, List<MarketDay> days) {
        List<MarketDay> known =
                days.stream().filter(day -> !day.date().isAfter(request.date())).toList();
        if (known.isEmpty()) {
            throw new InputException("market \"" + request.market() + "\" has no days up to " + request.date());
        }
        return of(known);
    }

    static MarketHistory of(List<MarketDay> days) {
        for (int i = 1; i < days.size(); i++) {
            if (!days.get(i).date().isAfter(days.get(i - 1).date())) {
                throw new IllegalArgumentException("the days are not in order: "
                        + days.get(i).date() + " follows " + days.get(i - 1).date());
            }
        }
        return new MarketHistory(days);
    }

    List<MarketDay> days() {
        return days;
    }

    /** The place of the last day. */
    int today() {
        return days.size() - 1;
    }

    LocalDate date(int day) {
        return dates.get(day);
    }

    YearLength year() {
        return YearLength.of(dates);
    }

    IndexReturns indices() {
        return indices;
    }

    double[] stockReturns() {
        return days.stream().mapToDouble(MarketDay::stockReturn).toArray();
    }

    double[] bondReturns() {
        return days.stream().mapToDouble(MarketDay::bondReturn).toArray();
    }

    List<Regime> regimes() {
        return days.stream().map(day -> Regime.of(day.regime())).toList();
    }

    /** Whether a trigger was on each day, had the days had these regimes. */
    List<Boolean> triggers(ScenarioSettings.Trigger trigger, List<Regime> regimes) {
        boolean[] labels = new boolean[regimes.size()];
        for (int day = 0; day < labels.length; day++) {
            labels[day] = regimes.get(day).stockCrisis();
        }
        boolean[] on = trigger == ScenarioSettings.Trigger.CONFIRMED
                ? SignalTracker.confirmed(stockReturns(), labels)
                : labels;
        return IntStream.range(0, on.length).mapToObj(day -> on[day]).toList();
    }

    /** These returns, with each one that spans a gap in the market's prices at the size of one day's. */
    double[] atDailySize(double[] returns) {
        double[] daily = returns.clone();
        for (int day = 1; day < daily.length; day++) {
            daily[day] = Gaps.daily(daily[day], Gaps.span(dates.get(day - 1), dates.get(day)));
        }
        return daily;
    }

    FundSteps steps(String fund) {
        return DaySeries.steps(days, fund);
    }
}
