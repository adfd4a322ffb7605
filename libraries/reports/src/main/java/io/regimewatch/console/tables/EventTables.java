package io.regimewatch.console.tables;

import io.regimewatch.presentation.Table;
import io.regimewatch.presentation.Tone;
import io.regimewatch.schemas.Json;
import io.regimewatch.schemas.MarketDay;
import io.regimewatch.schemas.RegimeChange;
import io.regimewatch.schemas.StressChange;
import io.regimewatch.schemas.StressLevel;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The monitor's events as tables. CSV keeps the events' field names. */
public final class EventTables {
    private EventTables() {}

    /** The table {@code regime-changes}. */
    public static Table regimeChanges(List<RegimeChange> changes) {
        return Table.of("regime-changes", "Regime changes", changes)
                .text("market", "", RegimeChange::market)
                .dataOnly()
                .date("date", "Date", RegimeChange::date)
                .asRowHeadings()
                .integer("from", "", RegimeChange::from)
                .dataOnly()
                .integer("to", "", RegimeChange::to)
                .dataOnly()
                .text("fromName", "", change -> Json.name(change.fromName()))
                .dataOnly()
                .text("toName", "", change -> Json.name(change.toName()))
                .dataOnly()
                .text("left", "From", change -> Words.regime(change.from()))
                .toned(change -> Tone.ofRegime(change.from()))
                .peopleOnly()
                .text("entered", "To", change -> Words.regime(change.to()))
                .toned(change -> Tone.ofRegime(change.to()))
                .peopleOnly()
                .percent("stockCrisisProbability", "Stocks", 0, RegimeChange::stockCrisisProbability)
                .explained("The chance that stocks were in crisis, as known that day.")
                .percent("bondCrisisProbability", "Bonds", 0, RegimeChange::bondCrisisProbability)
                .explained("The same for bonds.")
                .decimal("k", "k", 1, RegimeChange::k)
                .integer("daysInFrom", "After days", RegimeChange::daysInFrom)
                .explained("Trading days in the regime that was left.")
                .text("cause", "Cause", change -> Json.name(change.cause()))
                .build();
    }

    /** The table {@code stress-changes}. */
    public static Table stressChanges(List<StressChange> changes) {
        return Table.of("stress-changes", "Changes of the stress band", changes)
                .text("market", "", StressChange::market)
                .dataOnly()
                .date("date", "Date", StressChange::date)
                .asRowHeadings()
                .text("from", "From", change -> Json.name(change.from()))
                .text("to", "To", change -> Json.name(change.to()))
                .decimal("k", "k", 1, StressChange::k)
                .integer("regime", "", StressChange::regime)
                .dataOnly()
                .text("source", "", change -> Json.name(change.stress().source()))
                .dataOnly()
                .text("grounds", "Source", change -> StatusWords.source(change.stress()))
                .peopleOnly()
                .text("cause", "Cause", change -> Json.name(change.cause()))
                .build();
    }

    /** The table {@code market-days}. */
    public static Table days(List<MarketDay> days) {
        return Table.of("market-days", "Trading days", days)
                .text("market", "", MarketDay::market)
                .dataOnly()
                .date("date", "Date", MarketDay::date)
                .asRowHeadings()
                .integer("regime", "Regime", MarketDay::regime)
                .percent("stockCrisisProbability", "Stock crisis", 1, MarketDay::stockCrisisProbability)
                .percent("bondCrisisProbability", "Bond crisis", 1, MarketDay::bondCrisisProbability)
                .decimal("k", "k", 1, MarketDay::k)
                .text("band", "Band", day -> Json.name(day.stress().band()))
                .decimal("kMatrices", "From matrices", 1, day -> matrices(day, StressLevel.FromMatrices::k))
                .decimal("kLow", "Low", 1, day -> matrices(day, StressLevel.FromMatrices::low))
                .decimal("kHigh", "High", 1, day -> matrices(day, StressLevel.FromMatrices::high))
                .flag("warmUp", "Warm-up", MarketDay::warmUp)
                .percent("stockReturn", "Stocks", 2, MarketDay::stockReturn)
                .signed()
                .percent("bondReturn", "Bonds", 2, MarketDay::bondReturn)
                .signed()
                .build();
    }

    /** A figure of a day's estimate from the two matrices; NaN while no break is open. */
    public static double matrices(MarketDay day, ToDoubleFunction<StressLevel.FromMatrices> figure) {
        StressLevel.FromMatrices estimate = day.stress().fromMatrices();
        return estimate == null ? Double.NaN : figure.applyAsDouble(estimate);
    }
}
