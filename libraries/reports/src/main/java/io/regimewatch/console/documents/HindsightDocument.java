package io.regimewatch.console.documents;

import io.regimewatch.console.tables.ChainTables;
import io.regimewatch.model.chain.TransitionCounts;
import io.regimewatch.model.history.ChangePoints;
import io.regimewatch.model.history.DetectorScore;
import io.regimewatch.model.history.MarkovTest;
import io.regimewatch.model.regime.Regime;
import io.regimewatch.model.risk.Sample;
import io.regimewatch.presentation.Axis;
import io.regimewatch.presentation.Block;
import io.regimewatch.presentation.Document;
import io.regimewatch.presentation.Lines;
import io.regimewatch.presentation.Series;
import io.regimewatch.presentation.Table;
import io.regimewatch.presentation.Tone;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.simple.RandomSource;

/** The look back, which uses the whole history at once. */
public final class HindsightDocument {
    private static final int SIMULATIONS = 999;

    private final MarketView view;
    private final Hindsight hindsight;
    private final List<LocalDate> dates;
    private final List<Regime> regimes;

    private record Alarm(Index index, DetectorScore.Crisis crisis) {}

    private record Shift(Index index, ChangePoints.Change change, Sample before, Sample after) {}

    private record Tested(String labels, List<Regime> days, MarkovTest test) {}

    private HindsightDocument(Hindsight hindsight) {
        this.hindsight = hindsight;
        view = hindsight.view();
        dates = view.dates();
        regimes = hindsight.regimes();
    }

    /** The look back; with {@code everyDay}, the table {@code days} too. */
    public static Document of(MarketView view, LocalDate today, boolean everyDay) {
        HindsightDocument look = new HindsightDocument(Hindsight.of(view));
        Document.Builder document =
                view.document(view.name() + " in hindsight", today).addAll(look.blocks());
        return (everyDay ? document.add(look.days()) : document).build();
    }

    static List<Block> blocks(Hindsight hindsight) {
        return new HindsightDocument(hindsight).blocks();
    }

    private List<Block> blocks() {
        Lines smoothed = Lines.overDates(
                        "Smoothed chance of crisis, and the likeliest regimes",
                        dates,
                        Axis.percent("").between(0, 1))
                .line(Series.of("Stocks", hindsight.stock().fit().smoothed()).in(Tone.FIRST))
                .line(Series.of("Bonds", hindsight.bond().fit().smoothed()).in(Tone.MUTED))
                .spans(HistoryDocument.spans(dates, regimes, 0));
        return List.of(
                new Block.Notice(
                        "This is hindsight: each day is judged knowing all that came after it. Nobody could have traded on it, and no recommendation uses it."),
                smoothed,
                DescriptiveTable.of(view, regimes),
                fits(),
                ChainTables.cells(
                        "counts",
                        "Transitions along the likeliest regimes",
                        0,
                        TransitionCounts.along(regimes).rows()),
                markov(),
                crises(),
                changePoints());
    }

    private Table fits() {
        return Table.of("fits", "Gaussian fits to the whole history", hindsight.looks())
                .text("index", "Index", look -> look.index().key)
                .decimal(
                        "logLikelihood", "Log-likelihood", 2, look -> look.fit().logLikelihood())
                .percent(
                        "calmMean",
                        "Calm mean",
                        4,
                        look -> look.fit().model().calm().mean())
                .percent(
                        "crisisMean",
                        "Crisis mean",
                        4,
                        look -> look.fit().model().crisis().mean())
                .percent(
                        "calmSd",
                        "Calm SD",
                        4,
                        look -> look.fit().model().calm().scale())
                .percent(
                        "crisisSd",
                        "Crisis SD",
                        4,
                        look -> look.fit().model().crisis().scale())
                .decimal("enter", "p(enter)", 5, look -> look.fit().model().enter())
                .decimal("leave", "p(leave)", 5, look -> look.fit().model().leave())
                .note("Of daily log returns.")
                .build();
    }

