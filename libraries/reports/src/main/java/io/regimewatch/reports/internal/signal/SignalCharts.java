package io.regimewatch.reports.internal.signal;

import io.regimewatch.model.internal.signal.IntensityBand;
import io.regimewatch.presentation.Axis;
import io.regimewatch.presentation.Lines;
import io.regimewatch.presentation.Series;
import io.regimewatch.presentation.Table;
import io.regimewatch.presentation.Tone;
import io.regimewatch.schemas.IndexSignal;
import io.regimewatch.schemas.MarketDay;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One index's signal over some days. A day from before the signal leaves a gap. */
public final class SignalCharts {
    private final String key;
    private final List<MarketDay> days;
    private final List<LocalDate> dates;
    private final double[] prices;
    private final Function<MarketDay, @Nullable IndexSignal> signal;

    /** A confirmed crisis, from its first day to its all-clear; that is absent while it lasts. */
    private record Spell(
            String index, LocalDate from, @Nullable LocalDate to, int days, double lowest, double change) {}

    /**
     * Takes an index's days.
     *
     * @param key what tables call the index
     * @param prices its price on each day, in any unit
     */
    public SignalCharts(
            String key, List<MarketDay> days, double[] prices, Function<MarketDay, @Nullable IndexSignal> signal) {
        this.key = key;
        this.days = days;
        this.prices = prices.clone();
        this.signal = signal;
        dates = days.stream().map(MarketDay::date).toList();
    }

    /** The price against its trend band, with the confirmed crises shaded. */
    public Lines trend(String title, String instrument, Tone tone) {
        return Lines.overDates(title, dates, Axis.number("").log())
                .line(Series.of(instrument, prices).in(Tone.FIRST))
                .band(edge(-1), edge(1))
                .spans(spells().stream()
                        .map(spell -> Lines.Span.of(
                                "Crisis confirmed",
                                tone,
                                spell.from(),
                                spell.to() == null ? dates.get(dates.size() - 1) : spell.to()))
                        .toList())
                .noted(
                        "The band lies around the mean of the last 200 prices. A turbulent day below it confirms a crisis,"
                                + " and a day above it gives the all-clear.");
    }

    /** The rank of the volatility, against the bands of intensity. */
    public Lines intensity(String title, String instrument) {
        Lines chart = Lines.overDates(title, dates, Axis.percent("").between(0, 1))
                .line(Series.of(instrument, days, day -> field(day, IndexSignal::percentile) / 100)
                        .in(Tone.FIRST));
        return chart.level("elevated", IntensityBand.ELEVATED.enteredAt() / 100.0)
                .noted(
                        "The share of the ten years before on which the volatility was lower. The intensity is elevated from "
                                + IntensityBand.ELEVATED.enteredAt() + "%, high from " + IntensityBand.HIGH.enteredAt()
                                + "% and extreme from " + IntensityBand.EXTREME.enteredAt() + "%.");
    }

    /** The table {@code confirmed-crises} of some indices, newest first. */
    public static Table crises(List<SignalCharts> indices) {
        List<Spell> spells = indices.stream()
                .flatMap(index -> index.spells().stream())
                .sorted(Comparator.comparing(Spell::from).reversed())
                .toList();
        return Table.of("confirmed-crises", "Confirmed crises", spells)
                .date("from", "Confirmed", Spell::from)
                .text("index", "Index", Spell::index)
                .date("to", "All clear", Spell::to)
                .missingAs("not yet")
                .integer("days", "Trading days", Spell::days)
                .percent("furtherFall", "Further fall", 1, spell -> 1 - spell.lowest())
                .explained("From the day of the confirmation to the lowest price before the all-clear.")
                .percent("change", "Change", 1, Spell::change)
                .signed()
                .explained("From that day to the all-clear, or to today.")
                .build();
    }

    private List<Spell> spells() {
        List<Spell> spells = new ArrayList<>();
        int start = -1;
        for (int day = 0; day <= days.size(); day++) {
            IndexSignal today = day < days.size() ? signal.apply(days.get(day)) : null;
            // The warm-up's labels are from a later fit, so nobody could have been told of its crises.
            boolean confirmed =
                    today != null && today.confirmed() && !days.get(day).warmUp();
            if (confirmed && start < 0) {
                start = day;
            } else if (!confirmed && start >= 0) {
                int last = Math.min(day, days.size() - 1);
                double lowest = IntStream.rangeClosed(start, last)
                        .mapToDouble(i -> prices[i])
                        .min()
                        .orElseThrow();
                spells.add(new Spell(
                        key,
                        dates.get(start),
                        day < days.size() ? dates.get(day) : null,
                        day - start,
                        lowest / prices[start],
                        prices[last] / prices[start] - 1));
                start = -1;
            }
        }
        return spells;
    }

    private Series edge(int side) {
        double[] edge = new double[prices.length];
        for (int day = 0; day < edge.length; day++) {
            MarketDay today = days.get(day);
            edge[day] =
                    prices[day] / (1 + field(today, IndexSignal::gap)) * (1 + side * field(today, IndexSignal::width));
        }
        return Series.of("Trend band", edge).in(Tone.THIRD);
    }

    private double field(MarketDay day, Function<IndexSignal, @Nullable Double> field) {
        IndexSignal today = signal.apply(day);
        Double value = today == null ? null : field.apply(today);
        return value == null ? Double.NaN : value;
    }
}
