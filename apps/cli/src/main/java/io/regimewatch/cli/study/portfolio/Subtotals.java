package io.regimewatch.cli.study.portfolio;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the rows of a file of holdings that only sum or head others. Such a row has no prices, and its amount is that of
 * other rows, so that a holding is not lost for its name alone. There are three layouts:
 *
 * <ul>
 *   <li>a row that says "total", anywhere, for a run of rows or for a class;
 *   <li>a row with no instrument, next to the rows that it sums, or with no amount above them;
 *   <li>a pivot table, in which every holding stands under a row with its class and that class's sum.
 * </ul>
 */
final class Subtotals {
    private final List<HoldingRow> holdings;
    private final Set<HoldingRow> sums = new HashSet<>();
    private final Map<HoldingRow, String> classes = new HashMap<>();

    Subtotals(List<HoldingRow> rows) {
        holdings = rows.stream()
                .filter(row -> !maySum(row) && !Double.isNaN(row.size()))
                .toList();
        List<HoldingRow> candidates = rows.stream().filter(Subtotals::maySum).toList();
        for (HoldingRow row : candidates) {
            if (Double.isNaN(row.size())
                    || (row.saysTotal() ? sumsAny(row, fewest(row, candidates)) : sumsNeighbours(row))) {
                sums.add(row);
            }
        }
        // A class may be written once for its group: in a heading, or beside its first holding.
        Optional<String> current = Optional.empty();
        for (HoldingRow row :
                sums.stream().anyMatch(sum -> sum.assetClass().isPresent()) ? rows : List.<HoldingRow>of()) {
            Optional<String> before = current;
            current = sums.contains(row) && row.saysTotal()
                    ? Optional.empty()
                    : row.assetClass().or(() -> before);
            current.ifPresent(name -> classes.put(row, name));
        }
        findPivotGroups();
    }

    boolean includes(HoldingRow row) {
        return sums.contains(row);
    }

    /** A holding's own class, or else its group's. */
    Optional<String> assetClass(HoldingRow row) {
        return row.assetClass().or(() -> Optional.ofNullable(classes.get(row)));
    }

    private static boolean maySum(HoldingRow row) {
        return row.priced().isEmpty() && (row.name().isEmpty() || row.saysTotal());
    }

    /** Without the word "total", the rows must be of its class: it could be a holding whose name was forgotten. */
    private boolean sumsNeighbours(HoldingRow row) {
        List<HoldingRow> above = new ArrayList<>(
                holdings.stream().filter(one -> one.place() < row.place()).toList());
        List<HoldingRow> below = holdings.subList(above.size(), holdings.size());
        Collections.reverse(above);
        return Stream.of(above, below)
                .map(side -> side.stream()
                        .takeWhile(one -> row.assetClass().isEmpty()
                                || one.assetClass().isEmpty()
                                || one.assetClass().equals(row.assetClass()))
                        .toList())
                .anyMatch(side -> runOf(side, row.size()) > (row.labels().isEmpty() && holdings.size() > 1 ? 1 : 0));
    }

    /** A fund such as "Total Bond Market" may equal one other holding, as under equal weights. */
    private int fewest(HoldingRow row, List<HoldingRow> candidates) {
        String subject = row.totalOf();
        boolean plain = subject.split(" ", -1).length < 2
                || holdings.stream()
                        .anyMatch(one -> one.assetClass()
                                .filter(subject::equalsIgnoreCase)
                                .isPresent())
                || candidates.stream().filter(HoldingRow::saysTotal).count() > 1;
        return plain ? 1 : 2;
    }

    private boolean sumsAny(HoldingRow row, int fewest) {
        Stream<List<HoldingRow>> runs =
                IntStream.range(0, holdings.size()).mapToObj(first -> holdings.subList(first, holdings.size()));
        Stream<List<HoldingRow>> byClass =
                holdings.stream().collect(Collectors.groupingBy(HoldingRow::assetClass)).values().stream();
        return Stream.concat(runs, byClass).anyMatch(rows -> runOf(rows, row.size()) >= fewest);
    }

    /** Only where all rows fit, as one unknown holding may equal the next ones by chance. */
    private void findPivotGroups() {
        Map<HoldingRow, String> members = new HashMap<>();
        List<HoldingRow> heads = new ArrayList<>();
        int next = 0;
        while (next < holdings.size()) {
            HoldingRow head = holdings.get(next++);
            int size = runOf(holdings.subList(next, holdings.size()), head.size());
            if (size == 0) {
                return;
            }
            heads.add(head);
            holdings.subList(next, next + size).forEach(member -> members.put(member, head.name()));
            next += size;
        }
        if (heads.size() > 1 && members.size() > heads.size() && heads.stream().anyMatch(Subtotals::isUnknown)) {
            sums.addAll(heads);
            classes.putAll(members);
        }
    }

    private static boolean isUnknown(HoldingRow row) {
        return row.priced().isEmpty() && !HoldingsFile.isCash(row.name());
    }

    /** How many of the first rows come nearest to an amount; 0 if no run is near it. */
    private static int runOf(List<HoldingRow> rows, double amount) {
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        double sum = 0;
        for (int i = 0; i < rows.size(); i++) {
            sum += rows.get(i).size();
            if (isNear(sum, amount) && Math.abs(sum - amount) < least) {
                least = Math.abs(sum - amount);
                best = i + 1;
            }
        }
        return best;
    }

    private static boolean isNear(double sum, double amount) {
        return Math.abs(sum - amount) <= HoldingsFile.ROUNDING * Math.abs(amount);
    }
}
