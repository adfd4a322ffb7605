package io.regimewatch.reports.internal.study;

import io.regimewatch.model.risk.Estimate;
import io.regimewatch.presentation.Document;
import io.regimewatch.presentation.Numbers;
import io.regimewatch.presentation.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * A study's main figures on each half of its history. A standard error takes the days as alike, and markets change; where
 * the halves differ by more than it allows, they are the range to go by.
 */
public final class Halves {
    /** The gap between two halves has twice the standard error of the whole, and chance explains two of those. */
    private static final double ALLOWED_ERRORS = 4;

    private static final int MOST_NAMED = 3;

    private final List<Row> rows = new ArrayList<>();

    private record Row(String name, boolean share, Estimate whole, double first, double second) {
        boolean moves() {
            return Math.abs(first - second) > Math.max(ALLOWED_ERRORS * whole.error(), 0.01 * Math.abs(whole.value()));
        }

        String shown(double value) {
            return Double.isNaN(value) ? "–" : share ? Numbers.percent(value, 2) : Numbers.decimal(value, 2);
        }
    }

    /** Adds a figure that people read as a percentage. */
    public Halves share(String name, Estimate whole, double first, double second) {
        rows.add(new Row(name, true, whole, first, second));
        return this;
    }

    public Halves number(String name, Estimate whole, double first, double second) {
        rows.add(new Row(name, false, whole, first, second));
        return this;
    }

    /** What must stand beside the figures that move by more than they admit. */
    public Optional<String> notice() {
        List<Row> moved = rows.stream().filter(Row::moves).toList();
        return moved.isEmpty()
                ? Optional.empty()
                : Optional.of("The two halves of the history differ by more than the ± admits, so go by their range: "
                        + moved.stream()
                                .limit(MOST_NAMED)
                                .map(row -> row.name + " is " + row.shown(row.first) + " on the first and "
                                        + row.shown(row.second) + " on the second")
                                .collect(Collectors.joining("; "))
                        + (moved.size() > MOST_NAMED
                                ? "; the table of halves has " + (moved.size() - MOST_NAMED) + " more."
                                : "."));
    }

    /** Adds the table {@code halves}, if there is a figure. */
    public void addTo(Document.Builder document) {
        if (rows.isEmpty()) {
            return;
        }
        document.section("On each half of the history")
                .add(Table.of("halves", "How far the figures move", rows)
                        .text("figure", "Figure", Row::name)
                        .text(
                                "wholeShown",
                                "All history",
                                row -> row.shown(row.whole.value())
                                        + (row.whole.error() > 0 ? " ± " + row.shown(row.whole.error()) : ""))
                        .peopleOnly()
                        .text("firstShown", "First half", row -> row.shown(row.first))
                        .peopleOnly()
                        .text("secondShown", "Second half", row -> row.shown(row.second))
                        .peopleOnly()
                        .decimal("whole", "", 4, row -> row.whole.value())
                        .dataOnly()
                        .decimal("wholeError", "", 4, row -> row.whole.error())
                        .dataOnly()
                        .decimal("first", "", 4, Row::first)
                        .dataOnly()
                        .decimal("second", "", 4, Row::second)
                        .dataOnly()
                        .flag("moves", "Beyond its ±", Row::moves)
                        .build());
    }
}
