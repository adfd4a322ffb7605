package io.regimewatch.loader.internal.plan;

import io.regimewatch.files.Names;
import io.regimewatch.model.InputException;
import io.regimewatch.presentation.Numbers;
import io.regimewatch.schemas.Price;
import io.regimewatch.schemas.Withdrawal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The records that take back some days' prices.
 *
 * @param report what to tell once the broker holds them
 */
public record WithdrawalPlan(List<Withdrawal> withdrawals, List<String> report) {

    /**
     * Plans a withdrawal.
     *
     * @param instruments as the user has typed them; null for all
     * @throws InputException if a date or an instrument has no price to take back
     */
    public static WithdrawalPlan of(StoredMarket known, List<LocalDate> days, @Nullable List<String> instruments) {
        String market = known.market();
        List<Price> stored = known.prices();
        UnaryOperator<String> own = name -> known.definition()
                .map(definition -> definition.instrumentOf(name))
                .orElse(name);
        List<Withdrawal> withdrawals = new ArrayList<>();
        List<String> messages = new ArrayList<>();
        for (LocalDate date : new TreeSet<>(days)) {
            List<String> priced = stored.stream()
                    .filter(price -> price.date().equals(date))
                    .map(Price::instrument)
                    .toList();
            if (priced.isEmpty()) {
                throw new InputException(market + " has no price on " + date
                        + stored.stream()
                                .map(Price::date)
                                .max(Comparator.naturalOrder())
                                .map(last -> "; its last date is " + last)
                                .orElse(""));
            }
            // An instrument is withdrawn under all of its names, or an older price under an alias would count again.
            List<String> spellings = Stream.concat(
                            priced.stream(), priced.stream().map(own))
                    .distinct()
                    .toList();
            List<String> chosen = (instruments == null ? priced : named(instruments, spellings, date))
                    .stream().map(own).toList();
            List<String> names = priced.stream()
                    .filter(name -> chosen.contains(own.apply(name)))
                    .toList();
            if (instruments == null) {
                withdrawals.add(Withdrawal.of(market, null, date));
            } else {
                names.forEach(name -> withdrawals.add(Withdrawal.of(market, name, date)));
            }
            messages.add("Withdrew " + Numbers.count(names.size(), "price") + " of " + date + " from " + market + ": "
                    + String.join(", ", names) + ".");
        }
        return new WithdrawalPlan(List.copyOf(withdrawals), List.copyOf(messages));
    }

    /** The stored spellings of the names given. A name may itself hold a comma. */
    private static List<String> named(List<String> given, List<String> priced, LocalDate date) {
        return given.stream()
                .flatMap(text -> find(text, priced).isPresent() ? Stream.of(text) : Stream.of(text.split(",", -1)))
                .map(name -> find(name, priced)
                        .orElseThrow(() -> new InputException("\"" + name.strip() + "\" has no price on " + date
                                + "; those that have one are " + String.join(", ", priced))))
                .distinct()
                .toList();
    }

    private static Optional<String> find(String name, List<String> among) {
        return among.contains(name)
                ? Optional.of(name)
                : among.stream()
                        .filter(one -> Names.key(one).equals(Names.key(name)))
                        .findFirst();
    }
}
