package io.regimewatch.files.internal.layout;

import io.regimewatch.files.internal.cells.Grid;
import io.regimewatch.files.internal.cells.Row;
import io.regimewatch.files.internal.cells.Zones;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The time zone that a table names for a row: in a column, in its format's own way, or in a title or heading. */
final class NamedZones {
    private static final int MOST_SPELLINGS = 1_000;

    private final Grid grid;
    private final int column;
    private final @Nullable ZoneId inTitle;
    private final Map<String, Optional<ZoneId>> ofCells = new HashMap<>();

    NamedZones(Grid grid, List<HeaderBlock> blocks) {
        List<Row> above = blocks.isEmpty() ? List.of() : blocks.get(0).above();
        Row header = above.isEmpty() ? null : above.get(above.size() - 1);
        this.grid = grid;
        this.column = header == null
                ? -1
                : IntStream.range(0, header.width())
                        .filter(i -> Zones.isHeading(header.text(i)))
                        .findFirst()
                        .orElse(-1);
        this.inTitle = above.stream()
                .flatMap(row -> row.equals(header)
                        ? Stream.of(row.text(blocks.get(0).dateColumn()))
                        : row.filled().stream().anyMatch(Zones::isHeading) ? row.filled().stream() : Stream.empty())
                .flatMap(cell -> Zones.in(cell).stream())
                .findFirst()
                .orElse(null);
    }

    @Nullable
    ZoneId of(Row row) {
        Optional<ZoneId> inRow = column < 0 || ofCells.size() > MOST_SPELLINGS
                ? Optional.empty()
                : ofCells.computeIfAbsent(row.text(column), Zones::in);
        return inRow.or(() -> grid.zone(row)).orElse(inTitle);
    }
}
