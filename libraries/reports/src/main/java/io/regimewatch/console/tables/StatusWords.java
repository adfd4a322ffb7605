package io.regimewatch.console.tables;

import io.regimewatch.model.regime.Regime;
import io.regimewatch.presentation.Block;
import io.regimewatch.presentation.Figure;
import io.regimewatch.presentation.Numbers;
import io.regimewatch.presentation.Tone;
import io.regimewatch.reports.internal.signal.MarketStory;
import io.regimewatch.schemas.Json;
import io.regimewatch.schemas.MarketDefinition;
import io.regimewatch.schemas.MarketStatus;
import io.regimewatch.schemas.RegimeName;
import io.regimewatch.schemas.StressLevel;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** A market's status in plain words. */
public final class StatusWords {
    private StatusWords() {}

    /** The regime, or why there is none yet. */
    public static String state(MarketStatus status) {
        if (status.regime() != null) {
            return Words.regime(status.regime());
        }
        return status.state() == MarketStatus.State.NO_PRICES ? "No prices yet" : "Warming up";
    }

    public static Tone tone(MarketStatus status) {
        return status.regime() == null ? Tone.MUTED : Tone.ofRegime(status.regime());
    }

    /** Where the market stands, in a few sentences. */
    public static String summary(MarketStatus status) {
        MarketDefinition market = status.definition();
        if (status.state() == MarketStatus.State.NO_PRICES) {
            return "The market is defined, but no price has arrived. It needs daily prices of " + market.stock()
                    + " and " + market.bond()
                    + ": load them with 'regimewatch load', or send them to the prices topic.";
        }
        if (status.regime() == null) {
            return "The model names no regime until it has "
                    + Numbers.count(market.settings().detector().warmUpDays(), "trading day")
                    + " to learn from. It has " + Numbers.integer(status.tradingDays()) + " and needs "
                    + Numbers.integer(status.warmUpDaysLeft()) + " more; loading older prices ends the wait at once.";
        }
        return new MarketStory(status).text();
    }

    /** The figures of a live market's story, then its outlook; for a market that is not live, how far it is. */
    public static Block.Figures figures(MarketStatus status, LocalDate today) {
        Figure prices = Figure.date("date", "Prices as of", status.date()).remark(Freshness.age(status, today));
        Figure regime = Figure.text("regime", "Regime", state(status)).in(tone(status));
        StressLevel stress = status.stress();
        if (stress == null) {
            return new Block.Figures(List.of(
                    regime,
                    Figure.integer("tradingDays", "Trading days so far", status.tradingDays()),
                    Figure.integer("warmUpDaysLeft", "Still needed", status.warmUpDaysLeft()),
                    prices));
        }
        MarketStory story = new MarketStory(status);
        List<Figure> figures = new ArrayList<>();
        figures.add(Figure.text("turbulent", "Turbulent", story.turbulent())
                .in(tone(status))
                .remark("chance for stocks " + Words.chance(Objects.requireNonNull(status.stockCrisisProbability()))
                        + ", for bonds " + Words.chance(Objects.requireNonNull(status.bondCrisisProbability()))
                        + lingering(status)));
        figures.addAll(story.figures());
        figures.add(Figure.text(
                        "stress", "Stress level k", Numbers.decimal(stress.k(), 1) + ", " + Json.name(stress.band()))
                .remark(source(stress)));
        figures.add(prices);
        figures.add(Figure.text("regime", "Name of the regime", state(status))
                .remark("since " + status.since() + ", "
                        + Numbers.count(Objects.requireNonNull(status.daysInRegime()), "trading day")));
        figures.add(untilCalm(status));
        figures.addAll(story.outlook());
        return new Block.Figures(figures);
    }

    /** Where k comes from, and how sure it is. */
    public static String source(StressLevel stress) {
        StressLevel.FromDuration duration = stress.fromDuration();
        StressLevel.FromMatrices matrices = stress.fromMatrices();
        if (stress.source() == StressLevel.Source.DURATION && duration != null) {
            return "from the joint crisis's length, " + Numbers.count(duration.days(), "day") + "; "
                    + Words.chance(duration.rarity()) + " of crises last longer";
        }
        if (matrices == null) {
            return "no sign of stress";
        }
        String interval =
                "90% interval " + Numbers.decimal(matrices.low(), 1) + " to " + Numbers.decimal(matrices.high(), 1);
        return stress.source() == StressLevel.Source.MATRICES
                ? "from the transitions since the break; " + interval
                : "no clear rise since the break; " + interval;
    }

    private static Figure untilCalm(MarketStatus status) {
        MarketStatus.DaysUntilCalm days = status.daysUntilCalm();
        if (days != null) {
            return Figure.text("untilCalm", "Expected until calm", Numbers.count(Math.round(days.mean()), "day"))
                    .remark("trading days; 9 times in 10 between " + Numbers.integer(days.low()) + " and "
                            + Numbers.integer(days.high()));
        }
        return status.regimeName() == RegimeName.CALM
                ? Figure.text("untilCalm", "Expected until calm", "Calm now")
                : Figure.text("untilCalm", "Expected until calm", "Unknown")
                        .remark("at this k, the chain never returns to calm");
    }

    /** Why an index can be turbulent although its chance is under a half. */
    private static String lingering(MarketStatus status) {
        Regime regime = Regime.of(Objects.requireNonNull(status.regime()));
        boolean lingers = (regime.stockCrisis() && Objects.requireNonNull(status.stockCrisisProbability()) < 0.5)
                || (regime.bondCrisis() && Objects.requireNonNull(status.bondCrisisProbability()) < 0.5);
        return lingers
                ? "; turbulence ends only once the chance is under "
                        + Numbers.percent(
                                status.definition().settings().detector().leaveBelow(), 0)
                        + ", so that it does not flicker"
                : "";
    }
}
