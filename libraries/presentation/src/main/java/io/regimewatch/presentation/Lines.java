package io.regimewatch.presentation;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;

/**
 * Lines over dates or numbers, with bands around them and shaded spans behind. Charts over dates zoom together.
 *
 * <pre>{@code
 * Lines.overDates("Growth", dates, Axis.number("Value of 1").log())
 *         .line(Series.of("Hold", days, Day::value))
 *         .span("Stock crisis", Tone.STOCK_CRISIS, start, end);
 * }</pre>
 */
public record Lines(
        String title,
        String note,
        Axis x,
        Axis y,
        List<Double> positions,
        List<Series> series,
        List<Ribbon> bands,
        List<Span> spans,
        List<Mark> marks)
        implements Chart {
    public Lines {
        positions = List.copyOf(positions);
        series = List.copyOf(series);
        bands = List.copyOf(bands);
        spans = List.copyOf(spans);
        marks = List.copyOf(marks);
    }

    /** An empty chart over rising dates. */
    public static Lines overDates(String title, List<LocalDate> dates, Axis y) {
        return over(
                title,
                Axis.dates(),
                dates.stream().map(date -> (double) date.toEpochDay()).toList(),
                y);
    }

    /** An empty chart over rising numbers. */
    public static Lines over(String title, Axis x, List<Double> positions, Axis y) {
        return new Lines(title, "", x, y, positions, List.of(), List.of(), List.of(), List.of());
    }

    public Lines line(Series line) {
        return new Lines(title, note, x, y, positions, plus(series, fitting(line)), bands, spans, marks);
    }

    /** Adds the area between two series, with the name and colour of the first. */
    public Lines band(Series low, Series high) {
        Ribbon band = new Ribbon(
                low.name(), low.tone(), fitting(low).values(), fitting(high).values());
        return new Lines(title, note, x, y, positions, series, plus(bands, band), spans, marks);
    }

    public Lines span(String name, Tone tone, LocalDate from, LocalDate to) {
        return spans(List.of(Span.of(name, tone, from, to)));
    }

    public Lines spans(List<Span> more) {
        return new Lines(
                title,
                note,
                x,
                y,
                positions,
                series,
                bands,
                Stream.concat(spans.stream(), more.stream()).toList(),
                marks);
    }

    /** Adds a level line at a value of y. */
    public Lines level(String label, double value) {
        return new Lines(
                title, note, x, y, positions, series, bands, spans, plus(marks, new Mark(label, value, false)));
    }

    /** Adds an upright line at a value of x. */
    public Lines upright(String label, double position) {
        return new Lines(
                title, note, x, y, positions, series, bands, spans, plus(marks, new Mark(label, position, true)));
    }

    /** This chart with words on how to read it. */
    public Lines noted(String words) {
        return new Lines(title, words, x, y, positions, series, bands, spans, marks);
    }

    private Series fitting(Series line) {
        if (line.values().size() != positions.size()) {
            throw new IllegalArgumentException("the series " + line.name() + " has "
                    + line.values().size() + " values for " + positions.size() + " positions");
        }
        return line;
    }

    private static <T> List<T> plus(List<T> list, T item) {
        return Stream.concat(list.stream(), Stream.of(item)).toList();
    }

    /** The area between two lines. */
    public record Ribbon(String name, Tone tone, List<Double> low, List<Double> high) {}

    /** A shaded stretch of x. Spans with the same name share an entry in the legend. */
    public record Span(String name, Tone tone, double from, double to) {
        public static Span of(String name, Tone tone, LocalDate from, LocalDate to) {
            return new Span(name, tone, (double) from.toEpochDay(), (double) to.toEpochDay());
        }
    }

    /** A thin line across the chart. */
    public record Mark(String label, double value, boolean upright) {}
}
