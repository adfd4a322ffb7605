package io.regimewatch.console.documents;

import io.regimewatch.console.tables.EventTables;
import io.regimewatch.console.tables.Words;
import io.regimewatch.model.regime.Regime;
import io.regimewatch.presentation.Axis;
import io.regimewatch.presentation.Block;
import io.regimewatch.presentation.Document;
import io.regimewatch.presentation.Lines;
import io.regimewatch.presentation.Numbers;
import io.regimewatch.presentation.Series;
import io.regimewatch.presentation.Tone;
import io.regimewatch.reports.internal.signal.SignalCharts;
import io.regimewatch.schemas.MarketDay;
import io.regimewatch.schemas.MarketSettings;
import io.regimewatch.schemas.StressLevel;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The regimes, the signal and the stress level as they were known on each day. */
public final class HistoryDocument {
    private HistoryDocument() {}

    public static Document of(MarketView view, LocalDate today) {
        return view.document("History of " + view.name(), today)
                .subtitle(
                        "Each day as it could be known at its close. Drag across a chart to zoom, and double-click to zoom out.")
                .addAll(blocks(view))
                .build();
    }

    static List<Block> blocks(MarketView view) {
        Lines chances = Lines.overDates(
                "Chance of turbulence", view.dates(), Axis.percent("").between(0, 1));
        for (Index index : Index.values()) {
            chances = chances.line(
                    Series.of(index.label, view.days(), index::probability).in(index.tone));
        }
        MarketSettings.Detector detector = view.definition().settings().detector();
        SignalCharts stock = Index.STOCK.signal(view, Integer.MAX_VALUE);
        SignalCharts bond = Index.BOND.signal(view, Integer.MAX_VALUE);
        return List.of(
                index(view, Index.STOCK),
                stock.trend("Stocks against their trend band", Index.STOCK.instrument(view), Index.STOCK.tone),
                stock.intensity("Intensity of stocks", Index.STOCK.instrument(view)),
                index(view, Index.BOND),
                bond.trend("Bonds against their trend band", Index.BOND.instrument(view), Index.BOND.tone),
                chances.noted("An index becomes turbulent above " + Numbers.percent(detector.enterAbove(), 0)
                        + " and calm again below " + Numbers.percent(detector.leaveBelow(), 0) + "."),
                stress(view),
                SignalCharts.crises(List.of(stock, bond)),
                EventTables.regimeChanges(newestFirst(view.regimeChanges())),
                EventTables.stressChanges(newestFirst(view.stressChanges())));
    }

    static Lines index(MarketView view, Index index) {
        List<LocalDate> dates = view.dates();
        int live = Math.min(view.firstLiveDay(), dates.size() - 1);
        return Lines.overDates(
                        index.label + ": " + index.instrument(view) + ", from 100",
                        dates,
                        Axis.number("").log())
                .line(Series.of(index.instrument(view), index.prices(view)).in(Tone.FIRST))
                .span("Warm-up", Tone.MUTED, dates.get(0), dates.get(live))
                .spans(spans(dates, view.regimes(), live));
    }

    /** The stretches outside calm, from a day on. */
    static List<Lines.Span> spans(List<LocalDate> dates, List<Regime> regimes, int from) {
        List<Lines.Span> spans = new ArrayList<>();
        int start = from;
        for (int day = from + 1; day <= dates.size(); day++) {
            if (day == dates.size() || regimes.get(day) != regimes.get(start)) {
                int regime = regimes.get(start).number();
                if (regimes.get(start) != Regime.CALM) {
                    spans.add(Lines.Span.of(
                            Words.regime(regime),
                            Tone.ofRegime(regime),
                            dates.get(start),
                            dates.get(Math.min(day, dates.size() - 1))));
                }
                start = day;
            }
        }
        return spans;
    }

    private static Lines stress(MarketView view) {
        MarketSettings.Stress bands = view.definition().settings().stress();
        String interval = "90% interval from the transitions since the break";
        return Lines.overDates("Stress level k", view.dates(), Axis.number("").log())
                .line(Series.of("k", view.days(), MarketDay::k).in(Tone.JOINT_CRISIS))
                .band(
                        Series.of(
                                        interval,
                                        view.days(),
                                        day -> EventTables.matrices(day, StressLevel.FromMatrices::low))
                                .in(Tone.MUTED),
                        Series.of(
                                interval,
                                view.days(),
                                day -> EventTables.matrices(day, StressLevel.FromMatrices::high)))
                .level("elevated", bands.elevatedFrom())
                .level("high", bands.highFrom())
                .level("severe", bands.severeFrom())
                .noted(
                        "k is the larger of two readings: one from the transitions since the break, which counts when its whole"
                                + " interval is above 1, and one from the length of a joint crisis, which is a scale of severity and has no interval.");
    }

    private static <T> List<T> newestFirst(List<T> events) {
        List<T> reversed = new ArrayList<>(events);
        Collections.reverse(reversed);
        return reversed;
    }
}
