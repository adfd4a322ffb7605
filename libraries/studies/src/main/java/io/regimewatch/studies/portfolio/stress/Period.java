package io.regimewatch.studies.portfolio.stress;

import io.regimewatch.model.InputException;
import io.regimewatch.model.regime.Regime;
import io.regimewatch.studies.portfolio.RegimeHistory;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** A named stretch of time, from one day's close to another's. */
public record Period(String name, LocalDate from, LocalDate to) {
    /** Well-known falls of the S&amp;P 500, each from its highest close to its lowest. */
    public static final List<Period> NAMED_CRISES = List.of(
            named("black-monday", "1987-08-25", "1987-12-04"),
            named("ltcm", "1998-07-17", "1998-08-31"),
            named("dot-com", "2000-03-24", "2002-10-09"),
            named("financial-crisis", "2007-10-09", "2009-03-09"),
            named("lehman", "2008-09-19", "2008-11-20"),
            named("euro-debt", "2011-04-29", "2011-10-03"),
            named("taper-tantrum", "2013-05-21", "2013-06-24"),
            named("china-2015", "2015-05-21", "2016-02-11"),
            named("late-2018", "2018-09-20", "2018-12-24"),
            named("covid", "2020-02-19", "2020-03-23"),
            named("inflation-2022", "2022-01-03", "2022-10-12"),
            named("tariffs-2025", "2025-02-19", "2025-04-08"));

    public Period {
        if (!from.isBefore(to)) {
            throw new InputException("a period from " + from + " to " + to + " must end after it starts");
        }
    }

    /**
     * Each unbroken run of days outside calm, from the close before its first day to the close of its last.
     *
     * @param name names a run by its worst regime
     */
    public static List<Period> crises(List<LocalDate> closes, RegimeHistory regimes, Function<Regime, String> name) {
        List<Period> crises = new ArrayList<>();
        int day = 0;
        while (day < regimes.days()) {
            int first = day;
            Set<Regime> seen = EnumSet.noneOf(Regime.class);
            while (day < regimes.days() && regimes.after(day) != Regime.CALM) {
                seen.add(regimes.after(day++));
            }
            if (seen.isEmpty()) {
                day++;
            } else {
                Regime worst = Stream.of(Regime.JOINT_CRISIS, Regime.STOCK_CRISIS, Regime.BOND_CRISIS)
                        .filter(seen::contains)
                        .findFirst()
                        .orElseThrow();
                crises.add(new Period(name.apply(worst), closes.get(first), closes.get(day)));
            }
        }
        return crises;
    }

    private static Period named(String name, String from, String to) {
        return new Period(name, LocalDate.parse(from), LocalDate.parse(to));
    }
}
