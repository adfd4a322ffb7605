package io.regimewatch.reports.internal.portfolio;

import io.regimewatch.model.InputException;
import io.regimewatch.presentation.Axis;
import io.regimewatch.presentation.Chart;
import io.regimewatch.presentation.Document;
import io.regimewatch.presentation.Series;
import io.regimewatch.presentation.Table;
import io.regimewatch.reports.internal.study.Estimates;
import io.regimewatch.reports.internal.study.MarketRegimes;
import io.regimewatch.reports.internal.study.StudyInput;
import io.regimewatch.studies.portfolio.stress.Episode;
import io.regimewatch.studies.portfolio.stress.Period;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Each fund on its own through the well-known crises, and through the deepest that the monitor found. */
public final class FundEpisodesReport {
    private static final int FOUND_SHOWN = 5;

    private FundEpisodesReport() {}

    private record Line(Period period, String fund, Episode episode) {}

    /** The first of the input's proxies is the stock index. */
    public static Document of(StudyInput input, List<String> funds, MarketRegimes regimes) {
        String stocks = input.proxies().get(0);
        Stream<Period> found = regimes.crises().stream()
                .flatMap(period -> hold(input, stocks, period).stream())
                .sorted(Comparator.comparingDouble(line -> line.episode().lowest()))
                .limit(FOUND_SHOWN)
                .map(Line::period)
                .sorted(Comparator.comparing(Period::from));
        // The named crises are real dates, and mean nothing in generated prices.
        List<Period> named = input.synthetic()
                ? List.of()
                : Periods.namedWithin(input.prices().first(), input.prices().last());
        Document.Builder document = Document.titled("Past crises")
                .subtitle("Each fund and index, bought at the start of a past crisis and held to its end");
        List<Line> own = lines(input, funds, found.toList());
        List<Line> known = lines(input, funds, named);
        if (own.isEmpty() && known.isEmpty()) {
            throw new InputException("the market's days hold no crisis");
        }
        add(
                document,
                "found-crises",
                "The monitor's crises in which stocks fell most",
                own,
                "Such a crisis ends only after the recovery has begun, so look at its lowest point.");
        add(
                document,
                "named-crises",
                "Well-known crises",
                known,
                "Each is a fall of the S&P 500 from its highest close to its lowest.");
        return document.build();
    }

    private static List<Line> lines(StudyInput input, List<String> funds, List<Period> periods) {
        return periods.stream()
                .flatMap(period -> funds.stream().flatMap(fund -> hold(input, fund, period).stream()))
                .toList();
    }

    private static Optional<Line> hold(StudyInput input, String fund, Period period) {
        Holdings holdings = Holdings.only(fund);
        try {
            History history = History.through(input, List.of(holdings), period);
            return Optional.of(new Line(
                    period,
                    fund,
                    Episode.of(holdings.portfolio(), history.own(), history.filled(), history.fillings())));
        } catch (InputException tooFewPrices) {
            return Optional.empty();
        }
    }

    private static void add(Document.Builder document, String name, String title, List<Line> lines, String note) {
        if (lines.isEmpty()) {
            return;
        }
        List<Period> periods = lines.stream().map(Line::period).distinct().toList();
        Table.Builder<Line> table = Table.of(name, title, lines)
                .text(
                        "periodShown",
                        "Crisis",
                        line -> line.period().name() + ", " + line.period().from() + " to "
                                + line.period().to())
                .peopleOnly()
                .text("period", "Crisis", line -> line.period().name())
                .dataOnly()
                .date("from", "From", line -> line.period().from())
                .dataOnly()
                .date("to", "To", line -> line.period().to())
                .dataOnly()
                .text("fund", "Fund", Line::fund)
                .asRowHeadings();
        Estimates.percent(table, "result", "Result", 1, line -> line.episode().result());
        table.percent("lowest", "Lowest", 1, line -> line.episode().lowest())
                .explained("The lowest that the return since the start ever was.")
                .percent("filledShare", "Filled", 0, line -> line.episode().filledShare())
                .note(note + " Each fund is as it was then; a life-cycle fund holds fewer stocks today.")
                .note(
                        "Days that a fund lacks are filled from the two indices, and ± is one standard error of that. A fund with too few prices for it is left out.");
        document.add(new Chart.Bars(
                        title + ": the lowest point",
                        "Crises are named by their first day.",
                        periods.stream().map(period -> period.from().toString()).toList(),
                        Axis.percent("Return"),
                        lines.stream()
                                .map(Line::fund)
                                .distinct()
                                .map(fund -> Series.of(
                                        fund,
                                        periods,
                                        period -> lines.stream()
                                                .filter(line -> line.fund().equals(fund)
                                                        && line.period().equals(period))
                                                .mapToDouble(
                                                        line -> line.episode().lowest())
                                                .findFirst()
                                                .orElse(Double.NaN)))
                                .toList()))
                .add(table.build());
    }
}