    private Table markov() {
        long seed = view.definition().settings().scenarios().seed();
        BiFunction<String, List<Regime>, Tested> test = (labels, days) ->
                new Tested(labels, days, MarkovTest.of(days, SIMULATIONS, RandomSource.SPLIT_MIX_64.create(seed)));
        return Table.of(
                        "markov",
                        "Is today's regime all that matters for tomorrow's?",
                        List.of(test.apply("viterbi", regimes), test.apply("as-of", view.regimes())))
                .text("labels", "Labels", Tested::labels)
                .decimal("chiSquared", "χ²", 2, row -> row.test().statistic())
                .integer("degreesOfFreedom", "df", row -> row.test().degreesOfFreedom())
                .decimal("pValue", "p", 3, row -> row.test().pValue())
                .explained("From " + SIMULATIONS
                        + " simulated first-order chains. Below 0.05, yesterday's regime matters too.")
                .decimal("asymptoticPValue", "p by χ² law", 3, row -> row.test().asymptoticPValue())
                .flag(
                        "irreducible",
                        "Irreducible",
                        row -> TransitionCounts.along(row.days()).matrix().isIrreducible())
                .explained("Whether every regime leads to every other.")
                .build();
    }

    private Table crises() {
        List<Alarm> alarms = hindsight.looks().stream()
                .flatMap(look -> look.score().crises().stream().map(crisis -> new Alarm(look.index(), crisis)))
                .toList();
        return Table.of("crises", "Crises after the warm-up, and how late the alarm was", alarms)
                .text("index", "Index", alarm -> alarm.index().key)
                .date("from", "From", alarm -> dates.get(alarm.crisis().first()))
                .date("to", "To", alarm -> dates.get(alarm.crisis().last()))
                .integer(
                        "days",
                        "Days",
                        alarm -> alarm.crisis().last() - alarm.crisis().first() + 1)
                .integer(
                        "delay",
                        "Alarm after",
                        alarm -> alarm.crisis().delay().isPresent()
                                ? alarm.crisis().delay().getAsInt()
                                : null)
                .missingAs("missed")
                .build();
    }

    private Table changePoints() {
        List<Shift> shifts = new ArrayList<>();
        for (Index index : Index.values()) {
            double[] returns = index.returns(view);
            List<ChangePoints.Change> changes = ChangePoints.of(returns).likely();
            for (int i = 0; i < changes.size(); i++) {
                int from = i == 0 ? 0 : changes.get(i - 1).day();
                int day = changes.get(i).day();
                int to = i + 1 == changes.size()
                        ? returns.length
                        : changes.get(i + 1).day();
                shifts.add(new Shift(
                        index,
                        changes.get(i),
                        Sample.of(Arrays.copyOfRange(returns, from, day)),
                        Sample.of(Arrays.copyOfRange(returns, day, to))));
            }
        }
        return Table.of("change-points", "Changes of mean or variance", shifts)
                .text("index", "Index", shift -> shift.index().key)
                .date("date", "Date", shift -> dates.get(shift.change().day()))
                .percent("probability", "Chance", 0, shift -> shift.change().probability())
                .explained("Of a change within " + ChangePoints.REACH + " trading days of the date.")
                .percent("meanBefore", "Mean before", 2, shift -> shift.before().mean())
                .percent("meanAfter", "Mean after", 2, shift -> shift.after().mean())
                .percent("sdBefore", "SD before", 2, shift -> shift.before().sd())
                .percent("sdAfter", "SD after", 2, shift -> shift.after().sd())
                .build();
    }

    private Table days() {
        double[] stock = hindsight.stock().fit().smoothed();
        double[] bond = hindsight.bond().fit().smoothed();
        return Table.of(
                        "days",
                        "Each day in hindsight",
                        IntStream.range(0, dates.size()).boxed().toList())
                .date("date", "Date", dates::get)
                .percent("stockSmoothedProbability", "Stock crisis", 1, day -> stock[day])
                .percent("bondSmoothedProbability", "Bond crisis", 1, day -> bond[day])
                .integer(
                        "viterbiRegime",
                        "Likeliest regime",
                        day -> regimes.get(day).number())
                .integer(
                        "asOfRegime",
                        "Regime at the time",
                        day -> view.days().get(day).regime())
                .build();
    }
}
