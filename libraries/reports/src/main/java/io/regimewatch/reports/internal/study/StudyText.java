package io.regimewatch.reports.internal.study;

import io.regimewatch.console.tables.Words;
import io.regimewatch.model.regime.Regime;
import io.regimewatch.presentation.Numbers;
import java.util.List;
import java.util.stream.Collectors;

/** Words that several studies share. */
public final class StudyText {
    public static final String ERROR = "One standard error.";
    public static final String ALL_HISTORY = "All history";

    private StudyText() {}

    /** The decimals that amounts of about this size need. */
    public static int moneyDigits(double size) {
        return Math.abs(size) < 10_000 ? 2 : 0;
    }

    /** Such as {@code 97.5%}. */
    public static String share(double share) {
        return Numbers.brief(100 * share, 4) + "%";
    }

    public static String days(int days) {
        return Numbers.count(days, "trading day");
    }

    public static String regime(Regime regime) {
        return Words.regime(regime.number());
    }

    public static String shares(List<Double> shares) {
        return shares.stream().map(StudyText::share).collect(Collectors.joining(", "));
    }
}
