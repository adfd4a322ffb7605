package io.regimewatch.cli.study.portfolio;

import io.regimewatch.model.regime.Regime;
import io.regimewatch.monitor.core.Replay;
import io.regimewatch.schemas.Json;
import io.regimewatch.studies.portfolio.DayWeights;
import io.regimewatch.studies.portfolio.FactorModel;
import io.regimewatch.studies.portfolio.RegimeHistory;
import io.regimewatch.studies.portfolio.ReturnMoments;
import io.regimewatch.studies.portfolio.risk.RiskSettings;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The covariance by which a shock is spread and judged. */
final class ShockOptions {
    private static final int MONTH = 21;

    @Mixin
    private FactorOptions estimation;

    @Option(
            names = "--regime",
            paramLabel = "NAME",
            description =
                    "Use the covariance of one regime's days: today, calm, stock-crisis, bond-crisis or joint-crisis"
                            + " (default: all days).")
    private @Nullable String regime;

    @Option(
            names = "--horizon",
            paramLabel = "DAYS",
            description = "The trading days over which the shock comes (default: 21).")
    private @Nullable Integer horizon;

    /** A factor model over all days or one regime's. */
    record Basis(@Nullable Regime regime, FactorModel model) {
        String key() {
            return regime == null ? "all" : Json.name(regime);
        }

        String label() {
            return regime == null ? Wording.ALL_HISTORY : Wording.regime(regime);
        }
    }

    /** The model that was asked for, and beside it that of all days and of each regime with enough. */
    record Models(History history, Basis chosen, List<Basis> all) {}

    int horizon() {
        return givenHorizon().orElse(MONTH);
    }

    OptionalInt givenHorizon() {
        if (horizon == null) {
            return OptionalInt.empty();
        }
        RiskSettings.requireHorizon(horizon);
        return OptionalInt.of(horizon);
    }

    History history(Sources sources, Holdings holdings) {
        return estimation.history(sources, holdings, List.of());
    }

    /** Fits the models. Shocked instruments are factors too, and where no others are known, so is every holding. */
    Models fit(Sources sources, Holdings holdings, Collection<String> shocked) {
        Optional<Regime> wanted = Optional.ofNullable(regime).map(name -> regime(name, sources.marketFor("--regime")));
        List<String> named = estimation.factors(sources);
        List<String> priced =
                Stream.concat(named.stream(), shocked.stream()).distinct().toList();
        List<String> held = holdings.portfolio().instruments();
        List<String> factors = named.isEmpty()
                ? Stream.concat(priced.stream(), held.stream()).distinct().toList()
                : priced;
        History history = estimation.history(sources, holdings, priced);
        List<String> instruments =
                Stream.concat(held.stream(), factors.stream()).toList();
        Function<DayWeights, FactorModel> model = weights -> FactorModel.of(
                holdings.portfolio(), factors, ReturnMoments.of(instruments, history.filled()::simpleReturns, weights));
        List<Basis> all = new ArrayList<>(List.of(
                new Basis(null, model.apply(DayWeights.equal(history.own().size())))));
        sources.market()
                .map(replay -> sources.regimes(replay, history.own().closes()))
                .ifPresent(regimes -> {
                    int fewest = Math.max(RegimeHistory.FEWEST_DAYS, 2 * factors.size());
                    for (Regime one : Regime.ALL) {
                        if (regimes.daysIn(one) >= fewest) {
                            all.add(new Basis(one, model.apply(regimes.in(one))));
                        } else if (wanted.equals(Optional.of(one))) {
                            throw new IllegalArgumentException(
                                    "the history has %s in the regime %s; a covariance needs %s"
                                            .formatted(Wording.days(regimes.daysIn(one)), Json.name(one), fewest));
                        }
                    }
                });
        Basis chosen = all.stream()
                .filter(basis -> wanted.equals(Optional.ofNullable(basis.regime())))
                .findFirst()
                .orElseThrow();
        return new Models(history, chosen, all);
    }

    private static Regime regime(String typed, Replay replay) {
        String name = typed.strip().toLowerCase(Locale.ROOT).replaceAll("[ _]", "-");
        if (name.equals("today")) {
            return Regime.of(replay.requireLive().regime());
        }
        return Regime.ALL.stream()
                .filter(one -> name.equals(Json.name(one)) || name.equals(Integer.toString(one.number())))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("--regime is \"" + typed
                        + "\"; it must be today, calm, stock-crisis, bond-crisis, joint-crisis, or 1 to 4"));
    }
}
