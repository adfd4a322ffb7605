package io.regimewatch.reports.internal.signal;

import io.regimewatch.presentation.Figure;
import io.regimewatch.presentation.Numbers;
import io.regimewatch.presentation.Tone;
import io.regimewatch.schemas.Band;
import io.regimewatch.schemas.IndexSignal;
import io.regimewatch.schemas.Json;
import io.regimewatch.schemas.MarketStatus;
import io.regimewatch.schemas.RegimeName;
import io.regimewatch.schemas.StressLevel;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A live market in the order in which a crisis shows: turbulence, then its confirmation, how intense the day is, and k
 * for how long and how often. A status from before the signal tells the first and the last alone.
 */
public final class MarketStory {
    private final boolean wildStocks;
    private final boolean wildBonds;
    private final @Nullable IndexSignal stock;
    private final @Nullable IndexSignal bond;
    private final StressLevel stress;

    public MarketStory(MarketStatus status) {
        RegimeName regime = RegimeName.of(Objects.requireNonNull(status.regime()));
        wildStocks = regime == RegimeName.STOCK_CRISIS || regime == RegimeName.JOINT_CRISIS;
        wildBonds = regime == RegimeName.BOND_CRISIS || regime == RegimeName.JOINT_CRISIS;
        stock = status.stockSignal();
        bond = status.bondSignal();
        stress = Objects.requireNonNull(status.stress());
    }

    /** The whole story, in a few sentences. */
    public String text() {
        List<String> sentences = new ArrayList<>(List.of(turbulence()));
        if (stock != null && bond != null) {
            sentences.add(confirmation(stock, bond));
            intensity(stock, bond).ifPresent(sentences::add);
        }
        if (stress.band() != Band.NORMAL) {
            sentences.add("Crises are lasting longer or coming more often than they used to: k is "
                    + Numbers.decimal(stress.k(), 1) + ", which is " + Json.name(stress.band()) + ".");
        } else if (wildStocks || wildBonds || isConfirmed(stock) || isConfirmed(bond)) {
            sentences.add("k is still normal: it rises only once crises last longer, or come more often, than usual.");
        }
        return String.join(" ", sentences);
    }

    /** Which indices are turbulent. */
    public String turbulent() {
        return which(wildStocks, wildBonds);
    }

    /** Which indices' crises are confirmed; null if the status does not say. */
    public @Nullable String confirmed() {
        return stock == null ? null : which(isConfirmed(stock), isConfirmed(bond));
    }

    /** The confirmation and the intensity, each with the numbers behind it; none if the status does not say. */
    public List<Figure> figures() {
        if (stock == null) {
            return List.of();
        }
        Figure confirmed = Figure.text("confirmed", "Crisis confirmed", confirmed())
                .in(tone(isConfirmed(stock), isConfirmed(bond)))
                .remark(distance(stock));
        Figure intensity = stock.band() == null || stock.percentile() == null || stock.volatility() == null
                ? Figure.text("intensity", "Intensity of stocks", "Not yet known")
                        .remark("that takes two years of prices")
                : Figure.text("intensity", "Intensity of stocks", capital(Json.name(stock.band())))
                        .remark("volatility of " + Numbers.percent(stock.volatility(), 0) + " a year, above that of "
                                + rank(stock.percentile()) + " of days in up to ten years");
        return List.of(confirmed, intensity);
    }

    /** How far stocks have fallen, and what may come; none while history is too short. */
    public List<Figure> outlook() {
        if (stock == null || stock.drawdown() == null || stock.fall63() == null || stock.var99() == null) {
            return List.of();
        }
        return List.of(
                Figure.percent("drawdown", "Stocks below their high", 1, stock.drawdown())
                        .remark("of the last year; the next day loses over "
                                + Numbers.percent(-Math.expm1(-stock.var99()), 1) + " with a chance of 1%"),
                Figure.percent("fall63", "Chance of a 10% fall", 0, stock.fall63())
                        .remark("in stocks, from here, within 63 trading days; a rough guide, scored in the backtest"));
    }

