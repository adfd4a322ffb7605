package io.regimewatch.files.internal.layout;

import io.regimewatch.files.internal.cells.Field;
import io.regimewatch.files.internal.cells.Subject;
import io.regimewatch.files.internal.cells.Vocabulary;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reads one row of headings as the names of instruments. A name may look like a field, as in {@code Shares,Bonds}, and
 * a heading may hold both, as in {@code SPY.Close} or {@code Growth Benchmark}.
 */
final class WideColumns {
    private static final double SAME_ORDER_OF_SIZE = 20;
    private static final double LOWEST_WHOLE_PRICE = 100;

    private final ColumnValues values;
    private final FundFields fields;

    /**
     * An instrument's column.
     *
     * @param amongFields whether it was chosen among other columns of the same instrument
     */
    record Pick(NumberColumn column, String name, boolean amongFields) {}

    WideColumns(ColumnValues values, FundFields fields) {
        this.values = values;
        this.fields = fields;
    }

    /**
     * Whether the headings are rather those of several instruments than the fields of one.
     *
     * @param best the columns that would be the one instrument's price
     * @param noPrices how many more columns are known to hold sizes or payouts
     */
    boolean areInstruments(List<NumberColumn> columns, List<NumberColumn> best, int noPrices) {
        if (best.isEmpty()
                || columns.stream()
                        .noneMatch(column -> column.field().isSurePrice() && column.subject() != Subject.BENCHMARK)) {
            boolean oneFund = best.size() == 1
                    && (best.get(0).subject() == Subject.TOTAL_RETURN && columns.size() == 2)
                    && values.moveAlike(columns.get(0), columns.get(1)).orElse(false);
            return !oneFund
                    && (columns.stream()
                                    .anyMatch(column -> !column.field().isKnown()
                                            && (best.isEmpty() || column.subject() != Subject.BENCHMARK))
                            || (columns.size() > best.size() && columns.stream().allMatch(this::isUsualName)));
        }
        List<NumberColumn> others =
                columns.stream().filter(column -> !best.contains(column)).toList();
        long funds = others.stream()
                .filter(column -> (column.isNameOnly() && values.movesLikePrice(column)) || isUsualName(column))
                .filter(column -> !Field.isDaysRange(column.heading()))
                .count();
        int enough = Field.mayBeWholeFund(best.get(0).heading())
                        || Vocabulary.tokens(best.get(0).heading()).size() > 1
                ? 3
                : 2;
        return best.size() == 1 && funds >= enough && funds > 2 * (others.size() - funds + noPrices);
    }

    private boolean isUsualName(NumberColumn column) {
        return Field.isUsualName(column.heading())
                && (column.field().kind() != Field.Kind.OTHER || movesLikeFund(column, List.of()));
    }

    /** The instruments among some columns; the other columns can hold no prices, but their headings tell of fields. */
    List<Pick> pick(List<NumberColumn> columns, List<NumberColumn> noPrices) {
        Map<String, List<NumberColumn>> stems = new HashMap<>();
        Stream.concat(columns.stream(), noPrices.stream())
                .forEach(column -> Field.compound(column.heading())
                        .ifPresent(parts -> stems.computeIfAbsent(parts.name(), name -> new ArrayList<>())
                                .add(column.as(noPrices.contains(column) ? Field.UNKNOWN : parts.field()))));
        stems.values()
                .removeIf(group -> group.size() < 2
                        || group.stream().noneMatch(column -> column.field().isSurePrice()));
        Set<Integer> taken = stems.values().stream()
                .flatMap(List::stream)
                .map(NumberColumn::index)
                .collect(Collectors.toSet());
        List<NumberColumn> names =
                columns.stream().filter(column -> !column.field().isKnown()).toList();
        List<NumberColumn> plain = columns.stream()
                .filter(column -> !taken.contains(column.index())
                        && (columns.size() == 1 || !column.heading().isEmpty()))
                .filter(column -> column.field().kind() != Field.Kind.OTHER || isFundNamedLikeField(column, names))
                .toList();
        List<Pick> picks = new ArrayList<>();
        stems.forEach((name, group) ->
                fields.best(group).stream().limit(1).forEach(column -> picks.add(new Pick(column, name, true))));
        plain.forEach(column -> picks.add(new Pick(column, column.heading(), false)));
        picks.sort(Comparator.comparingInt(pick -> pick.column().index()));
        List.copyOf(picks).stream().filter(pick -> !pick.amongFields()).forEach(pick -> joinIfField(pick, picks));
        return picks;
    }

    private boolean isFundNamedLikeField(NumberColumn column, List<NumberColumn> names) {
        boolean amongItsLike = names.size() > 1
                || names.stream()
                        .anyMatch(name -> Math.abs(StrictMath.log(values.level(name) / values.level(column)))
                                < StrictMath.log(SAME_ORDER_OF_SIZE));
        boolean mayBeName = Vocabulary.tokens(column.heading()).size() == 1
                && (column.subject() != Subject.SIZE
                        || Vocabulary.bare(column.heading()).equals("units"));
        return movesLikeFund(column, names) && (Field.isUsualName(column.heading()) || (mayBeName && amongItsLike));
    }

    /** Whole numbers are years, codes and counts, unless the prices beside them are whole too, as in yen. */
    private boolean movesLikeFund(NumberColumn column, List<NumberColumn> names) {
        return values.movesLikePrice(column)
                && (!values.isWhole(column)
                        || (!names.isEmpty()
                                && names.stream().allMatch(values::isWhole)
                                && values.level(column) >= LOWEST_WHOLE_PRICE
                                && !values.standsStill(column)));
    }

    /** Drops "Growth Benchmark" beside "Growth", and reads "Growth Total Return" in its place. */
    private void joinIfField(Pick field, List<Pick> picks) {
        NumberColumn column = field.column();
        boolean benchmark = column.subject() == Subject.BENCHMARK;
        if (!benchmark && !FundFields.saysTotalReturn(column)) {
            return;
        }
        for (int i = 0; i < picks.size(); i++) {
            Pick fund = picks.get(i);
            boolean its =
                    !fund.equals(field) && (picks.size() == 2 || Vocabulary.isHeadingOf(column.heading(), fund.name()));
            if (its
                    && (benchmark
                            || (!FundFields.saysTotalReturn(fund.column())
                                    && values.moveAlike(fund.column(), column).orElse(false)))) {
                picks.set(i, benchmark ? fund : new Pick(column, fund.name(), fund.amongFields()));
                picks.remove(field);
                return;
            }
        }
    }
}
