package io.regimewatch.console.tables;

import io.regimewatch.model.internal.calendar.YearLength;
import io.regimewatch.presentation.Numbers;
import io.regimewatch.presentation.Tone;
import io.regimewatch.schemas.MarketDefinition;
import io.regimewatch.schemas.Recommendation;
import io.regimewatch.schemas.RegimeName;
import io.regimewatch.schemas.Strategy;
import java.util.Locale;

/** What people call regimes, strategies and actions. */
public final class Words {
    /** The notice on whatever comes from a synthetic market. */
    public static final String SYNTHETIC = "Synthetic data: these prices are generated and describe no real market.";

    private Words() {}

    /** The name of a regime numbered from 1 to 4, such as {@code Joint crisis}. */
    public static String regime(int number) {
        return switch (RegimeName.of(number)) {
            case CALM -> "Calm";
            case STOCK_CRISIS -> "Stock crisis";
            case BOND_CRISIS -> "Bond crisis";
            default -> "Joint crisis";
        };
    }

    /** A market's name, which says so if the market is synthetic. */
    public static String market(MarketDefinition definition) {
        boolean unsaid = definition.synthetic()
                && !definition.market().toLowerCase(Locale.ROOT).contains("synthetic");
        return definition.market() + (unsaid ? " (synthetic)" : "");
    }

    /** A strategy's letter and what it does, such as {@code B: step down}. */
    public static String strategy(Strategy strategy) {
        return strategy.name() + ": " + strategy.description();
    }

    public static Tone tone(Strategy strategy) {
        return switch (strategy.number()) {
            case 1 -> Tone.FIRST;
            case 2 -> Tone.SECOND;
            case 3 -> Tone.THIRD;
            default -> Tone.AUTO;
        };
    }

    /** What to do today, such as {@code Move to L Income}. */
    public static String action(Recommendation advice) {
        Recommendation.Rule rule = advice.rule();
        double depth = rule == null ? 1 : rule.depth();
        return switch (advice.action()) {
            case STAY -> "Stay";
            case MOVE -> "Move " + (depth < 1 ? Numbers.brief(100 * depth, 1) + "% " : "") + "to " + advice.holdFund();
            case MOVE_BACK -> "Move back";
            default -> "See the reasons";
        };
    }

    /** A stress level: {@code 4}, {@code 2.7}. */
    public static String k(double k) {
        return Numbers.brief(k, k < 1 ? 2 : 1);
    }

    /** A probability that is never rounded to certainty. */
    public static String chance(double probability) {
        return probability > 0.99 ? "over 99%" : probability < 0.01 ? "under 1%" : Numbers.percent(probability, 0);
    }

    /** A horizon in a market of five prices a week. */
    public static String horizon(int days) {
        return horizon(days, YearLength.USUAL.days());
    }

    /** A horizon, such as {@code 1,100 trading days (4.4 years)}, in a market with so many trading days a year. */
    public static String horizon(int days, double daysAYear) {
        double years = days / daysAYear;
        return Numbers.count(days, "trading day") + (years < 1.07 ? "" : " (" + Numbers.brief(years, 1) + " years)");
    }
}
