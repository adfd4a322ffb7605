package io.regimewatch.files.internal.formats;

import io.regimewatch.files.internal.cells.DateText;
import io.regimewatch.files.internal.cells.FileLimits;
import io.regimewatch.files.internal.cells.Grid;
import io.regimewatch.files.internal.cells.GridBuilder;
import io.regimewatch.files.internal.cells.NumberText;
import io.regimewatch.files.internal.cells.Origin;
import io.regimewatch.files.internal.cells.Text;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads CSV and its kin. A quote that is never closed spoils its own line and no other. */
final class DelimitedText {
    private static final Pattern DECLARATION = Pattern.compile("(?i)\"?sep=([^\\r\\n\"])\"?[,;\\t]*+(?=[\\r\\n])");
    private static final Pattern WIDE_GAP = Pattern.compile("\\s{2,}+|\\t");
    private static final Pattern TIME_OF_DAY = Pattern.compile("\\d{1,2}:\\d\\d.*");
    private static final int MOST_OPEN_QUOTES = 200;

    private final Origin origin;
    private final String text;
    private final GridBuilder grid;
    /** The number of the line in which {@link #counted} lies. */
    private int line = 1;

    private int counted;

    private DelimitedText(String file, String text) {
        this.origin = Origin.lines(file);
        this.text = text;
        this.grid = new GridBuilder(origin);
    }

    static Grid read(String file, String text) {
        refuseLongLines(file, text);
        DelimitedText reader = new DelimitedText(file, text);
        Matcher declared = DECLARATION.matcher(text);
        if (declared.lookingAt()) {
            char character = declared.group(1).charAt(0);
            Grid.Form form = Arrays.stream(Separator.values())
                    .filter(known -> known.character == character)
                    .map(known -> known.form)
                    .findFirst()
                    .orElse(Grid.Form.TABS_OR_BARS);
            return reader.separatedBy(character, form, declared.end());
        }
        Separator separator = Separator.of(text);
        if (separator == Separator.NONE && isQuotedLineByLine(text)) {
            return read(file, text.lines().map(DelimitedText::unquoted).collect(Collectors.joining("\n")));
        }
        return separator == Separator.SPACES
                ? reader.separatedBySpaces()
                : reader.separatedBy(separator.character, separator.form, 0);
    }

