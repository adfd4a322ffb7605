package io.regimewatch.cli.study.portfolio;

import io.regimewatch.console.tables.Words;
import io.regimewatch.model.regime.Regime;
import io.regimewatch.presentation.Numbers;

/** Words that several of the portfolio studies share. */
final class Wording {
    static final String ERROR = "One standard error.";
    static final String ALL_HISTORY = "All history";

    private Wording() {}

    /** The decimals that amounts of about this size need. */
    static int moneyDigits(double size) {
        return Math.abs(size) < 10_000 ? 2 : 0;
    }

    /** Such as {@code 97.5%}. */
    static String share(double share) {
        return Numbers.brief(100 * share, 4) + "%";
    }

    static String days(int days) {
        return Numbers.count(days, "trading day");
    }

    static String regime(Regime regime) {
        return Words.regime(regime.number());
    }
}
