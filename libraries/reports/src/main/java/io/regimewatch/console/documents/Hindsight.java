package io.regimewatch.console.documents;

import io.regimewatch.model.history.DetectorScore;
import io.regimewatch.model.internal.calendar.YearLength;
import io.regimewatch.model.regime.FullFit;
import io.regimewatch.model.regime.Regime;
import io.regimewatch.presentation.Table;
import java.util.List;
import java.util.stream.IntStream;

/** Each index's crises, as a fit to its whole history sees them. */
record Hindsight(MarketView view, Look stock, Look bond) {
    /** One index's fit, its likeliest path, and how the live labels did against that. */
    record Look(Index index, FullFit fit, List<Boolean> path, DetectorScore score) {}

    static Hindsight of(MarketView view) {
        return new Hindsight(view, look(view, Index.STOCK), look(view, Index.BOND));
    }

    List<Look> looks() {
        return List.of(stock, bond);
    }

    /** The regimes of the two Viterbi paths. */
    List<Regime> regimes() {
        return IntStream.range(0, view.days().size())
                .mapToObj(day -> Regime.of(stock.path().get(day), bond.path().get(day)))
                .toList();
    }

    Table scores() {
        return Table.of("detector", "The live labels against hindsight", looks())
                .text("index", "Index", look -> look.index().key)
                .decimal(
                        "switchesPerYear",
                        "Switches a year",
                        1,
                        look -> look.score().switchesPerYear())
                .integer("alarms", "Alarms", look -> look.score().alarms())
                .integer("falseAlarms", "False", look -> look.score().falseAlarms())
                .explained("Alarms that share no day with a crisis seen in hindsight.")
                .percent(
                        "falseAlarmShare",
                        "Share false",
                        0,
                        look -> (double) look.score().falseAlarms()
                                / look.score().alarms())
                .integer("crises", "Crises", look -> look.score().crises().size())
                .explained("On the likeliest path of a Gaussian fit to the whole history.")
                .integer("missed", "Missed", look -> look.score().missed())
                .decimal(
                        "meanDelay",
                        "Mean delay",
                        1,
                        look -> look.score()
                                .meanDelay()
                                .map(delay -> delay.value())
                                .orElse(null))
                .explained("Trading days from a crisis's start to the alarm.")
                .decimal(
                        "meanDelayError",
                        "±",
                        1,
                        look -> look.score()
                                .meanDelay()
                                .map(delay -> delay.error())
                                .orElse(null))
                .build();
    }

    private static Look look(MarketView view, Index index) {
        FullFit fit = FullFit.of(index.returns(view));
        boolean[] path = fit.viterbi();
        int firstLive = Math.max(1, view.firstLiveDay());
        YearLength year = YearLength.of(view.dates().subList(firstLive - 1, path.length));
        return new Look(
                index,
                fit,
                IntStream.range(0, path.length).mapToObj(day -> path[day]).toList(),
                DetectorScore.of(index.labels(view), path, firstLive, year.days()));
    }
}