    static void refuseLongLines(String file, String text) {
        int start = 0;
        int line = 1;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\n' || c == '\r') {
                line += endsLine(text, i) ? 1 : 0;
                start = i + 1;
            } else if (i - start >= FileLimits.RECORD_CHARACTERS) {
                throw FileLimits.exceeded(
                        Origin.lines(file).place(line), FileLimits.RECORD_CHARACTERS, "characters in a record");
            }
        }
    }

    private static boolean endsLine(String text, int at) {
        return text.charAt(at) == '\n' || (text.charAt(at) == '\r' && !text.startsWith("\n", at + 1));
    }

    /** What a spreadsheet saves after it has opened a CSV file with the wrong separator. */
    private static boolean isQuotedLineByLine(String text) {
        List<String> lines = text.lines().filter(one -> !one.isBlank()).limit(5).toList();
        return !lines.isEmpty()
                && lines.stream().allMatch(one -> one.startsWith("\"") && one.endsWith("\"") && one.contains(","));
    }

    private static String unquoted(String line) {
        return line.length() > 1 && line.startsWith("\"") && line.endsWith("\"")
                ? line.substring(1, line.length() - 1).replace("\"\"", "\"")
                : line;
    }

    private Grid separatedBy(char separator, Grid.Form form, int start) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
        Pattern splitter = Pattern.compile(Pattern.quote(String.valueOf(separator)));
        int openQuotes = 0;
        for (int from = readRecords(format, splitter, start);
                from < text.length();
                from = readRecords(format, splitter, from)) {
            if (++openQuotes > MOST_OPEN_QUOTES) {
                throw FileLimits.exceeded(origin.place(lineAt(from)), MOST_OPEN_QUOTES, "quotes that are never closed");
            }
            int end = from;
            while (end < text.length() && !endsLine(text, end)) {
                end++;
            }
            add(
                    Arrays.stream(splitter.split(text.substring(from, end), -1))
                            .map(cell -> unquoted(cell.strip()))
                            .toList(),
                    lineAt(from));
            from = Math.min(end + 1, text.length());
        }
        return grid.build(form);
    }

    /** Reads records until the end or a quote that runs away, and returns where that record starts. */
    private int readRecords(CSVFormat format, Pattern splitter, int from) {
        Window window = new Window(from);
        int lastStart = -1;
        long linesRead = 0;
        int firstLine = lineAt(from);
        try (CSVParser parser = format.parse(window)) {
            for (CSVRecord record : parser) {
                int start = from + (int) record.getCharacterPosition();
                List<String> cells = Arrays.asList(record.values());
                boolean severalLines = parser.getCurrentLineNumber() != linesRead + 1;
                if (severalLines && cells.stream().anyMatch(cell -> swallowsRows(cell, splitter))) {
                    return start;
                }
                add(cells, lineAt(start));
                lastStart = start;
                linesRead = parser.getCurrentLineNumber();
                window.allowAnotherRecord();
            }
            return text.length();
        } catch (IOException | UncheckedIOException neverClosed) {
            int start = Math.max(from, lastStart);
            while (start < text.length() && lineAt(start) < firstLine + linesRead) {
                start++;
            }
            return start;
        }
    }

    /** A cell may span lines, but not lines that hold separators and values. */
    private static boolean swallowsRows(String cell, Pattern splitter) {
        return (cell.indexOf('\n') >= 0 || cell.indexOf('\r') >= 0)
                && cell.lines()
                        .filter(part -> splitter.matcher(part).find())
                        .flatMap(splitter::splitAsStream)
                        .map(Text::trim)
                        .anyMatch(piece -> NumberText.parse(piece) != null || DateText.parse(piece) != null);
    }

    private int lineAt(int position) {
        for (; counted < position; counted++) {
            line += endsLine(text, counted) ? 1 : 0;
        }
        return line;
    }

    private void add(List<String> cells, int number) {
        for (int column = 0; column < cells.size(); column++) {
            String cell = cells.get(column);
            // Exporters write ="007" to keep a spreadsheet from converting the cell, and joined files keep their marks.
            boolean wrapped = cell.startsWith("=\"") || cell.startsWith("\uFEFF\"");
            grid.text(column, wrapped ? unquoted(cell.substring(1)) : cell);
        }
        grid.endRow(number);
    }

    /** Columns that are lined up may hold single spaces, as in {@code C Fund}, so wide gaps are tried too. */
    private Grid separatedBySpaces() {
        List<String> sample =
                text.lines().filter(one -> !one.isBlank()).limit(300).toList();
        int inGaps = commonest(sample.stream().map(one -> betweenWideGaps(one).size()));
        boolean linedUp = sample.stream()
                                .map(DelimitedText::betweenWideGaps)
                                .filter(cells -> cells.size() == inGaps
                                        && cells.stream().noneMatch(DelimitedText::isSeveralNumbers))
                                .count()
                        * 5
                >= sample.size() * 4L;
        int usual = linedUp
                ? inGaps
                : commonest(sample.stream().map(one -> words(one).size()));
        int number = 0;
        for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
            String one = lines.next();
            List<String> words = words(one);
            List<String> wide = betweenWideGaps(one);
            boolean headsRowNames = words.size() != usual && wide.size() == usual - 1 && wide.size() > 1;
            add(wide.size() == usual || headsRowNames ? wide : words, ++number);
        }
        return grid.build(Grid.Form.SPACES);
    }

    private static int commonest(Stream<Integer> widths) {
        return widths
                .filter(width -> width > 1)
                .collect(Collectors.groupingBy(width -> width, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(0);
    }

    private static boolean isSeveralNumbers(String cell) {
        return words(cell).stream()
                                .filter(word -> NumberText.parse(word) != null)
                                .count()
                        > 1
                && DateText.parse(cell) == null;
    }

    private static List<String> betweenWideGaps(String line) {
        return WIDE_GAP.splitAsStream(line.strip()).map(DelimitedText::unquoted).toList();
    }

    private static List<String> words(String line) {
        List<String> cells = new ArrayList<>();
        for (String word : Separator.SPACES.split(line)) {
            if (!cells.isEmpty() && TIME_OF_DAY.matcher(word).matches()) {
                cells.set(cells.size() - 1, cells.get(cells.size() - 1) + " " + word);
            } else {
                cells.add(word);
            }
        }
        return cells;
    }

    /** The text from some point on, which fails rather than feed the parser a record past the limit. */
    private final class Window extends Reader {
        private static final int READ_AHEAD = 16_384;

        private int position;
        private int limit;

        Window(int position) {
            this.position = position;
            allowAnotherRecord();
        }

        void allowAnotherRecord() {
            limit = position + FileLimits.RECORD_CHARACTERS + READ_AHEAD;
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            if (position > limit) {
                throw new IOException("a quoted cell does not end");
            }
            int count = Math.min(length, text.length() - position);
            text.getChars(position, position + count, buffer, offset);
            position += count;
            return count == 0 && length > 0 ? -1 : count;
        }

        @Override
        public void close() {}
    }
}
