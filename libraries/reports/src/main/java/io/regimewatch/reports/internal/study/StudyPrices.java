package io.regimewatch.reports.internal.study;

import io.regimewatch.model.InputException;
import io.regimewatch.model.internal.prices.Doubt;
import io.regimewatch.presentation.Numbers;
import io.regimewatch.schemas.Limits;
import io.regimewatch.studies.portfolio.PriceHistory;
import io.regimewatch.studies.portfolio.ReturnTable;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Prices up to a date, as the maths takes them. Each series and table is made once. */
public final class StudyPrices {

    private static final int MOST_DOUBTS = 10;

    private final List<String> names;
    private final Function<String, Optional<PriceHistory>> source;
    private final List<Doubt> doubts;
    private final LocalDate asOf;
    private final Map<String, Optional<PriceHistory>> histories = new HashMap<>();
    private final Map<List<String>, ReturnTable> tables = new HashMap<>();
    private @Nullable List<PriceHistory> daily;

    /**
     * The prices of some instruments.
     *
     * @param source an instrument's prices up to {@code asOf}, if it has any
     * @param doubts what the check of the prices found
     */
    public StudyPrices(
            List<String> names, Function<String, Optional<PriceHistory>> source, List<Doubt> doubts, LocalDate asOf) {
        this.doubts = List.copyOf(doubts);
        this.names = List.copyOf(names);
        this.source = source;
        this.asOf = asOf;
    }

    public PriceHistory history(String instrument) {
        return find(instrument)
                .orElseThrow(() -> new InputException("\"" + instrument + "\" has no prices up to " + asOf));
    }

    /** Every instrument that has daily prices: at least one. */
    public List<PriceHistory> daily() {
        if (daily == null) {
            daily = names.stream()
                    .flatMap(name -> find(name).stream())
                    .filter(PriceHistory::isDaily)
                    .toList();
        }
        if (daily.isEmpty()) {
            throw new InputException(
                    "the files hold no daily prices" + (asOf.isBefore(Limits.LAST_DATE) ? " up to " + asOf : ""));
        }
        return daily;
    }

    public LocalDate first() {
        return daily().stream()
                .map(PriceHistory::first)
                .min(Comparator.naturalOrder())
                .orElseThrow();
    }

    public LocalDate last() {
        return daily().stream()
                .map(PriceHistory::last)
                .max(Comparator.naturalOrder())
                .orElseThrow();
    }

    public ReturnTable table(Collection<String> instruments) {
        return tables.computeIfAbsent(
                instruments.stream().distinct().toList(),
                names -> ReturnTable.of(names.stream().map(this::history).toList()));
    }

    /** What a reader must know of some instruments' prices, for the doubts whose first and last date pass a test. */
    public List<String> doubts(Collection<String> instruments, BiPredicate<LocalDate, LocalDate> dates) {
        List<String> all = doubts.stream()
                .filter(doubt -> doubt.kind() != Doubt.Kind.GAP
                        && instruments.contains(doubt.instrument())
                        && dates.test(doubt.date(), doubt.lastDate()))
                .sorted(Comparator.comparing(doubt -> !doubt.serious()))
                .map(doubt -> doubt.message()
                        + (doubt.kind() == Doubt.Kind.FROZEN
                                ? " The study takes it as it is, which understates the risk."
                                : " " + doubt.handling() + " " + doubt.remedy()))
                .distinct()
                .toList();
        return all.size() <= MOST_DOUBTS
                ? all
                : Stream.concat(
                                all.stream().limit(MOST_DOUBTS),
                                Stream.of("'regimewatch check' lists "
                                        + Numbers.count(all.size() - MOST_DOUBTS, "more doubt") + "."))
                        .toList();
    }

    private Optional<PriceHistory> find(String instrument) {
        return histories.computeIfAbsent(instrument, source);
    }
}
