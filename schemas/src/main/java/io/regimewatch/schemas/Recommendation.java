package io.regimewatch.schemas;

import com.fasterxml.jackson.annotation.JsonEnumDefaultValue;
import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The advice for one fund, at today's stress level.
 *
 * @param market the market's name
 * @param fund the fund whose savers are advised
 * @param date the last day of history that was used
 * @param strategy the strategy that is best by the fund's objective
 * @param action what to do today
 * @param holdFund the fund to be in once today's action is taken, with the {@linkplain Rule#depth share that moves}
 * @param summary what the strategy gains and gives up against holding, in one sentence
 * @param reasons doubts about the prices, then the grounds for the choice and its caveats, as sentences
 * @param confidence the share of resamples of the model in which this strategy is best; no chance of being right
 * @param regime the regime of that day, from 1 to 4
 * @param k the stress level behind the advice
 * @param horizonDays the horizon of the statistics, in trading days
 * @param statistics of this strategy
 * @param differenceFromHold its statistics less those of A
 * @param efficient the strategies that no other beats on mean, downside deviation, CVaR and Sharpe together
 * @param byLevel the choice at each feasible stress level
 * @param requestId the id of the request that this answers
 * @param requestReasons why the request was sent
 * @param whatIf whether this answers somebody's question, and is not the market's advice; absent unless true
 * @param leave the fund that earlier advice moved to, and that is now to be left; absent if there is none
 * @param rule when and how far the strategy switches; absent in events of release 0.1.0
 * @param evidence this market's own record of switching; absent for a fund with nowhere to move or under 60 days of
 *     record, and in events of release 0.1.0
 * @param settings those of the request, which its own topic keeps only for a time; absent in events of release 0.1.0
 */
