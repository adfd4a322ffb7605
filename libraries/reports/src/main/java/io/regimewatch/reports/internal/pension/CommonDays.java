package io.regimewatch.reports.internal.pension;

import io.regimewatch.advice.internal.RestatedReturns;
import io.regimewatch.model.InputException;
import io.regimewatch.model.internal.calendar.YearLength;
import io.regimewatch.presentation.Numbers;
import io.regimewatch.reports.internal.study.MarketSeries;
import io.regimewatch.reports.internal.study.StudyMarket;
import io.regimewatch.studies.pension.tails.StableFit;
import io.regimewatch.studies.portfolio.PriceHistory;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Some funds' daily returns on the days that all of them have. */
public final class CommonDays {
    private static final int SHORT_YEARS = 10;

    private final List<LocalDate> dates;
    private final List<DailyReturns> returns;
    private final List<String> warnings = new ArrayList<>();
    private final String remark;

    private CommonDays(List<PriceHistory> series, String remark, Consumer<String> notes) {
        this.remark = remark;
        dates = series.get(0).prices().keySet().stream()
                .filter(date -> series.stream().allMatch(fund -> fund.prices().containsKey(date)))
                .toList();
        returns =
                series.stream().map(fund -> DailyReturns.of(fund, dates, notes)).toList();
        PriceHistory shortest = Collections.min(
                series, Comparator.comparingInt(fund -> fund.prices().size()));
        String hint = shortest.instrument() + " has the fewest prices; choose funds with --funds";
        for (DailyReturns fund : returns) {
            StableFit.objection(fund.values()).ifPresent(reason -> {
                throw new InputException(
                        "on the days that all funds have, " + fund.fund() + " " + reason + ". " + hint);
            });
        }
        double years = YearLength.yearsBetween(dates.get(0), dates.get(dates.size() - 1));
        if (years < SHORT_YEARS) {
            boolean alike = series.stream()
                    .allMatch(fund -> fund.prices().size() == shortest.prices().size());
            warnings.add("The funds have only " + Numbers.decimal(years, 1)
                    + " years in common, which say little of a career." + (alike ? "" : " " + hint + "."));
        }
    }

    /** Those of the funds' own prices. */
    public static CommonDays of(List<PriceHistory> funds, Consumer<String> notes) {
        return new CommonDays(funds, "", notes);
    }

    /** Those that a market's scenarios draw from, which are restated for a fund's glide path, its late or smoothed prices and its short life. */
    public static CommonDays today(StudyMarket market, Consumer<String> notes) {
        Map<String, double[]> restated = RestatedReturns.of(market.request(), market.days());
        List<PriceHistory> series = new ArrayList<>();
        for (String fund : market.request().allFunds()) {
            double[] returns = restated.get(fund);
            if (returns == null) {
                throw new InputException(fund + " has too few returns to be simulated; choose funds with --funds");
            }
            series.add(MarketSeries.of(market.days(), fund, day -> returns[day]));
        }
        return new CommonDays(
                series, " Each fund's returns are restated as it is today, as in the market's scenarios.", notes);
    }

    List<DailyReturns> returns() {
        return returns;
    }

    List<String> warnings() {
        return warnings;
    }

    String remark() {
        return remark;
    }

    String span() {
        return dates.get(0) + " to " + dates.get(dates.size() - 1);
    }
}
