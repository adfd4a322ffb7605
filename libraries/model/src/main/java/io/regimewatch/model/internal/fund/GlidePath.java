package io.regimewatch.model.internal.fund;

import java.time.LocalDate;
import java.util.List;

/**
 * A fund's stated shares by date: a straight line between two dates, and level before the first and after the last.
 *
 * @param points one or more, in order of date, each date once
 */
public record GlidePath(List<Point> points) {

    public GlidePath {
        points = List.copyOf(points);
        if (points.isEmpty()) {
            throw new IllegalArgumentException("a glide path needs a date");
        }
    }

    /** The shares on a date. */
    public Exposure on(LocalDate date) {
        return at((double) date.toEpochDay());
    }

    /** The mean shares over some calendar days, more than none, from a date on. */
    public Exposure meanOver(LocalDate first, double calendarDays) {
        double from = (double) first.toEpochDay();
        double end = from + calendarDays;
        double stocks = 0;
        double bonds = 0;
        // Between two corners the shares are a straight line, whose mean is its middle.
        for (int corner = 0; corner <= points.size() && from < end; corner++) {
            double to = corner == points.size()
                    ? end
                    : Math.min(end, points.get(corner).day());
            if (to > from) {
                Exposure middle = at((from + to) / 2);
                stocks += (to - from) * middle.stocks();
                bonds += (to - from) * middle.bonds();
                from = to;
            }
        }
        return Exposure.stated(stocks / calendarDays, bonds / calendarDays);
    }

    private Exposure at(double day) {
        int next = 0;
        while (next < points.size() && points.get(next).day() <= day) {
            next++;
        }
        Point before = points.get(Math.max(0, next - 1));
        Point after = points.get(Math.min(points.size() - 1, next));
        double way = after.day() > before.day() ? (day - before.day()) / (after.day() - before.day()) : 0;
        return Exposure.stated(
                before.stocks() + way * (after.stocks() - before.stocks()),
                before.bonds() + way * (after.bonds() - before.bonds()));
    }

    /** The shares of stocks and bonds on one date. */
    public record Point(LocalDate date, double stocks, double bonds) {
        double day() {
            return (double) date.toEpochDay();
        }
    }
}
