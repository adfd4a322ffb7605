package io.regimewatch.cli.internal.study;

import io.regimewatch.cli.terminal.Output;
import io.regimewatch.files.PriceSeries;
import io.regimewatch.files.PriceSet;
import io.regimewatch.model.internal.prices.CleanPrices;
import io.regimewatch.model.internal.prices.Doubt;
import io.regimewatch.model.internal.prices.PriceRules;
import io.regimewatch.reports.internal.study.StudyPrices;
import io.regimewatch.schemas.DeclaredMove;
import io.regimewatch.schemas.MarketDefinition;
import io.regimewatch.schemas.MarketSettings;
import io.regimewatch.studies.portfolio.PriceHistory;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Puts the files' prices through the monitor's own check, so that a study sees the history that the monitor would. */
final class CheckedPrices {
    private final PriceSet all;
    private final LocalDate asOf;
    private final MarketSettings settings;
    private final Map<String, CleanPrices.Series> kept = new HashMap<>();
    private final List<Doubt> doubts = new ArrayList<>();

    CheckedPrices(PriceSet all, LocalDate asOf, MarketSettings settings) {
        this.settings = settings;
        this.all = all;
        this.asOf = asOf;
    }

    /** A market's instruments are checked among themselves, as in the monitor. The others are checked beside them. */
    StudyPrices under(Optional<MarketDefinition> market, Output output) {
        List<String> own = market.stream()
                .flatMap(one -> one.instruments().stream())
                .map(name -> all.get(name).name())
                .distinct()
                .toList();
        List<String> every =
                Stream.concat(own.stream(), all.names().stream()).distinct().toList();
        List<DayOfWeek> restDays = market.isPresent() ? check(own, true) : List.of();
        if (every.size() > own.size()) {
            restDays = check(every, market.isPresent());
        }
        if (!restDays.isEmpty()) {
            output.message("Prices that only repeat the last ones are left out, as on "
                    + restDays.stream()
                            .map(day -> day.getDisplayName(TextStyle.FULL, Locale.ENGLISH) + "s")
                            .collect(Collectors.joining(" and "))
                    + ".");
        }
        return new StudyPrices(all.names(), this::history, doubts, asOf);
    }

    private List<DayOfWeek> check(List<String> names, boolean indices) {
        List<CleanPrices.Series> series = names.stream().map(this::upToDate).toList();
        List<PriceRules.Declared> unitChanges = Stream.concat(
                        declared(settings.unitChanges()),
                        all.currencyChanges().stream()
                                .map(change -> new PriceRules.Declared(change.instrument(), change.date())))
                .toList();
        List<String> order = indices
                ? names
                : series.stream()
                        .sorted(Comparator.comparingLong(CheckedPrices::moves)
                                .reversed()
                                .thenComparing(CleanPrices.Series::name))
                        .map(CleanPrices.Series::name)
                        .toList();
        CleanPrices clean = CleanPrices.of(
                new PriceRules(
                        order,
                        indices,
                        settings.suspectJump(),
                        unitChanges,
                        declared(settings.realMoves()).toList()),
                series);
        clean.doubts().stream()
                .filter(doubt -> !kept.containsKey(doubt.instrument()))
                .forEach(doubts::add);
        clean.series().forEach(one -> kept.putIfAbsent(one.name(), one));
        return clean.restDays();
    }

    /** Moves under the names that the files have. */
    private Stream<PriceRules.Declared> declared(List<DeclaredMove> moves) {
        return moves.stream().map(move -> {
            String named = move.instrument();
            return new PriceRules.Declared(named == null ? null : all.get(named).name(), move.date());
        });
    }

    private static long moves(CleanPrices.Series series) {
        return Arrays.stream(series.returns()).filter(move -> move != 0).count();
    }

    private CleanPrices.Series upToDate(String name) {
        PriceSeries series = all.get(name);
        List<LocalDate> dates =
                series.dates().stream().takeWhile(date -> !date.isAfter(asOf)).toList();
        return new CleanPrices.Series(name, dates, Arrays.copyOf(series.prices(), dates.size()));
    }

    private Optional<PriceHistory> history(String name) {
        CleanPrices.Series series = Objects.requireNonNull(kept.get(name));
        double[] prices = series.prices();
        NavigableMap<LocalDate, Double> byDate = new TreeMap<>();
        for (int i = 0; i < prices.length; i++) {
            byDate.put(series.dates().get(i), prices[i]);
        }
        return byDate.isEmpty() ? Optional.empty() : Optional.of(new PriceHistory(name, byDate));
    }
}
