package io.regimewatch.advice.internal;

import io.regimewatch.model.internal.fund.Exposure;
import io.regimewatch.model.internal.fund.PriceStop;
import io.regimewatch.schemas.ScenarioSettings;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;

/** Numbers and lists as they stand in a sentence. */
public final class AdviceText {

    /** Under this agreement between resamples, the choice is a toss-up. */
    private static final double TOSS_UP = 0.5;

    private AdviceText() {}

    /** Whether so few resamples agree on a strategy that every text calls it a toss-up. */
    public static boolean isTossUp(double confidence) {
        return confidence < TOSS_UP;
    }

    /** A stress level to three figures: 6.42, 10. */
    static String level(double k) {
        return BigDecimal.valueOf(k)
                .round(new MathContext(3))
                .stripTrailingZeros()
                .toPlainString();
    }

    /** A share in whole percent, which reads 0% or 100% only if it is. */
    static String share(double share) {
        long percent = Math.round(100 * share);
        if (percent == 0 && share > 0) {
            return "under 1%";
        }
        return percent == 100 && share < 1 ? "over 99%" : percent + "%";
    }

    /** The size of the change of value that a log return makes, such as "4.2%". */
    static String size(double logReturn) {
        return logReturn > 20
                ? "over a hundred million times"
                : String.format(Locale.ROOT, "%,.1f%%", Math.abs(100 * Math.expm1(logReturn)));
    }

    /** A log return as a change of value, such as "4.2% lower". */
    static String change(double logReturn) {
        return size(logReturn) + (logReturn < 0 ? " lower" : " higher");
    }

    /** What sets a trigger off, without an article. */
    static String crisis(ScenarioSettings.Trigger trigger) {
        return trigger == ScenarioSettings.Trigger.CONFIRMED ? "confirmed stock crisis" : "stock crisis";
    }

    /** A share to a tenth of a percent. */
    static String percent(double share) {
        return String.format(Locale.ROOT, "%.1f%%", 100 * share);
    }

    /** The size of a yearly log return, with its standard error: "1.2 ± 2.0 points a year". */
    static String points(double value, double error) {
        return String.format(Locale.ROOT, "%.1f ± %.1f points a year", Math.abs(100 * value), 100 * error);
    }

    static String years(double years) {
        return String.format(Locale.ROOT, "%.1f years", years);
    }

    /** Such as "56% in stocks and 28% in bonds". */
    static String mix(double stocks, double bonds) {
        return Math.round(100 * stocks) + "% in stocks and " + Math.round(100 * bonds) + "% in bonds";
    }

    static String mix(Exposure exposure) {
        return mix(exposure.stocks(), exposure.bonds());
    }

    /** The start of a sentence on a fund whose prices have stopped. */
    static String stop(String fund, PriceStop stop, MarketHistory market) {
        return (stop.frozen() ? "The price of " + fund + " has not moved since " : fund + " has had no price since ")
                + market.date(stop.lastMove()) + ", "
                + count(market.today() - stop.lastMove(), "trading day") + " ago";
    }

    static String count(int count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    /** "a, b and c". */
    static String list(List<String> items) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }
}