    private String turbulence() {
        if (wildStocks == wildBonds) {
            return "Stocks and bonds are both " + (wildStocks ? "turbulent." : "calm.");
        }
        return wildStocks ? "Stocks are turbulent; bonds are calm." : "Bonds are turbulent; stocks are calm.";
    }

    private String confirmation(IndexSignal stocks, IndexSignal bonds) {
        String ofBonds = bonds.confirmed() ? "A bond crisis is confirmed" + since(bonds) + "." : "";
        if (stocks.confirmed()) {
            return ("The fall in stocks has lasted: their crisis is confirmed" + since(stocks)
                            + (wildStocks ? ". " : ", and stays so until they rise above their trend band. ") + ofBonds)
                    .strip();
        }
        if (bonds.confirmed()) {
            return ofBonds + " No stock crisis is.";
        }
        return wildStocks || wildBonds
                ? "That is an early sign, and often a false one: no crisis is confirmed."
                : "No crisis is confirmed.";
    }

    /** Empty while both indices are normal. */
    private static Optional<String> intensity(IndexSignal stocks, IndexSignal bonds) {
        List<String> parts = new ArrayList<>();
        IndexSignal.Intensity ofStocks = Objects.requireNonNullElse(stocks.band(), IndexSignal.Intensity.NORMAL);
        IndexSignal.Intensity ofBonds = Objects.requireNonNullElse(bonds.band(), IndexSignal.Intensity.NORMAL);
        if (ofStocks != IndexSignal.Intensity.NORMAL) {
            parts.add(Json.name(ofStocks) + (ofStocks == ofBonds ? " for both" : " for stocks"));
        }
        if (ofBonds != IndexSignal.Intensity.NORMAL && ofBonds != ofStocks) {
            parts.add(Json.name(ofBonds) + " for bonds");
        }
        boolean extreme = ofStocks == IndexSignal.Intensity.EXTREME;
        return parts.isEmpty()
                ? Optional.empty()
                : Optional.of("Today's intensity is " + String.join(" and ", parts)
                        + (extreme ? ", which is in itself no signal to sell." : "."));
    }

    /** How far stocks are from an alarm or an all-clear, if their trend stayed where it is. */
    private String distance(IndexSignal stocks) {
        Double gap = stocks.gap();
        Double width = stocks.width();
        if (gap == null || width == null) {
            return "the trend needs 200 prices";
        }
        String place = "stocks are " + Numbers.percent(Math.abs(gap), 1) + (gap < 0 ? " below" : " above") + " trend; ";
        if (stocks.confirmed()) {
            return place + "the all-clear takes a rise of " + Numbers.percent((1 + width) / (1 + gap) - 1, 1);
        }
        if (gap < -width) {
            return place + "a turbulent day would confirm a crisis";
        }
        return place + "an alarm takes " + (wildStocks ? "" : "turbulence and ") + "a fall of "
                + Numbers.percent(1 - (1 - width) / (1 + gap), 1);
    }

    private static String since(IndexSignal signal) {
        return signal.confirmedSince() == null ? "" : ", since " + signal.confirmedSince();
    }

    /** Rounded down, so that 100% means every day. */
    private static String rank(double percentile) {
        return (percentile >= 99 ? Numbers.brief(Math.floor(10 * percentile) / 10, 1) : "" + (int) percentile) + "%";
    }

    private static boolean isConfirmed(@Nullable IndexSignal signal) {
        return signal != null && signal.confirmed();
    }

    private static String which(boolean stocks, boolean bonds) {
        return stocks ? (bonds ? "Both" : "Stocks") : bonds ? "Bonds" : "Neither";
    }

    private static Tone tone(boolean stocks, boolean bonds) {
        return Tone.ofRegime(1 + (stocks ? 1 : 0) + (bonds ? 2 : 0));
    }

    private static String capital(String word) {
        return Character.toUpperCase(word.charAt(0)) + word.substring(1);
    }
}
