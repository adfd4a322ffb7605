package io.regimewatch.cli.stream;

import io.regimewatch.cli.input.Typed;
import io.regimewatch.cli.terminal.Output;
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
import picocli.CommandLine.Option;

/** The options of {@code load} that take something back: prices, or a whole market. */
final class Retraction {
    @Option(
            names = "--withdraw",
            paramLabel = "DATE",
            split = ",",
            converter = Typed.Day.class,
            description = "Take back the prices of this date, as if they had never come.")
    private @Nullable List<LocalDate> dates;

    @Option(
            names = {"--instrument", "--instruments"},
            paramLabel = "NAME",
            description = "With --withdraw, only this instrument's. May be repeated, or list several with commas.")
    private @Nullable List<String> instruments;

    @Option(names = "--remove", description = "Remove the market that --market names. Its prices and past events stay.")
    private boolean remove;

    @Option(names = "--purge", description = "With --remove, forget the market's prices too.")
    private boolean purge;

    /** Whether anything is to be taken back, once the options are known to go together. */
    boolean asked(Load load) {
        if (purge && !remove) {
            throw new InputException("--purge goes with --remove");
        }
        if (instruments != null && dates == null) {
            throw new InputException("--instrument goes with --withdraw DATE");
        }
        if (remove && (dates != null || !load.isEmpty())) {
            throw new InputException("--remove takes --market NAME alone");
        }
        if (dates != null && !load.isEmpty()) {
            throw new InputException("--withdraw takes --market NAME, and no files or settings");
        }
        return remove || dates != null;
    }

    void publish(String market, StoredMarket stored, Publisher publisher, Output output) {
        List<Price> prices = stored.prices();
        if (stored.neverExisted()) {
            throw stored.unknown("");
        }
        if (dates != null) {
            withdraw(market, dates, stored, publisher, output);
            return;
        }
        publisher.remove(market);
        if (purge) {
            publisher.load(null, List.of(Withdrawal.purging(market)), () -> {});
        }
        output.message("Removed the market " + market
                + (purge ? ", and its " + Numbers.count(prices.size(), "price") : "") + ".");
    }

    private void withdraw(String market, List<LocalDate> days, StoredMarket known, Publisher publisher, Output output) {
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
        publisher.load(null, withdrawals, () -> {});
        messages.forEach(output::message);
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
