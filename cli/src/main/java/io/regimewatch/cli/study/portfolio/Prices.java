package io.regimewatch.cli.study.portfolio;

import io.regimewatch.files.PriceSeries;
import io.regimewatch.files.PriceSet;
import io.regimewatch.schemas.Limits;
import io.regimewatch.studies.portfolio.PriceHistory;
import io.regimewatch.studies.portfolio.ReturnTable;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The files' prices up to a date, as the maths takes them. Each series and table is made once. */
final class Prices {
    private final PriceSet all;
    private final LocalDate asOf;
    private final Map<String, Optional<PriceHistory>> histories = new HashMap<>();
    private final Map<List<String>, ReturnTable> tables = new HashMap<>();
    private @Nullable List<PriceHistory> daily;

    Prices(PriceSet all, LocalDate asOf) {
        this.all = all;
        this.asOf = asOf;
    }

    PriceSet all() {
        return all;
    }

    /** An instrument's name as the files spell it. */
    String name(String typed) {
        return all.get(typed.strip()).name();
    }

    List<String> names(List<String> typed) {
        return typed.stream().map(this::name).distinct().toList();
    }

    PriceHistory history(String instrument) {
        return find(instrument)
                .orElseThrow(() -> new IllegalArgumentException("\"" + instrument + "\" has no prices up to " + asOf));
    }

    /** Every instrument that has daily prices: at least one. */
    List<PriceHistory> daily() {
        if (daily == null) {
            daily = all.names().stream()
                    .flatMap(name -> find(name).stream())
                    .filter(PriceHistory::isDaily)
                    .toList();
        }
        if (daily.isEmpty()) {
            throw new IllegalArgumentException(
                    "the files hold no daily prices" + (asOf.isBefore(Limits.LAST_DATE) ? " up to " + asOf : ""));
        }
        return daily;
    }

    LocalDate first() {
        return daily().stream()
                .map(PriceHistory::first)
                .min(Comparator.naturalOrder())
                .orElseThrow();
    }

    LocalDate last() {
        return daily().stream()
                .map(PriceHistory::last)
                .max(Comparator.naturalOrder())
                .orElseThrow();
    }

    ReturnTable table(Collection<String> instruments) {
        return tables.computeIfAbsent(
                instruments.stream().distinct().toList(),
                names -> ReturnTable.of(names.stream().map(this::history).toList()));
    }

    private Optional<PriceHistory> find(String instrument) {
        return histories.computeIfAbsent(instrument, name -> {
            PriceSeries series = all.get(name);
            double[] prices = series.prices();
            NavigableMap<LocalDate, Double> byDate = new TreeMap<>();
            for (int i = 0; i < prices.length && !series.dates().get(i).isAfter(asOf); i++) {
                byDate.put(series.dates().get(i), prices[i]);
            }
            return byDate.isEmpty() ? Optional.empty() : Optional.of(new PriceHistory(name, byDate));
        });
    }
}