public record Recommendation(
        String market,
        String fund,
        LocalDate date,
        Strategy strategy,
        Action action,
        String holdFund,
        String summary,
        List<String> reasons,
        double confidence,
        int regime,
        double k,
        int horizonDays,
        Statistics statistics,
        Statistics differenceFromHold,
        List<Strategy> efficient,
        List<Choice> byLevel,
        String requestId,
        List<ScenarioRequest.Reason> requestReasons,
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean whatIf,
        @Nullable Leave leave,
        @Nullable Rule rule,
        @Nullable Evidence evidence,
        @Nullable ScenarioSettings settings)
        implements Event {

    /** The market's own advice, with the fields of release 0.1.0 alone. */
    public Recommendation(
            String market,
            String fund,
            LocalDate date,
            Strategy strategy,
            Action action,
            String holdFund,
            String summary,
            List<String> reasons,
            double confidence,
            int regime,
            double k,
            int horizonDays,
            Statistics statistics,
            Statistics differenceFromHold,
            List<Strategy> efficient,
            List<Choice> byLevel,
            String requestId,
            List<ScenarioRequest.Reason> requestReasons) {
        this(
                market,
                fund,
                date,
                strategy,
                action,
                holdFund,
                summary,
                reasons,
                confidence,
                regime,
                k,
                horizonDays,
                statistics,
                differenceFromHold,
                efficient,
                byLevel,
                requestId,
                requestReasons,
                false,
                null,
                null,
                null,
                null);
    }

    /** A builder whose lists are empty. */
    public static Builder builder() {
        return new Builder();
    }

    /** A builder that starts from these values. */
    public Builder toBuilder() {
        return new Builder()
                .market(market)
                .fund(fund)
                .date(date)
                .strategy(strategy)
                .action(action)
                .holdFund(holdFund)
                .summary(summary)
                .reasons(reasons)
                .confidence(confidence)
                .regime(regime)
                .k(k)
                .horizonDays(horizonDays)
                .statistics(statistics)
                .differenceFromHold(differenceFromHold)
                .efficient(efficient)
                .byLevel(byLevel)
                .requestId(requestId)
                .requestReasons(requestReasons)
                .whatIf(whatIf)
                .leave(leave)
                .rule(rule)
                .evidence(evidence)
                .settings(settings);
    }

    @Override
    public String key() {
        return ScenarioRequest.answerKey(market, fund, whatIf);
    }

    /** What to do today. */
    public enum Action {
        /** Be in the fund itself. */
        STAY,
        /** Be in {@code holdFund} while the trigger is on. */
        MOVE,
        /** Return to the fund itself: the crisis has just ended, or the advice to move no longer holds. */
        MOVE_BACK,
        /** An action newer than this library. */
        @JsonEnumDefaultValue
        OTHER
    }

    /**
     * The strategy that is best at a stress level.
     *
     * @param k the level
     * @param strategy the best strategy there
     */
    public record Choice(double k, Strategy strategy) {}

    /**
     * A fund that earlier advice moved to, and that is now to be left for {@code holdFund}.
     *
     * @param fund the fund to leave
     * @param since the date of the first advice to leave it; later advice repeats the call for a week
     * @param reason why, in words that also stand among the reasons
     */
    public record Leave(String fund, LocalDate since, String reason) {}

    /**
     * When a strategy switches, and how far.
     *
     * @param trigger what makes it switch
     * @param on whether that trigger is on today
     * @param depth the share of the holding that moves
     */
    public record Rule(ScenarioSettings.Trigger trigger, boolean on, double depth) {}

    /** Builds a recommendation by name. Each method sets the component of its name. */
    public static final class Builder {
        private @Nullable String market;
        private @Nullable String fund;
        private @Nullable LocalDate date;
        private @Nullable Strategy strategy;
        private @Nullable Action action;
        private @Nullable String holdFund;
        private @Nullable String summary;
        private List<String> reasons = List.of();
        private double confidence;
        private int regime;
        private double k;
        private int horizonDays;
        private @Nullable Statistics statistics;
        private @Nullable Statistics differenceFromHold;
        private List<Strategy> efficient = List.of();
        private List<Choice> byLevel = List.of();
        private @Nullable String requestId;
        private List<ScenarioRequest.Reason> requestReasons = List.of();
        private boolean whatIf;
        private @Nullable Leave leave;
        private @Nullable Rule rule;
        private @Nullable Evidence evidence;
        private @Nullable ScenarioSettings settings;

        private Builder() {}

        public Builder market(String value) {
            market = value;
            return this;
        }

        public Builder fund(String value) {
            fund = value;
            return this;
        }

        public Builder date(LocalDate value) {
            date = value;
            return this;
        }

        public Builder strategy(Strategy value) {
            strategy = value;
            return this;
        }

        public Builder action(Action value) {
            action = value;
            return this;
        }

        public Builder holdFund(String value) {
            holdFund = value;
            return this;
        }

        public Builder summary(String value) {
            summary = value;
            return this;
        }

        public Builder reasons(List<String> value) {
            reasons = value;
            return this;
        }

        public Builder confidence(double value) {
            confidence = value;
            return this;
        }

        public Builder regime(int value) {
            regime = value;
            return this;
        }

        public Builder k(double value) {
            k = value;
            return this;
        }

        public Builder horizonDays(int value) {
            horizonDays = value;
            return this;
        }

        public Builder statistics(Statistics value) {
            statistics = value;
            return this;
        }

        public Builder differenceFromHold(Statistics value) {
            differenceFromHold = value;
            return this;
        }

        public Builder efficient(List<Strategy> value) {
            efficient = value;
            return this;
        }

        public Builder byLevel(List<Choice> value) {
            byLevel = value;
            return this;
        }

        public Builder requestId(String value) {
            requestId = value;
            return this;
        }

        public Builder requestReasons(List<ScenarioRequest.Reason> value) {
            requestReasons = value;
            return this;
        }

        public Builder whatIf(boolean value) {
            whatIf = value;
            return this;
        }

        public Builder leave(@Nullable Leave value) {
            leave = value;
            return this;
        }

        public Builder rule(@Nullable Rule value) {
            rule = value;
            return this;
        }

        public Builder evidence(@Nullable Evidence value) {
            evidence = value;
            return this;
        }

        public Builder settings(@Nullable ScenarioSettings value) {
            settings = value;
            return this;
        }

        /** The record. */
        public Recommendation build() {
            return new Recommendation(
                    Require.present("market", market),
                    Require.present("fund", fund),
                    Require.present("date", date),
                    Require.present("strategy", strategy),
                    Require.present("action", action),
                    Require.present("holdFund", holdFund),
                    Require.present("summary", summary),
                    reasons,
                    confidence,
                    regime,
                    k,
                    horizonDays,
                    Require.present("statistics", statistics),
                    Require.present("differenceFromHold", differenceFromHold),
                    efficient,
                    byLevel,
                    Require.present("requestId", requestId),
                    requestReasons,
                    whatIf,
                    leave,
                    rule,
                    evidence,
                    settings);
        }
    }
}
