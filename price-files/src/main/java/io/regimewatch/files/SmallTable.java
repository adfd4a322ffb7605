package io.regimewatch.files;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** A small table under a header. */
public final class SmallTable {
    private final Path file;
    private final List<String> names;
    private final List<String[]> rows;

    private SmallTable(Path file, List<String[]> lines) {
        this.file = file;
        this.names = List.of(lines.get(0));
        this.rows = lines.subList(1, lines.size());
    }

    public static SmallTable read(Path file, List<String> headerHoldsAnyOf, ReadOptions options, Consumer<String> notes) {
        return new SmallTable(file, TextFile.read(file, options.encoding(), notes).lines().map(line -> line.split(",", -1)).toList());
    }

    public int size() {
        return rows.size();
    }

    public List<String> names() {
        return names;
    }

    public Optional<Column> find(String... wanted) {
        List<String> words = names.stream().map(Names::word).toList();
        return Arrays.stream(wanted).map(Names::word).map(words::indexOf).filter(index -> index >= 0).findFirst().map(Column::new);
    }

    public Column get(String... wanted) {
        return find(wanted).orElseThrow(() -> new UnreadableFileException(file.toString(), "no column " + wanted[0]));
    }

    public String place(int row) {
        return file + ", line " + (row + 2);
    }

    /** One column. Rows count from 0. */
    public final class Column {
        private final int index;

        private Column(int index) {
            this.index = index;
        }

        public String name() {
            return names.get(index);
        }

        public String text(int row) {
            return rows.get(row)[index].strip();
        }

        public double number(int row) {
            return Double.parseDouble(text(row));
        }

        public boolean isMissing(int row) {
            return text(row).isEmpty();
        }
    }
}
