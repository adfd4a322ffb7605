package io.regimewatch.reports.internal.portfolio;

import io.regimewatch.model.InputException;
import io.regimewatch.reports.internal.study.StudyInput;
import io.regimewatch.reports.internal.study.StudyPrices;
import io.regimewatch.studies.portfolio.Filling;
import io.regimewatch.studies.portfolio.Names;
import io.regimewatch.studies.portfolio.PriceHistory;
import io.regimewatch.studies.portfolio.ReturnTable;
import io.regimewatch.studies.portfolio.stress.Period;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The returns that a study rests on.
 *
 * @param own as the prices give them
 * @param filled the same days, with those that holdings lack filled in
 * @param cash the holdings that were given no return
 */
record History(ReturnTable own, ReturnTable filled, List<Filling> fillings, List<String> priced, List<String> cash) {
    private static final int FEWEST_DAYS = 60;

    /**
     * The longest history that the holdings, once filled, share with the factors and the market. Filled days have
     * residuals, so that they count for as much risk as the others.
     */
    static History longest(StudyInput input, Holdings holdings, List<String> factors, @Nullable LocalDate since) {
        StudyPrices prices = input.prices();
        List<String> unfilled = Stream.of(factors, input.indices(), input.proxies())
                .flatMap(List::stream)
                .filter(name -> !holdings.priced().contains(name) || !factors.contains(name))
                .toList();
        List<String> needed = Stream.of(
                        holdings.priced(),
                        unfilled,
                        List.copyOf(holdings.proxies().values()))
                .flatMap(List::stream)
                .distinct()
                .toList();
        ReturnTable all = prices.table(requireSome(needed));
        List<String> bounding =
                Stream.concat(unfilled.stream(), input.indices().stream()).toList();
        ReturnTable span = all.completeFor(bounding);
        span = span.between(Objects.requireNonNullElse(since, span.start()), span.end());
        requireEnough(span, needed, since);
        History whole =
                fill(input, List.of(holdings), needed, new Period("", span.start(), span.end()), Filling::drawnInto);
        ReturnTable complete = whole.filled.between(span.start(), span.end()).completeFor(needed);
        requireEnough(complete, needed, since);
        return whole.between(complete.start(), complete.end());
    }

    /** One period, with the best guess on the filled days. */
    static History through(StudyInput input, List<Holdings> portfolios, Period period) {
        List<String> needed = Stream.concat(
                        portfolios.stream().flatMap(one -> one.priced().stream()), input.indices().stream())
                .distinct()
                .toList();
        History days = fill(input, portfolios, requireSome(needed), period, Filling::expectedInto)
                .between(period.from(), period.to());
        if (days.own.size() == 0) {
            throw new InputException("there is no trading day after " + period.from() + " and up to " + period.to());
        }
        return days;
    }

    /** Every instrument whose prices were used. */
    Stream<String> instruments() {
        return Stream.concat(priced.stream(), fillings.stream().flatMap(filling -> filling.proxies().stream()));
    }

    /** The first and the second half; none if one would be too short for a study. */
    List<History> halves() {
        LocalDate middle = own.closes().get(own.closes().size() / 2);
        return own.size() < 2 * FEWEST_DAYS
                ? List.of()
                : List.of(between(own.start(), middle), between(middle, own.end()));
    }

    private History between(LocalDate from, LocalDate to) {
        ReturnTable part = own.between(from, to);
        List<Filling> used = fillings.stream()
                .filter(filling -> part.missingDays(filling.instrument()) > 0)
                .toList();
        return new History(part, filled.between(from, to), used, priced, cash);
    }

    private static History fill(
            StudyInput input,
            List<Holdings> portfolios,
            List<String> needed,
            Period period,
            BiFunction<Filling, ReturnTable, ReturnTable> into) {
        StudyPrices prices = input.prices();
        ReturnTable seen = prices.table(needed).between(period.from(), period.to());
        Map<String, List<String>> proxies = new LinkedHashMap<>();
        for (Holdings holdings : portfolios) {
            for (String holding : holdings.priced()) {
                if (!prices.history(holding).spans(period.from(), period.to()) || seen.missingDays(holding) > 0) {
                    proxies.computeIfAbsent(holding, young -> proxies(input, holdings, young, period));
                }
            }
        }
        ReturnTable own = prices.table(
                Stream.concat(needed.stream(), proxies.values().stream().flatMap(List::stream))
                        .toList());
        List<String> cash = portfolios.stream()
                .flatMap(one -> one.cash().stream())
                .distinct()
                .toList();
        for (String holding : cash) {
            own = own.with(holding, new double[own.size()]);
        }
        List<Filling> fillings = new ArrayList<>();
        ReturnTable filled = own;
        for (Map.Entry<String, List<String>> young : proxies.entrySet()) {
            Filling filling = Filling.of(own, young.getKey(), young.getValue(), input.random(young.getKey()));
            fillings.add(filling);
            filled = into.apply(filling, filled);
        }
        return new History(own, filled, fillings, needed, cash);
    }

    /** The holding's own proxy, else those of the flag, else the market's indices, else the closest instrument. */
    private static List<String> proxies(StudyInput input, Holdings holdings, String young, Period period) {
        StudyPrices prices = input.prices();
        Predicate<String> covers =
                name -> !name.equals(young) && prices.history(name).spans(period.from(), period.to());
        String lack = "\"%s\" lacks prices between %s and %s".formatted(young, period.from(), period.to());
        String own = holdings.proxies().get(young);
        List<String> named = own == null ? input.proxies() : List.of(own);
        for (String proxy : named) {
            if (!covers.test(proxy)) {
                throw new InputException(
                        lack + ", and so does its proxy \"" + proxy + "\"; name another, or a later --from");
            }
        }
        if (!named.isEmpty()) {
            return named;
        }
        if (!input.indices().isEmpty() && input.indices().stream().allMatch(covers)) {
            return input.indices();
        }
        List<PriceHistory> candidates = prices.daily().stream()
                .filter(one -> covers.test(one.instrument()))
                .toList();
        return Filling.closestProxy(prices.history(young), candidates)
                .map(proxy -> List.of(proxy.instrument()))
                .orElseThrow(() -> new InputException(lack + ", and no instrument in the files has both those and "
                        + Filling.FEWEST_OWN_DAYS + " daily returns in common with it, to stand in as its proxy"));
    }

    private static List<String> requireSome(List<String> instruments) {
        if (instruments.isEmpty()) {
            throw new InputException("the holdings are all cash, so there is nothing to stress");
        }
        return instruments;
    }

    private static void requireEnough(ReturnTable table, List<String> instruments, @Nullable LocalDate since) {
        if (table.size() < FEWEST_DAYS) {
            throw new InputException("the study needs %s daily returns, and there are %s%s for %s"
                    .formatted(
                            FEWEST_DAYS,
                            table.size(),
                            since == null ? "" : " since " + since,
                            Names.listed(instruments)));
        }
    }
}
