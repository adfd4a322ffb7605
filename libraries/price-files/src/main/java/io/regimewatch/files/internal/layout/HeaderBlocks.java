package io.regimewatch.files.internal.layout;

import io.regimewatch.files.internal.cells.DateText;
import io.regimewatch.files.internal.cells.Grid;
import io.regimewatch.files.internal.cells.NumberText;
import io.regimewatch.files.internal.cells.Row;
import io.regimewatch.files.internal.cells.Text;
import io.regimewatch.files.internal.cells.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Cuts a panel where its header repeats or changes, and tells rows of data from titles, totals and footers. */
public final class HeaderBlocks {
    private static final int MOST_ROWS_ABOVE = 60;
    private static final int MOST_STRAY_ROWS = 3;
    private static final Pattern WORD = Pattern.compile("\\p{L}{4}");

    private final Grid grid;
    private final ReadLog log;
    private final List<HeaderBlock> blocks = new ArrayList<>();
    private final List<Row> passedOver = new ArrayList<>();
    /** The rows without a date since the last row with one. */
    private final List<Row> gap = new ArrayList<>();
    /** Dated rows without a number at the top, which are data unless a header follows them. */
    private final List<Row> unproven = new ArrayList<>();

    private int dateColumn;

    private HeaderBlocks(Panel panel, ReadLog log) {
        this.grid = panel.grid();
        this.log = log;
        this.dateColumn = panel.dateColumn();
    }

    public static List<HeaderBlock> of(Panel panel, ReadLog log) {
        return new HeaderBlocks(panel, log).cut();
    }

