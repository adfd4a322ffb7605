package io.regimewatch.reports.internal.portfolio;

import io.regimewatch.model.InputException;
import io.regimewatch.reports.internal.study.StudyInput;
import io.regimewatch.reports.internal.study.StudyPrices;
import io.regimewatch.studies.portfolio.stress.Period;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The past periods that a user asks for. */
public final class Periods {
    private static final String FOUND = "found";
    private static final String NAMED = "named";

    /** The names that stand for one or more periods. */
    public static final List<String> CRISES = Stream.concat(
                    Period.NAMED_CRISES.stream().map(Period::name), Stream.of(NAMED, FOUND))
            .toList();

    /** A period may reach this many days past the prices, so that it can start on New Year's Day. */
    private static final int GRACE = 7;

    private Periods() {}

    /** The dates and the crises asked for; with neither, every crisis that was found or, without a market, named. */
    public static List<Period> chosen(
            StudyInput input, @Nullable LocalDate from, @Nullable LocalDate to, @Nullable List<String> crises) {
        StudyPrices prices = input.prices();
        List<Period> periods = new ArrayList<>();
        if (from != null) {
            periods.add(covered(new Period("Chosen dates", from, to == null ? latest(from, prices) : to), prices));
        } else if (to != null) {
            throw new InputException("--to needs --from");
        }
        List<String> usual = from != null ? List.of() : List.of(input.market().isPresent() ? FOUND : NAMED);
        for (String typed : Objects.requireNonNullElse(crises, usual)) {
            String name = typed.strip().toLowerCase(Locale.ROOT);
            periods.addAll(
                    switch (name) {
                        case FOUND ->
                            input.marketFor("--crisis " + FOUND).regimes().crises();
                        case NAMED -> namedWithin(prices.first(), prices.last());
                        default -> List.of(covered(named(name), prices));
                    });
        }
        if (periods.isEmpty()) {
            throw new InputException("the prices from %s to %s hold no such crisis; give --from and --to"
                    .formatted(prices.first(), prices.last()));
        }
        return periods.stream().distinct().toList();
    }

    private static LocalDate latest(LocalDate start, StudyPrices prices) {
        if (!start.isBefore(prices.last())) {
            throw new InputException("--from is " + start + ", but the prices end on " + prices.last());
        }
        return prices.last();
    }

    private static Period named(String name) {
        return Period.NAMED_CRISES.stream()
                .filter(crisis -> crisis.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "no crisis is called \"" + name + "\"; --crisis takes " + String.join(", ", CRISES)));
    }

    private static Period covered(Period period, StudyPrices prices) {
        if (period.from().plusDays(GRACE).isBefore(prices.first())
                || period.to().minusDays(GRACE).isAfter(prices.last())
                || !period.to().isAfter(prices.first())) {
            throw new InputException(("the period from %s to %s (%s) is not within the prices, which run from %s to %s;"
                            + " a file with a longer index would serve as a proxy")
                    .formatted(period.from(), period.to(), period.name(), prices.first(), prices.last()));
        }
        return period.from().isBefore(prices.first()) ? new Period(period.name(), prices.first(), period.to()) : period;
    }

    /** The named crises that lie between two dates. */
    public static List<Period> namedWithin(LocalDate first, LocalDate last) {
        return Period.NAMED_CRISES.stream()
                .filter(crisis -> !crisis.from().isBefore(first) && !crisis.to().isAfter(last))
                .toList();
    }
}
