package io.regimewatch.reports.internal.portfolio;

import io.regimewatch.model.InputException;
import io.regimewatch.model.regime.Regime;
import io.regimewatch.reports.internal.study.StudyInput;
import io.regimewatch.reports.internal.study.StudyText;
import io.regimewatch.schemas.Json;
import io.regimewatch.studies.portfolio.DayWeights;
import io.regimewatch.studies.portfolio.FactorModel;
import io.regimewatch.studies.portfolio.RegimeHistory;
import io.regimewatch.studies.portfolio.ReturnMoments;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The factor model that was asked for, and beside it that of all days and of each regime with enough, and that of each half of the chosen days. */
record ShockModels(History history, ShockModels.Basis chosen, List<ShockModels.Basis> all, List<FactorModel> halves) {
    /** A factor model over all days or one regime's. */
    record Basis(@Nullable Regime regime, FactorModel model) {
        String key() {
            return regime == null ? "all" : Json.name(regime);
        }

        String label() {
            return regime == null ? StudyText.ALL_HISTORY : StudyText.regime(regime);
        }
    }

    /** Fits the models. Shocked instruments are factors too, and where no others are known, so is every holding. */
    static ShockModels fit(StudyInput input, Holdings holdings, ShockSettings settings, Collection<String> shocked) {
        Optional<Regime> wanted = settings.regime();
        List<String> named = settings.estimation().factors();
        List<String> priced =
                Stream.concat(named.stream(), shocked.stream()).distinct().toList();
        List<String> held = holdings.portfolio().instruments();
        List<String> factors = named.isEmpty()
                ? Stream.concat(priced.stream(), held.stream()).distinct().toList()
                : priced;
        History history =
                History.longest(input, holdings, priced, settings.estimation().since());
        List<String> instruments =
                Stream.concat(held.stream(), factors.stream()).toList();
        Function<DayWeights, FactorModel> model = weights -> FactorModel.of(
                holdings.portfolio(), factors, ReturnMoments.of(instruments, history.filled()::simpleReturns, weights));
        List<Basis> all = new ArrayList<>(List.of(
                new Basis(null, model.apply(DayWeights.equal(history.own().size())))));
        input.market()
                .map(market -> market.regimes().at(history.own().closes()))
                .ifPresent(regimes -> {
                    int fewest = Math.max(RegimeHistory.FEWEST_DAYS, 2 * factors.size());
                    for (Regime one : Regime.ALL) {
                        if (regimes.daysIn(one) >= fewest) {
                            all.add(new Basis(one, model.apply(regimes.in(one))));
                        } else if (wanted.equals(Optional.of(one))) {
                            throw new InputException("the history has %s in the regime %s; a covariance needs %s"
                                    .formatted(StudyText.days(regimes.daysIn(one)), Json.name(one), fewest));
                        }
                    }
                });
        Basis chosen = all.stream()
                .filter(basis -> wanted.equals(Optional.ofNullable(basis.regime())))
                .findFirst()
                .orElseThrow();
        List<FactorModel> halves = new ArrayList<>();
        try {
            for (History half : history.halves()) {
                RegimeHistory regimes = wanted.isEmpty()
                        ? null
                        : input.marketFor("--regime").regimes().at(half.own().closes());
                if (regimes == null
                        || regimes.daysIn(wanted.get()) >= Math.max(RegimeHistory.FEWEST_DAYS, 2 * factors.size())) {
                    halves.add(FactorModel.of(
                            holdings.portfolio(),
                            factors,
                            ReturnMoments.of(
                                    instruments,
                                    half.filled()::simpleReturns,
                                    regimes == null
                                            ? DayWeights.equal(half.own().size())
                                            : regimes.in(wanted.get()))));
                }
            }
        } catch (InputException singular) {
            halves.clear();
        }
        return new ShockModels(history, chosen, all, halves.size() == 2 ? halves : List.of());
    }
}
