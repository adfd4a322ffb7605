package io.regimewatch.cli.study.portfolio;

import io.regimewatch.cli.internal.study.StudyData;
import io.regimewatch.model.InputException;
import io.regimewatch.model.regime.Regime;
import io.regimewatch.reports.internal.portfolio.ShockSettings;
import io.regimewatch.reports.internal.study.StudyInput;
import io.regimewatch.reports.internal.study.StudyMarket;
import io.regimewatch.schemas.Json;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The covariance by which a shock is spread and judged. */
final class ShockOptions {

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

    ShockSettings settings(StudyData data, StudyInput input) {
        return new ShockSettings(
                estimation.estimation(data, input),
                Optional.ofNullable(regime).map(name -> regime(name, input.marketFor("--regime"))),
                horizon == null ? OptionalInt.empty() : OptionalInt.of(horizon));
    }

    private static Regime regime(String typed, StudyMarket market) {
        String name = typed.strip().toLowerCase(Locale.ROOT).replaceAll("[ _]", "-");
        if (name.equals("today")) {
            return market.today();
        }
        return Regime.ALL.stream()
                .filter(one -> name.equals(Json.name(one)) || name.equals(Integer.toString(one.number())))
                .findFirst()
                .orElseThrow(() -> new InputException("--regime is \"" + typed
                        + "\"; it must be today, calm, stock-crisis, bond-crisis, joint-crisis, or 1 to 4"));
    }
}
