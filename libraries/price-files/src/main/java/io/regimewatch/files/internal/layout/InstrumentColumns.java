package io.regimewatch.files.internal.layout;

import io.regimewatch.files.internal.cells.DateText;
import io.regimewatch.files.internal.cells.Field;
import io.regimewatch.files.internal.cells.NumberText;
import io.regimewatch.files.internal.cells.Vocabulary;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the column, or the two, that say which instrument a row of a long table is about. */
public final class InstrumentColumns {
    private static final Pattern ISIN = Pattern.compile("[A-Z]{2}[A-Z0-9]{9}\\d");
    private static final int SAMPLED_ROWS = 20;

    private final HeaderBlock block;
    private final Header header;
    private final List<ColumnProfile> profiles;
    private final int rows;
    private final long dates;

    private InstrumentColumns(HeaderBlock block, Header header, List<ColumnProfile> profiles) {
        this.block = block;
        this.header = header;
        this.profiles = profiles;
        this.rows = block.rows().size();
        this.dates = distinct(List.of(block.dateColumn()));
    }

    /** The columns, or none if the table is not long. */
    public static List<Integer> of(HeaderBlock block, Header header, List<ColumnProfile> profiles) {
        return new InstrumentColumns(block, header, profiles).find();
    }

    /** The column of ISINs or other codes beside the names, if there is one. */
    public static OptionalInt code(
            HeaderBlock block, Header header, List<ColumnProfile> profiles, List<Integer> naming) {
        InstrumentColumns columns = new InstrumentColumns(block, header, profiles);
        List<Integer> others = IntStream.range(0, profiles.size())
                .filter(column -> column != block.dateColumn() && column != naming.get(0))
                .boxed()
                .toList();
        return Stream.concat(
                        others.stream().filter(columns::holdsIsins),
                        others.stream().filter(column -> columns.holdsCodes(column, naming)))
                .mapToInt(column -> column)
                .findFirst();
    }

    private boolean holdsIsins(int column) {
        return block.rows().stream()
                .limit(SAMPLED_ROWS)
                .anyMatch(row -> ISIN.matcher(row.text(column)).matches());
    }

    /** A manager's code is shared by the funds of a day, and a row's number is new in every row. */
    private boolean holdsCodes(int column, List<Integer> naming) {
        String heading = header.heading(column);
        if (!Vocabulary.isCodeHeading(heading)
                || Vocabulary.isCurrencyHeading(heading)
                || !profiles.get(column).isWhole()
                || profiles.get(column).counts()) {
            return false;
        }
        long codes = distinct(List.of(column));
        return codes <= 2 * distinct(naming)
                && keys(List.of(column)) >= keys(naming) * 0.95
                && (codes > 1 || rank(column) >= 0);
    }

    private List<Integer> find() {
        List<Integer> texts = IntStream.range(0, profiles.size())
                .filter(this::mayName)
                .boxed()
                .toList();
        Map<Integer, Long> keys =
                texts.stream().collect(Collectors.toMap(column -> column, column -> keys(List.of(column))));
        Optional<Integer> best = texts.stream()
                .filter(column -> names(column, keys.getOrDefault(column, 0L)))
                .max(Comparator.comparing((Integer column) -> keys.getOrDefault(column, 0L) * 20 / rows)
                        .thenComparing(column -> !profiles.get(column).isNumeric())
                        .thenComparing(column -> rank(column) < 0 ? Integer.MIN_VALUE : -rank(column)));
        if (best.isEmpty()) {
            return List.of();
        }
        int first = best.get();
        long repeats = rows - keys.getOrDefault(first, 0L);
        return texts.stream()
                .filter(second ->
                        repeats * 5 > rows && second != first && (rows - keys(List.of(first, second))) * 10 <= repeats)
                .findFirst()
                .map(second -> List.of(first, second))
                .orElse(List.of(first));
    }

    private int rank(int column) {
        return Vocabulary.instrumentRank(header.heading(column));
    }

    /** Text, or whole numbers under a heading such as "Fund code" on dates that repeat. */
    private boolean mayName(int column) {
        ColumnProfile profile = profiles.get(column);
        if (column == block.dateColumn() || DateText.isSpelt(block.rows().get(0).text(column))) {
            return false;
        }
        boolean certain = rank(column) >= 0
                && rank(column) < Vocabulary.instrumentRank("title")
                && hasHeading(Field::isSurePrice);
        if (!profile.isNumeric()) {
            return (profile.hasText() || certain)
                    && block.rows().stream().filter(row -> !row.isEmpty(column)).count() * 2 > rows;
        }
        if (rank(column) < 0
                || profiles.stream().filter(ColumnProfile::isNumeric).count() < 2) {
            return false;
        }
        long codes = distinct(List.of(column));
        boolean datesRepeat = dates * 3 <= rows * 2L;
        return certain
                ? profile.isWhole() || profile.hasText() || datesRepeat
                : (profile.hasText() && codes * 2 <= rows)
                        || (profile.isWhole() && datesRepeat && (codes < rows || dates == 1));
    }

    private boolean hasHeading(Predicate<Field> test) {
        return IntStream.range(0, profiles.size())
                .mapToObj(header::heading)
                .map(Field::of)
                .anyMatch(test);
    }

    /** Whether a column tells apart rows of one date, or is headed as names and has fewer of them than dates. */
    private boolean names(int column, long keys) {
        long repeats = rows - dates;
        long values = distinct(List.of(column));
        boolean onePrice = hasHeading(Field::isPrice)
                || profiles.stream().filter(ColumnProfile::isNumeric).count() == 1;
        boolean separates = repeats * 10 >= rows && (keys - dates) * 3 >= repeats && (values < rows || dates == 1);
        if (rank(column) >= 0) {
            return separates || (onePrice && (values < rows || rank(column) < Vocabulary.instrumentRank("title")));
        }
        if (header.isAbsent() && values == 1) {
            return onePrice && !NumberText.isCurrency(block.rows().get(0).text(column));
        }
        return separates;
    }

    private long keys(List<Integer> columns) {
        List<Integer> key = new ArrayList<>(columns);
        key.add(block.dateColumn());
        return distinct(key);
    }

    /** Counts hashes rather than strings, which for a million rows would not fit. */
    private long distinct(List<Integer> columns) {
        long[] hashes = block.rows().stream()
                .mapToLong(row -> {
                    long hash = 0;
                    for (int column : columns) {
                        String text = row.text(column);
                        for (int i = 0; i <= text.length(); i++) {
                            hash = (hash + (i < text.length() ? text.charAt(i) : -1)) * 0x9E3779B97F4A7C15L;
                        }
                    }
                    return hash;
                })
                .sorted()
                .toArray();
        return IntStream.range(0, hashes.length)
                .filter(i -> i == 0 || hashes[i] != hashes[i - 1])
                .count();
    }
}
