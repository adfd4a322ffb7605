package io.regimewatch.cli.stream;

import io.regimewatch.cli.input.Typed;
import io.regimewatch.cli.terminal.Output;
import io.regimewatch.loader.internal.InputTopics;
import io.regimewatch.loader.internal.Load;
import io.regimewatch.loader.internal.Publisher;
import io.regimewatch.loader.internal.plan.StoredMarket;
import io.regimewatch.loader.internal.plan.WithdrawalPlan;
import io.regimewatch.model.InputException;
import io.regimewatch.presentation.Numbers;
import io.regimewatch.schemas.Withdrawal;
import java.time.LocalDate;
import java.util.List;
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

    void publish(String market, InputTopics inputs, Publisher publisher, Output output) {
        StoredMarket stored = inputs.read(market);
        if (inputs.neverHeld(market)) {
            throw inputs.unknown(market, "");
        }
        if (dates != null) {
            WithdrawalPlan plan = WithdrawalPlan.of(stored, dates, instruments);
            publisher.load(null, plan.withdrawals(), () -> {});
            plan.report().forEach(output::message);
            return;
        }
        publisher.remove(market);
        if (purge) {
            publisher.load(null, List.of(Withdrawal.purging(market)), () -> {});
        }
        output.message("Removed the market " + market
                + (purge ? ", and its " + Numbers.count(stored.prices().size(), "price") : "") + ".");
    }
}