    private List<HeaderBlock> cut() {
        List<Row> rows = grid.rows();
        Set<String> dateHeadings = rows.stream()
                .limit(MOST_ROWS_ABOVE)
                .map(row -> row.text(dateColumn))
                .filter(text -> DateText.parse(text) == null && Vocabulary.isDate(text))
                .collect(Collectors.toSet());
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            if (DateText.parse(row.text(dateColumn)) == null) {
                unproven.clear();
                gap.add(row);
                followDates(row, rows.get(Math.min(i + 1, rows.size() - 1)), dateHeadings);
            } else if (blocks.isEmpty() && numbers(row, dateColumn) == 0) {
                unproven.add(row);
            } else {
                closeGap(row);
                current().rows().add(row);
            }
        }
        if (!blocks.isEmpty()) {
            gap.forEach(this::afterTheData);
        }
        // A date and a number among the titles, above the first real header.
        if (blocks.size() > 1
                && blocks.get(0).rows().size() <= MOST_STRAY_ROWS
                && !namesDates(blocks.get(0))
                && namesDates(blocks.get(1))) {
            passedOver.addAll(0, blocks.remove(0).rows());
        }
        if (!passedOver.isEmpty()) {
            log.note(grid.place(passedOver.get(0)) + ": passed over "
                    + passedOver.get(0).shown()
                    + (passedOver.size() > 1 ? " and " + Text.count(passedOver.size() - 1, "more row") : "")
                    + ", as not prices.");
        }
        return blocks;
    }

    /** Files that were joined may have their dates in another column from some header on. */
    private void followDates(Row header, Row next, Set<String> dateHeadings) {
        if (!dateHeadings.contains(header.text(dateColumn)) && DateText.parse(next.text(dateColumn)) == null) {
            IntStream.range(0, header.width())
                    .filter(column -> dateHeadings.contains(header.text(column)) && DateText.isSpelt(next.text(column)))
                    .findFirst()
                    .ifPresent(column -> dateColumn = column);
        }
    }

    private HeaderBlock current() {
        return blocks.get(blocks.size() - 1);
    }

    private void closeGap(Row next) {
        if (gap.isEmpty() && !blocks.isEmpty()) {
            return;
        }
        if (blocks.isEmpty() || gap.stream().anyMatch(row -> isNewHeader(row, next))) {
            int from = 0;
            while (!blocks.isEmpty()
                    && numbers(gap.get(from), current().dateColumn()) > 0
                    && !isNewHeader(gap.get(from), next)) {
                afterTheData(gap.get(from++));
            }
            int to = gap.size();
            while (to > from && isDataWithBadDate(gap.get(to - 1), to - 1 > from)) {
                to--;
            }
            gap.subList(from, to).stream()
                    .filter(row -> numbers(row, dateColumn) > 0
                            && row.filled().stream().anyMatch(DateText::isSpelt))
                    .forEach(passedOver::add);
            List<Row> rows = new ArrayList<>(gap.subList(to, gap.size()));
            rows.addAll(unproven);
            blocks.add(new HeaderBlock(
                    List.copyOf(gap.subList(Math.max(from, to - MOST_ROWS_ABOVE), to)), rows, dateColumn));
        } else {
            gap.forEach(this::amidTheData);
        }
        gap.clear();
        unproven.clear();
    }

    private static boolean namesDates(HeaderBlock block) {
        return block.above().stream().anyMatch(row -> Vocabulary.isDate(row.text(block.dateColumn())));
    }

    private boolean namesDates(Row row) {
        return Vocabulary.isDate(row.text(dateColumn));
    }

    /** Taking a header for a bad row would put prices under the wrong names, and so would the reverse. */
    private boolean isNewHeader(Row row, Row next) {
        List<String> names = IntStream.range(0, row.width())
                .filter(column -> column != dateColumn)
                .mapToObj(row::text)
                .filter(cell -> !NumberText.isMissing(cell) && !DateText.isSpelt(cell))
                .toList();
        if (names.isEmpty()
                || (namesDates(row) && !row.text(dateColumn).matches("(?i).*\\b(no|not|bad|invalid|missing)\\b.*"))) {
            return !names.isEmpty() && names.stream().noneMatch(HeaderBlocks::isFraction);
        }
        HeaderBlock block = current();
        if (numbers(row, dateColumn) > 0) {
            return block.above().stream().anyMatch(old -> old.cells().equals(row.cells()));
        }
        boolean knownName = block.above().stream()
                .anyMatch(old -> old.text(block.dateColumn()).equals(row.text(dateColumn))
                        && old.filled().stream().anyMatch(names::contains));
        boolean setApart = !row.adjoins(block.rows().get(block.rows().size() - 1)) && next.adjoins(row);
        return knownName
                || ((setApart || row.isEmpty(dateColumn))
                        && names.size() >= numbers(next, dateColumn)
                        && !Vocabulary.isComment(row));
    }

    /** Whole numbers may be names, as of funds called 2030 and 2040, or facts such as "Decimals: 4". */
    private boolean isDataWithBadDate(Row row, boolean underAnother) {
        String label = row.text(dateColumn);
        if (underAnother && row.filled().size() == 1) {
            return looksLikeDate(row.filled().get(0));
        }
        if (numbers(row, dateColumn) == 0
                || Vocabulary.isComment(row)
                || Vocabulary.isRemark(label)
                || Vocabulary.instrumentRank(label) >= 0) {
            return false;
        }
        return row.filled().stream().anyMatch(HeaderBlocks::isFraction)
                ? underAnother || !WORD.matcher(label).find()
                : looksLikeDate(label);
    }

    private void amidTheData(Row row) {
        boolean heading = row.filled().size() == 1
                && !looksLikeDate(row.filled().get(0))
                && row.filled().get(0).chars().anyMatch(Character::isLetter);
        if (heading || Vocabulary.isSummary(row.filled().get(0)) || Vocabulary.isComment(row)) {
            passedOver.add(row);
        } else if (!row.filled().stream().allMatch(NumberText::isMissing)) {
            current().rows().add(row);
        }
    }

    private void afterTheData(Row row) {
        HeaderBlock block = current();
        String label = row.text(block.dateColumn());
        boolean hasNumbers = numbers(row, block.dateColumn()) > 0;
        boolean footer = Vocabulary.isSummary(row.filled().get(0))
                || Vocabulary.isRemark(label)
                || Vocabulary.isComment(row)
                || !row.adjoins(block.rows().get(block.rows().size() - 1));
        if (looksLikeDate(label) || (hasNumbers && !footer)) {
            block.rows().add(row);
        } else if (hasNumbers) {
            passedOver.add(row);
        }
    }

    private static boolean looksLikeDate(String text) {
        return text.chars().filter(Character::isDigit).count() >= 3
                && !WORD.matcher(text).find()
                && !text.startsWith("#")
                && !text.startsWith("©");
    }

    private static boolean isFraction(String cell) {
        NumberText number = NumberText.parse(cell);
        return number != null && !number.isWhole();
    }

    private static long numbers(Row row, int besides) {
        return IntStream.range(0, row.width())
                .filter(column -> column != besides && NumberText.of(row, column) != null)
                .count();
    }
}
